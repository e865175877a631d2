import { entry, forceSet, get, over, own, path, remove, required, set, star } from 'lensmith'
import { expect, test } from 'vitest'
import { increment, thrown } from './support.js'

test('a subclass that only adds to a Map or Set keeps its class, and its own methods do not write', () => {
  class Counts extends Map {
    get(key) {
      return super.get(key) ?? 0
    }
    set() {
      throw new Error('read-only')
    }
  }
  const counts = over(new Counts(), entry('a'), increment)
  expect([counts.constructor, ...counts]).toEqual([Counts, ['a', 1]])
})

test('a collection that keeps its entries elsewhere is copied to an ordinary one, even when empty', () => {
  class Outside extends Map {
    inner = new Map();
    [Symbol.iterator]() {
      return this.inner.entries()
    }
  }
  const before = new Outside()
  expect(set(before, entry('a'), 1)).toStrictEqual(new Map([['a', 1]]))
  expect(before.inner.size).toBe(0)
})

test('a tag makes neither a Map of an object nor an ordinary object of an Error', () => {
  class Failure extends Error {
    code = 1
    get [Symbol.toStringTag]() {
      return 'Failure'
    }
  }
  expect(get({ [Symbol.toStringTag]: 'Map', n: 1 }, star())).toEqual([1])
  expect(thrown(() => set(new Failure('lost in a copy'), path('code'), 2)).code).toBe('blocked')
})

test('an inherited setter blocks a removal, and own() runs no inherited getter', () => {
  const url = new URL('https://example.com/#top')
  expect(thrown(() => remove({ url }, path('url', 'hash')))).toMatchObject({
    code: 'blocked',
    at: ['url', 'hash'],
  })
  expect(get(Object.create(URL.prototype), own('href'))).toBe(undefined)
})

test('a message stays short whatever the length of a key, and at keeps the key whole', () => {
  for (const key of ['k'.repeat(1e6), '"'.repeat(1000), Symbol('s'.repeat(1e5))]) {
    const errors = [thrown(() => get({}, required(path(key)))), thrown(() => forceSet(1, path(key), 1))]
    for (const { message, at } of errors) {
      expect(message.length).toBeLessThan(500)
      expect(at[0] === key).toBe(true)
    }
  }
  expect(String(path('k'.repeat(1000)))).toHaveLength(1008)
})
