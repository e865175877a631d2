// Lenses that are large themselves. The work is counted here, and timed in the growth benchmark.
import fc from 'fast-check'
import {
  alongside,
  each,
  entry,
  filtering,
  forceSet,
  get,
  index,
  or,
  over,
  path,
  pick,
  recursive,
  remove,
  required,
  set,
  star,
} from 'lensmith'
import { compile } from 'lensmith/jit'
import { describe, expect, test } from 'vitest'
import { anyData } from './arbitraries.js'
import { chain, frozen, increment, libraryError, thrown } from './support.js'
import { search } from './search.js'

const times = (length, make) => Array.from({ length }, (_item, i) => make(i))

describe('required inside required does not double the work', () => {
  let visits = 0
  const counted = filtering(() => ++visits)
  const deepest = recursive(self => required(counted.to(or(path('leaf'), path('next').to(self)))))

  test('in a recursive lens', () => {
    visits = 0
    expect(get(chain(26, { leaf: 1 }), deepest)).toBe(1)
    expect(visits).toBeLessThan(4 * 26)
    expect(over(chain(26, { leaf: 1 }), deepest, increment)).toEqual(chain(26, { leaf: 2 }))
    expect(visits).toBeLessThan(2 * 26 * 26)
    expect(thrown(() => get(chain(26, {}), deepest))).toMatchObject({
      code: 'missing',
      at: times(27, () => 'next'),
    })
  })

  test.each([lens => lens, compile])('nested by hand (%#)', prepare => {
    const lens = prepare(
      times(20, () => 0).reduce(inner => required(counted.to(path('next'), inner)), path()),
    )
    visits = 0
    // lensmith-runtime
    expect(over(chain(20, 1), lens, increment)).toEqual(chain(20, 2))
    expect(visits).toBeLessThan(4 * 20)
  })
})

describe('many branches', () => {
  test('copy a container once', () => {
    let copies = 0
    class Row {
      [Symbol.for('lensmith.COPY')]() {
        copies++
        return Object.assign(new Row(), this)
      }
    }
    const row = Object.assign(new Row(), Object.fromEntries(times(100, i => [`k${i}`, i])))
    // lensmith-runtime
    const next = over(frozen({ row }), each(...times(100, i => path('row', `k${i}`))), increment)
    expect([copies, Object.values(next.row)]).toEqual([1, times(100, increment)])
  })

  test('write what the same branches write in groups of a few', () => {
    const key = fc.constantFrom('a', 'a', 'b', 0, 0, 1, -1, '0', '__proto__')
    const step = fc.oneof(
      key.map(path),
      key.map(path),
      key.map(entry),
      fc.nat(2).map(index),
      fc.constant(star()),
    )
    const branch = fc
      .array(step, { minLength: 1, maxLength: 3 })
      .map(([first, ...others]) => first.to(...others))
    const outcome = (data, lens) =>
      [
        // Freezing what a callback sees makes a later write to it throw.
        // lensmith-runtime
        () => over(data, lens, value => (typeof value === 'number' ? value + 1 : frozen(value))),
        // lensmith-runtime
        () => set(data, lens, frozen({ a: [1] })),
        // lensmith-runtime
        () => forceSet(data, lens, null),
        // lensmith-runtime
        () => remove(data, lens),
      ].map(run => {
        try {
          return run()
        } catch (error) {
          return [libraryError(error).name, error.code, error.at]
        }
      })
    const property = fc.property(
      anyData,
      fc.array(branch, { minLength: 40, maxLength: 40 }),
      (data, branches) => {
        const grouped = each(each(...branches.slice(0, 20)), each(...branches.slice(20)))
        expect(outcome(data, each(...branches))).toEqual(outcome(data, grouped))
      },
    )
    fc.assert(property, search(200))
  })
})

test.each([
  ['or', lens => or(lens, path('b'))],
  ['alongside', lens => alongside(lens, path('a'))],
  ['pick', lens => pick({ a: lens })],
])('thousands of lenses folded with %s are limit, never a stack overflow', (_name, fold) => {
  const folded = count => times(count, () => 0).reduce(fold, path('a'))
  expect(thrown(() => folded(2040))).toMatchObject({ code: 'limit' })
  // How much fits on the stack is up to the engine.
  const lens = folded(1990)
  for (const run of [
    // lensmith-runtime
    () => get({ a: 1 }, lens),
    // lensmith-runtime
    () => over({ a: 1 }, lens, value => value),
    () => String(lens),
  ]) {
    const below = depth => (depth > 0 ? [below(depth - 1)][0] : run())
    expect(() => below(5000)).not.toThrow(RangeError)
  }
})
