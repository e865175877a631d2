import { defaults, merge } from 'lensmith/deep'
import { describe, expect, test } from 'vitest'
import { anything, bare, check, frozen, json, Point } from './support.js'

describe('merge', () => {
  test('null wins and undefined does not, at the root too', () => {
    expect(merge({ a: 1, b: 2 }, { a: null, b: undefined, c: undefined })).toStrictEqual({ a: null, b: 2 })
    expect([merge(1, undefined), merge(undefined, 2), merge({ a: 1 }, null)]).toEqual([1, 2, null])
  })

  test('keeps the order of a, then of b', () => {
    expect(Object.keys(merge({ x: 1, y: 1 }, { z: 2, x: 2 }))).toEqual(['x', 'y', 'z'])
  })

  test('takes any other object whole, and shares what it takes', () => {
    const b = frozen({ point: new Point(3), map: new Map([[2, 2]]), fresh: {}, shape: [1] })
    const merged = merge({ point: { z: 1 }, map: new Map([[1, 1]]), shape: { a: 1 } }, b)
    for (const key of Object.keys(b)) expect(merged[key]).toBe(b[key])
  })

  test('merges symbol keys, and objects with no prototype', () => {
    const meta = Symbol('meta')
    expect(merge({ [meta]: { a: 1 } }, bare({ [meta]: bare({ b: 2 }) }))[meta]).toEqual({ a: 1, b: 2 })
  })

  test('never finds or writes an inherited key', () => {
    const text = '{"constructor":{"prototype":{"x":1}},"toString":2,"__proto__":{"x":3}}'
    expect(JSON.stringify(merge({}, JSON.parse(text), { resolve: () => 'inherited' }))).toBe(text)
    expect({}.x).toBeUndefined()
  })

  test('concat joins arrays, even an array with itself, but not with anything else', () => {
    const a = frozen({ list: [[1]], other: [1] })
    expect(merge(a, { list: a.list, other: 2 }, { arrays: 'concat' })).toEqual({ list: [[1], [1]], other: 2 })
    expect(merge(a, { list: [] }, { arrays: 'concat' })).toBe(a)
  })

  test('below depth, b wins whole', () => {
    const [a, b] = [
      { o: { x: 1 }, list: [1], own: 1 },
      { o: { y: 2 }, list: [2] },
    ]
    expect(merge(a, b, { depth: 0, arrays: 'concat' })).toEqual({ ...a, ...b })
    expect(merge(a, b, { depth: 1, arrays: 'concat' })).toEqual({ o: { x: 1, y: 2 }, list: [1, 2], own: 1 })
  })

  test('resolve sees each pair that is not merged, with keys of its own', () => {
    const calls = []
    const resolve = (...call) => calls.push(call)
    merge(
      { a: { n: 1, list: [1] }, nil: null, left: 1 },
      { a: { n: 1, list: [2] }, nil: 0, right: 1 },
      { resolve },
    )
    expect(calls).toEqual([
      [1, 1, ['a', 'n']],
      [[1], [2], ['a', 'list']],
      [null, 0, ['nil']],
    ])
  })

  test('merge(a, a) is a', () => check(anything, a => Object.is(merge(a, a), a)))

  test('merging b again changes nothing', () =>
    check(json.record, json.record, (a, b) => {
      const once = merge(frozen(a), frozen(b))
      return merge(once, b) === once
    }))
})

describe('defaults', () => {
  test('fills undefined, and leaves every other value', () => {
    const data = { gone: undefined, nil: null, zero: 0, text: '', list: [9], point: new Point(1) }
    const fallbacks = { gone: 1, nil: { a: 1 }, zero: 1, text: 'x', list: [1, 2], point: { y: 1 } }
    expect(defaults(frozen(data), fallbacks)).toStrictEqual({ ...data, gone: 1 })
    expect(defaults(undefined, fallbacks)).toBe(fallbacks)
  })

  test('is merge with the sides swapped, but for key order', () =>
    check(json.record, json.record, (data, fallbacks) => {
      expect(defaults(data, fallbacks)).toEqual(merge(fallbacks, data))
    }))
})
