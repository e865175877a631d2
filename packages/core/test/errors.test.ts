import {
  alongside,
  and,
  checked,
  concat,
  custom,
  debug,
  descendants,
  exists,
  filtering,
  forceSet,
  get,
  getAndUpdate,
  index,
  isLens,
  iso,
  keyOr,
  locate,
  matching,
  or,
  over,
  path,
  PathError,
  pick,
  recursive,
  remove,
  set,
  slice,
  some,
  star,
} from 'lensmith'
import { describe, expect, test } from 'vitest'
import { chain, increment, thrown } from './support.js'

test('a lens prints as it was written', () => {
  const lens = path('a', 0).to(star(), matching({ 'b c': [1], d: increment }), or(keyOr('e', {}), concat()))
  expect(String(lens)).toBe(
    'path("a", 0) ~> star() ~> matching({ "b c": [1], d: … }) ~> or(keyOr("e", …), path())',
  )
  expect([isLens(lens), isLens({ steps: [] }), isLens(null)]).toEqual([true, false, false])
})

test('a message gives the lens, the place and the kind of value, but no value', () => {
  const write = key =>
    forceSet({ users: [{ token: 'hunter2' }] }, path('users').to(star(), path('token', key)), 'hunter3')
  const error = thrown(() => write('scope'))
  expect(error).toBeInstanceOf(PathError)
  expect(error.message).toBe(
    'path("users") ~> star() ~> path("token", "scope") at ["users", 0, "token", "scope"]: ' +
      'cannot write this key of a string. Replace that value as a whole.',
  )
})

test('what a callback throws passes through', () => {
  const error = new RangeError('mine')
  const fail = () => {
    throw error
  }
  expect(thrown(() => over([1], descendants(), fail))).toBe(error)
  expect(
    thrown(() =>
      get(
        [1],
        recursive(self => or(star().to(self), filtering(fail))),
      ),
    ),
  ).toBe(error)
})

test.each([
  [
    bad => get({}, path('a', bad)),
    1.5,
    'path: key 2 must be a string, a safe integer or a symbol, but is a number',
  ],
  [
    bad => get({}, path(bad)),
    undefined,
    'path: key 1 must be a string, a safe integer or a symbol, but is undefined',
  ],
  [bad => get({}, index(bad)), '0', 'index: the position must be a safe integer, but is a string'],
  [bad => get({}, slice(0, bad)), null, 'slice: end must be a safe integer, but is null'],
  [bad => get({}, filtering(bad)), {}, 'filtering: the predicate must be a function, but is an object'],
  [bad => get({}, iso(increment, bad)), [], 'iso: from must be a function, but is an array'],
  [bad => get({}, checked(bad)), {}, 'checked: the schema must be a Standard Schema'],
  [
    bad => get({}, custom(bad)),
    { name: 'x', get: increment },
    'custom: set must be a function, but is undefined',
  ],
  [bad => get({}, debug(bad)), 1, 'debug: the label must be a string, but is a number'],
  [bad => over({}, path('a'), bad), 1, 'over: the update must be a function, but is a number'],
  [
    bad => getAndUpdate([1], path(0), () => bad),
    1,
    'the result of the update must be a pair [result, next] or REMOVE',
  ],
  [
    // lensmith-runtime
    bad => set({}, bad, 1),
    'a.b',
    'set: the second argument must be a lens, such as path("a"), but is a string',
  ],
  [bad => star().to(star(), bad), star, 'to: argument 2 must be a lens'],
  [bad => pick({ a: bad }), 'a', 'pick: the field "a" must be a lens'],
  [bad => recursive(() => bad), undefined, 'recursive: the result of the definition must be a lens'],
])('a wrong argument is a TypeError that names it: %s', (run, bad, message) => {
  const error = thrown(() => run(bad))
  expect(error).toBeInstanceOf(TypeError)
  expect(error.message).toContain(message)
})

describe('limits', () => {
  const last = recursive(self => or(path('next').to(self), path()))
  const ring = {}
  ring.next = ring

  test('512 levels work', () => {
    const deep = chain(512, 1)
    expect(get(deep, descendants())).toHaveLength(513)
    expect(
      locate(over(deep, descendants().to(matching(1)), increment), descendants().to(matching(2)))[0],
    ).toHaveLength(512)
    expect(get(over(deep, last, increment), last)).toBe(2)
    expect(exists({ a: deep, b: chain(512, 1) }, and(path('a'), path('b')))).toBe(true)
  })

  test('500 levels work through a body of many steps', () => {
    const deep = chain(500, 1)
    const busy = recursive(self =>
      or(
        filtering(v => v.next).to(
          iso(
            v => v,
            v => v,
          ),
          matching({}),
          some(),
          self,
        ),
        path(),
      ),
    )
    expect(get(over(deep, busy, increment), busy)).toBe(2)
  })

  test.each([
    ['513 levels', chain(513)],
    ['100,000 levels', chain(100_000)],
    ['a cycle', ring],
  ])('%s give limit', (_name, data) => {
    const runs = [
      () => get(data, descendants()),
      () => remove(data, descendants().to(path('x'))),
      () => get(data, last),
      () => forceSet(data, last, 1),
    ]
    for (const run of runs) expect(thrown(run).code).toBe('limit')
  })

  test('comparing values nested too deep gives limit', () => {
    expect(thrown(() => get({ a: ring, b: chain(600) }, and(path('a'), path('b')))).code).toBe('limit')
  })

  test('a recursion that never descends gives limit', () => {
    expect(
      thrown(() =>
        get(
          1,
          recursive(self => or(self, path())),
        ),
      ).code,
    ).toBe('limit')
  })

  test('a path holds 512 keys', () => {
    const keys = Array(512).fill('next')
    // lensmith-runtime
    expect(get(forceSet({}, path(...keys), 1), last)).toBe(1)
    expect(thrown(() => path(...keys, 'x')).code).toBe('limit')
    expect(thrown(() => path(...keys).to(path('x'))).code).toBe('limit')
  })

  test('2,048 steps in a row work, and more give limit', () => {
    const guards = count => concat(...Array(count).fill(filtering(Boolean)))
    // lensmith-runtime
    expect(set(1, guards(2048), 2)).toBe(2)
    expect(thrown(() => guards(2049)).code).toBe('limit')
  })

  test('one forced index pads 10,000 slots', () => {
    expect(forceSet([], path(10_000), 1)).toHaveLength(10_001)
    expect(forceSet([], path(-10_001), 1)).toHaveLength(10_001)
    for (const key of [10_001, -10_002, 2 ** 50, '10001'])
      expect(thrown(() => forceSet([], path(key), 1)).code).toBe('limit')
  })

  test('a million elements fit', () => {
    const numbers = Array.from({ length: 1_000_000 }, (_item, i) => i)
    const odd = star().to(filtering(n => n % 2))
    expect(get(numbers, odd)).toHaveLength(500_000)
    expect(remove(numbers, alongside(odd, path(0)))).toHaveLength(499_999)
  })
})
