import { getEventListeners } from 'node:events'
import {
  all,
  alongside,
  and,
  append,
  assign,
  convert,
  convertAsync,
  COPY,
  descendants,
  each,
  ensure,
  entry,
  filtering,
  get,
  index,
  iso,
  keyOr,
  locate,
  matching,
  over,
  path,
  pipe,
  pointer,
  remove,
  set,
  someLast,
  star,
  update,
} from 'lensmith'
import { jsonPath } from 'lensmith/jsonpath'
import { describe, expect, test } from 'vitest'
import { deepFreeze, List, Point } from './arbitraries.js'
import { thrown } from './support.js'

const order = deepFreeze({
  id: 7,
  note: null,
  lines: [{ sku: 'a', tags: ['x'] }, { sku: 'b' }],
  meta: { by: 'web' },
})
const lines = path('lines').to(star())

describe('convert', () => {
  test('gives each focus the keys that locate lists, in an array of its own', () => {
    const data = { list: [1, 2], map: new Map([[5, 'a']]) }
    const lens = each(path('list', -1), pointer('/list/0'), path('map').to(star()))
    const seen = []
    convert(data, lens, (focus, keys) => (seen.push([...keys]), keys.fill('spoilt'), focus))
    expect(seen).toEqual(locate(data, lens))
    expect(seen).toEqual([
      ['list', 1],
      ['list', 0],
      ['map', 5],
    ])
  })

  test('does not hand out the keys of the lens', () => {
    const by = path('meta', 'by')
    convert(order, by, (_by, keys) => keys.fill('id'))
    expect(convert(order, by, (_by, keys) => keys).meta.by).toEqual(['meta', 'by'])
  })

  test('has keys for a callback that takes them by any means', () => {
    function second() {
      return arguments[1]
    }
    expect(convert([0], star(), second)).toEqual([[0]])
    expect(convert([5], star(), (...given) => given)).toEqual([[5, [0]]])
    expect(convert([5], star(), (_n, keys = 'none') => keys)).toEqual([[0]])
  })

  test('runs once for the branches of and', () => {
    expect(convert({ a: 1, b: 1 }, and(path('a'), path('b')), (_n, [key]) => key)).toEqual({ a: 'a', b: 'a' })
  })
})

describe('ensure', () => {
  test('fills what is absent or null, and nothing else', () => {
    expect(ensure([null, undefined, 0, '', false], star(), 1)).toEqual([1, 1, 0, '', false])
    expect(ensure(order, lines.to(path('tags')), []).lines.map(line => line.tags)).toEqual([['x'], []])
    expect(ensure(order, path('meta', 'by'), 'app')).toBe(order)
  })

  test('creates parents, and overwrites nothing in the way', () => {
    expect(ensure(order, path('note', 'lines', 0), '').note).toEqual({ lines: [''] })
    expect(thrown(() => ensure(order, path('id', 'n'), 1))).toMatchObject({
      code: 'blocked',
      at: ['id', 'n'],
    })
  })

  test('leaves an inherited value inherited, as ??= does', () => {
    const message = Object.create({ n: 0 })
    const list = [message]
    expect(ensure(message, path('n'), 5)).toBe(message)
    expect(ensure(list, star().to(path('n')), 5)).toBe(list)
  })
})

describe('assign', () => {
  test('sets each own enumerable key, one that holds undefined and a symbol too', () => {
    const mark = Symbol('mark')
    const fields = Object.defineProperty(
      { __proto__: { inherited: 1 }, via: undefined, [mark]: 1 },
      'hidden',
      { value: 1 },
    )
    expect(assign(order, path('meta'), fields).meta).toStrictEqual({ by: 'web', via: undefined, [mark]: 1 })
    expect(assign(order, path('meta'), { via: undefined }).meta).toStrictEqual({ by: 'web', via: undefined })
  })

  test('gives the input back if nothing changes, or there is no object', () => {
    const same = { by: 'web' }
    expect(assign(order, path('meta'), same)).toBe(order)
    expect(assign(order, path('meta'), { by: 'web' })).toBe(order)
    expect(assign(order, each(path('id'), path('note'), path('none')), { a: 1 })).toBe(order)
    expect(assign({}, keyOr('labels', {}), { a: 1 })).toEqual({ labels: { a: 1 } })
  })

  test('keeps __proto__ a key', () => {
    const { meta } = assign(order, path('meta'), JSON.parse('{"__proto__":{"admin":true}}'))
    expect([meta.admin, Object.keys(meta)]).toEqual([undefined, ['by', '__proto__']])
  })

  test('follows the rules of set in arrays and instances, with one copy', () => {
    let copies = 0
    class Counted {
      [COPY]() {
        copies++
        return Object.assign(new Counted(), this)
      }
    }
    expect([{ ...assign(new Counted(), path(), { a: 1, b: 2 }) }, copies]).toEqual([{ a: 1, b: 2 }, 1])
    expect(assign([1, 2], path(), { 0: 'a', 1: 'b', 2: 'c' })).toEqual(['a', 'b'])
    const error = thrown(() => assign({ at: new Point({ b: 1 }) }, path('at'), { a: 1, c: 2 }))
    expect(error).toMatchObject({ code: 'blocked', at: ['at', 'c'] })
  })
})

