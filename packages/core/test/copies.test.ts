import { COPY, entry, forceSet, get, over, path, remove, set, star } from 'lensmith'
import { expect, test } from 'vitest'
import { List, Point } from './arbitraries.js'
import { increment, thrown } from './support.js'

test('a copy keeps the prototype, symbols and key order', () => {
  const mark = Symbol('mark')
  const point = Object.assign(new Point({ a: 1, b: 2, z: 3 }), { [mark]: 'kept' })
  for (const next of [set(point, path('b'), 3), over(point, star(), increment), remove(point, path('a'))]) {
    expect(next).toBeInstanceOf(Point)
    expect(next[mark]).toBe('kept')
    expect(Object.keys(next).slice(-2)).toEqual(['b', 'z'])
  }
  expect(Object.getPrototypeOf(remove(Object.assign(Object.create(null), { a: 1 }), path('a')))).toBe(null)
})

test('subclasses of Array, Map and Set stay what they are', () => {
  class Registry extends Map {
    label = 'registry'
  }
  class Tags extends Set {}
  expect(set(Object.assign(List.of(1), { page: 2 }), path(0), 5)).toStrictEqual(
    Object.assign(List.of(5), { page: 2 }),
  )
  expect(remove(List.of(1, 2), path(0))).toStrictEqual(List.of(2))
  expect(set(new Registry(), entry('k'), 1)).toStrictEqual(new Registry([['k', 1]]))
  expect(over(new Tags([1]), star(), increment)).toStrictEqual(new Tags([2]))
})

test('a class with private state copies itself', () => {
  class Counter {
    #step
    constructor(step, count) {
      this.#step = step
      this.count = count
    }
    get next() {
      return this.count + this.#step
    }
    [COPY]() {
      return new Counter(this.#step, this.count)
    }
  }
  expect(get(set(new Counter(10, 0), path('count'), 5), path('next'))).toBe(15)
  expect(over(new Counter(10, 0), star(), increment).next).toBe(11)
})

test('a COPY method that returns the original is refused, and changes nothing', () => {
  const lazy = new (class {
    n = 1;
    [COPY]() {
      return this
    }
  })()
  expect(() => set(lazy, path('n'), 2)).toThrow('must return a new object')
  expect(lazy.n).toBe(1)
})

test('__proto__ and constructor are ordinary own keys', () => {
  for (const key of ['__proto__', 'constructor']) {
    for (const start of [{}, new Point({}), Object.create(null)]) {
      const next = forceSet(start, path(key, 'prototype', 'polluted'), 1)
      expect(Object.getOwnPropertyDescriptor(next, key).value).toEqual({ prototype: { polluted: 1 } })
      expect(Object.getPrototypeOf(next)).toBe(Object.getPrototypeOf(start))
    }
  }
  expect(JSON.stringify(over(JSON.parse('{"__proto__":1}'), star(), increment))).toBe('{"__proto__":2}')
  expect({}.polluted).toBe(undefined)
})

test('what a copy cannot hold is blocked; for set, an absent key there is a miss', () => {
  expect(thrown(() => set(new Point({ b: 1 }), path('c'), 2))).toMatchObject({ code: 'blocked', at: ['c'] })
  expect(thrown(() => set([1], path('length'), 0)).code).toBe('blocked')
  expect(thrown(() => set(new Uint8Array(1), path(0), 1)).code).toBe('blocked')
  for (const value of [new Date(0), new Map(), /x/, new Error('x'), new Point({})]) {
    expect(set(value, path('c'), 1)).toBe(value)
    expect(thrown(() => forceSet(value, path('c'), 1)).code).toBe('blocked')
  }
})

test('a class that names itself with toStringTag is ordinary', () => {
  class Money {
    cents = 1
    get [Symbol.toStringTag]() {
      return 'Money'
    }
  }
  expect(over(new Money(), path('cents'), increment).cents).toBe(2)
})