describe('append', () => {
  test('adds the items as they are, and gives each absent key an array of its own', () => {
    expect(append(order, lines.to(path('tags')), 'y', ['z']).lines.map(line => line.tags)).toEqual([
      ['x', 'y', ['z']],
      ['y', ['z']],
    ])
    const [a, b] = append([{}, { list: null }], star().to(path('list')), 1)
    expect([a.list, b.list, a.list === b.list]).toEqual([[1], [1], false])
    expect(append(List.of(1), path(), 2)).toStrictEqual(List.of(1, 2))
  })

  test('creates no parent, and does nothing without items', () => {
    expect(append(order, path('spec', 'containers'), 1)).toBe(order)
    expect(append(order, path('id'), ...[])).toBe(order)
    expect(update(order, append(path('none')), append(path('id'), ...[]))).toBe(order)
    expect(append(path('none'))(order)).toBe(order)
  })

  test('is blocked by any other focus', () => {
    expect(thrown(() => append(order, lines.to(path('sku')), 'x'))).toMatchObject({
      code: 'blocked',
      at: ['lines', 0, 'sku'],
      message: expect.stringContaining('cannot append to a string'),
    })
  })

  test('is data-last whenever its first argument is a lens', () => {
    const add = append(path(), 1, 2)
    expect([[0], []].map(add)).toEqual([
      [0, 1, 2],
      [1, 2],
    ])
    const addTo = first => append(first, path('a'), 1)
    expect(String(addTo(path('list'))({}).list)).toBe('path("a"),1')
  })
})

test('pipe applies its changes in turn, and both it and update skip every falsy one', () => {
  const shown = pipe(
    order,
    remove(path('lines')),
    ensure(path('log'), []),
    append(path('log'), 1),
    convert(path('id'), String),
  )
  expect(shown).toEqual({ id: '7', note: null, meta: { by: 'web' }, log: [1] })
  for (const falsy of ['', 0, NaN, 0n]) {
    expect(update(order, falsy && set(path('id'), 1), falsy)).toBe(order)
    expect(pipe(order, falsy && set(path('id'), 1), falsy)).toBe(order)
  }
})

test('someLast is some from the end', () => {
  const blocks = deepFreeze([
    { type: 'text', n: 1 },
    { type: 'text', n: 2, old: true },
    { type: 'text' },
    { type: 'image' },
  ])
  const lastText = someLast().to(matching({ type: 'text' }))
  expect(get(blocks, lastText.to(path('n')))).toBe(2)
  expect(locate({ a: 1, b: 2, c: 'x' }, someLast().to(filtering(Number)))).toEqual([['b']])
  expect(set(blocks, lastText.to(path('n')), 0).map(block => block.n)).toEqual([1, 0, undefined, undefined])
  expect(set(blocks, lastText.to(path('m')), 0).map(block => block.m)).toEqual([
    undefined,
    undefined,
    0,
    undefined,
  ])
  expect(remove(blocks, lastText).map(block => block.type)).toEqual(['text', 'text', 'image'])
  expect(over(new Set([1, 2]), someLast(), n => -n)).toEqual(new Set([1, -2]))
  expect(String(someLast())).toBe('someLast()')
})

test.each([
  ['convert: the update must be a function', wrong => convert(order, path('none'), wrong)],
  ['convert: the update must be a function', wrong => convert(path('id'), wrong)],
  ['assign: fields must be an object', wrong => assign(order, path('none'), wrong)],
  ['assign: fields must be an object', wrong => assign(path('meta'), wrong)],
  ['assign: fields must be an object', wrong => pipe(order, assign(path('meta'), wrong))],
  ['pipe: change 2 must be a function', wrong => pipe(order, set(path('id'), 1), wrong)],
  // lensmith-runtime
  ['ensure: the second argument must be a lens', wrong => ensure(order, wrong, 1)],
  // lensmith-runtime
  ['append: the second argument must be a lens', wrong => append(order, wrong)],
])('%s', (message, call) => {
  expect(thrown(() => call('text'))).toMatchObject({
    name: 'TypeError',
    message: expect.stringContaining(message),
  })
})

describe('convertAsync', () => {
  /** A callback whose calls the test settles by hand. */
  function pending() {
    const calls = []
    const callback = (focus, keys) =>
      new Promise((resolve, reject) => calls.push({ focus, keys, resolve, reject }))
    return [callback, calls]
  }
  const tick = () => new Promise(resolve => setTimeout(resolve))
  const reasonOf = promise =>
    promise.then(
      () => expect.unreachable(),
      reason => reason,
    )

  test('starts in order, within its concurrency, and the order of finishing never shows', async () => {
    const [callback, calls] = pending()
    const result = convertAsync({ a: 1, b: 2, c: 3 }, star(), callback, { concurrency: 2 })
    expect(calls.map(call => [call.focus, call.keys])).toEqual([
      [1, ['a']],
      [2, ['b']],
    ])
    calls[1].resolve('B')
    await tick()
    calls[2].resolve(undefined)
    calls[0].resolve('A')
    expect(Object.entries(await result)).toEqual([
      ['a', 'A'],
      ['b', 'B'],
      ['c', undefined],
    ])
  })

  test('gives what convert gives', async () => {
    const data = deepFreeze({
      a: { n: 1 },
      b: { n: 1, c: { n: 2 } },
      text: '[3]',
      map: new Map([
        [1, 1],
        ['1', 2],
      ]),
    })
    const callback = (focus, keys) => `${focus} at ${keys}`
    const lenses = [
      descendants().to(path('n')),
      and(path('a', 'n'), path('b', 'n')),
      path('text').to(iso(JSON.parse, JSON.stringify), index(-1)),
      path('map').to(alongside(entry(1), entry('1'))),
      each(all().to(path('n')), path('a', 'n')),
      each(path('b').to(alongside(path('c', 'n'), path('none'))), path('b', 'n')),
      path('none'),
      path(),
    ]
    for (const lens of lenses) {
      // lensmith-runtime
      const expected = convert(data, lens, callback)
      expect(await convertAsync(data, lens, async (...args) => callback(...args))).toEqual(expected)
    }
    expect(await convertAsync(data, star(), async focus => focus)).toBe(data)
  })

  test('never runs in a branch that misses', async () => {
    const [callback, calls] = pending()
    const rows = [{ n: 1 }, {}]
    expect([await convertAsync(rows, all().to(path('n')), callback), calls]).toEqual([rows, []])
  })

  test('rejects with the first failure, starts no more, and handles the later ones', async () => {
    const [callback, calls] = pending()
    const reason = reasonOf(convertAsync([1, 2, 3, 4], star(), callback, { concurrency: 3 }))
    calls[1].reject('first')
    calls[0].resolve(0)
    expect(await reason).toBe('first')
    calls[2].reject('later')
    await tick()
    expect(calls).toHaveLength(3)

    let started = 0
    const throwing = () => {
      throw ++started
    }
    expect([await reasonOf(convertAsync([1, 2], star(), throwing)), started]).toEqual([1, 1])
  })

  test('rejects at an abort without waiting, and leaves no listener', async () => {
    const [callback, calls] = pending()
    const controller = new AbortController()
    const { signal } = controller
    await convertAsync([1], star(), async n => n, { signal })
    expect(getEventListeners(signal, 'abort')).toEqual([])
    const reason = reasonOf(convertAsync([1, 2], star(), callback, { signal, concurrency: 1 }))
    controller.abort('stop')
    expect(await reason).toBe('stop')
    calls[0].resolve(0)
    expect(await reasonOf(convertAsync([], star(), callback, { signal }))).toBe('stop')
    await tick()
    expect(calls).toHaveLength(1)
  })

  test.each([
    ['inside another', { a: { b: 1 } }, each(path('a'), path('a', 'b'))],
    ['around another', { a: { b: 1 } }, each(path('a', 'b'), path())],
    ['reached twice', [1], each(path(0), path(-1))],
    ['reached by a number and by its text', { 1: 'a' }, each(path(1), path('1'))],
    ['selected twice by a query', [1], jsonPath('$[0,0]')],
  ])('a focus %s is a conflict before anything runs', async (_name, data, lens) => {
    const [callback, calls] = pending()
    expect([(await reasonOf(convertAsync(data, lens, callback))).code, calls]).toEqual(['conflict', []])
  })

  test.each([
    ['the second argument', [[], 'a', String]],
    ['the update', [[], star(), 1]],
    ['the options', [[], star(), String, 4]],
    ['concurrency', [[], star(), String, { concurrency: 0 }]],
    ['concurrency', [[], star(), String, { concurrency: 1.5 }]],
    ['signal', [[], star(), String, { signal: new AbortController() }]],
  ])('rejects, and does not throw, if %s is wrong', async (argument, args) => {
    const message = expect.stringContaining(`convertAsync: ${argument} must be`)
    expect(await reasonOf(convertAsync(...args))).toMatchObject({ name: 'TypeError', message })
  })
})
