import { isDeepStrictEqual } from 'node:util'
import { get, path, REMOVE } from 'lensmith'
import { compact, cutDepth, keyPaths, mapKeys, skip, toPlain, traverse } from 'lensmith/deep'
import { describe, expect, test } from 'vitest'
import { bare, check, failure, frozen, holed, json, Point } from './support.js'

test('instances, Maps and Sets are leaves', () => {
  const data = [new Point({ a: null }, null), new Map([['a', null]]), new Set([{ a: null }])]
  expect(keyPaths(data)).toEqual([[0], [1], [2]])
  expect(compact(data)).toBe(data)
  expect(cutDepth(data, 0)).toBe(data)
  expect(mapKeys(data, () => 'b')).toBe(data)
  expect(traverse(data, value => value ?? 'found')).toBe(data)
})

describe('keyPaths', () => {
  test('lists holes and undefined, and a root that is a leaf', () => {
    expect(keyPaths({ 7: holed(1, {}), a: undefined })).toEqual([['7', 0], ['7', 1], ['7', 2], ['a']])
    expect([keyPaths(1), keyPaths({})]).toEqual([[[]], [[]]])
  })

  test('each path leads to a leaf', () =>
    check(json.value, data =>
      keyPaths(data).every(keys => {
        // lensmith-runtime
        const found = get(data, path(...keys))
        return found !== undefined && (Object(found) !== found || Object.keys(found).length === 0)
      }),
    ))
})

describe('compact', () => {
  test('keeps other falsy values, closes holes, and never drops the root', () => {
    expect(compact(frozen([0, '', false, NaN, holed(1, null)]))).toStrictEqual([0, '', false, NaN, [1]])
    expect(compact(null)).toBe(null)
  })

  test('isEmpty replaces the default, and sees containers after their children', () => {
    const isEmpty = value => value === '' || JSON.stringify(value) === '{}'
    expect(compact({ a: { b: { c: '' } }, nil: null }, isEmpty)).toEqual({ nil: null })
    expect(compact({ a: '' }, isEmpty)).toEqual({})
  })

  test('leaves no null', () => check(json.list, data => !JSON.stringify(compact(data)).includes('null')))
})

describe('mapKeys', () => {
  test('keeps the order, allows a swap, and passes the key alone', () => {
    const swap = (key, ...more) => ({ a: 'b', b: 'a' })[key] + more.join('')
    expect(JSON.stringify(mapKeys(frozen({ a: [{ b: 1 }], b: 2 }), swap))).toBe('{"b":[{"a":1}],"a":2}')
  })

  test('may give __proto__', () => {
    expect(JSON.stringify(mapKeys({ a: {} }, () => '__proto__'))).toBe('{"__proto__":{}}')
  })

  test('a clash names the later key, as the input has it', () => {
    const data = { Rows: [{ id: undefined, ID: 1 }] }
    expect(failure(() => mapKeys(data, key => key.toLowerCase()))).toEqual({
      code: 'conflict',
      at: ['Rows', 0, 'ID'],
    })
  })
})

describe('traverse', () => {
  test('visits parents first, and gives keys that the callback may keep', () => {
    const seen = []
    traverse({ a: [1], b: 2 }, (value, keys) => seen.push(keys) && value)
    expect(seen).toEqual([[], ['a'], ['a', 0], ['b']])
  })

  test('descends into what the callback returns, unless it is skipped', () => {
    const parse = wrap => value => (typeof value === 'string' ? wrap(JSON.parse(value)) : value)
    expect(
      traverse(
        ['["1"]'],
        parse(value => value),
      ),
    ).toEqual([[1]])
    expect(traverse(['["1"]'], parse(skip))).toEqual([['1']])
  })

  test('REMOVE closes gaps after all are visited, and spares the root', () => {
    expect(traverse(frozen(['a', 'b', 'c']), (value, [i]) => (i < 2 ? REMOVE : value))).toEqual(['c'])
    const data = { a: 1 }
    expect(traverse(data, () => REMOVE)).toBe(data)
  })

  test('a callback can end a cycle, and one that never ends meets the limit', () => {
    const ring = {}
    ring.self = ring
    expect(traverse(ring, (value, keys) => (keys.length > 1 ? 'again' : value))).toEqual({
      self: { self: 'again' },
    })
    expect(failure(() => traverse(1, value => [value])).code).toBe('limit')
  })
})

describe('cutDepth', () => {
  test('counts objects only', () => {
    expect(cutDepth(frozen([[{ a: [[{ b: 1 }]], n: 1 }]]), 1, null)).toEqual([[{ a: [[null]], n: 1 }]])
    expect(cutDepth({ a: 1 }, 0, 'cut')).toBe('cut')
  })

  test('makes a new empty object for each cut, and leaves one that is empty already', () => {
    const cut = cutDepth({ a: { n: 1 }, b: { n: 2 } })
    expect(cut.a).not.toBe(cut.b)
    expect(cutDepth(cut)).toBe(cut)
  })

  test('ends a cycle of objects', () => {
    const ring = {}
    ring.self = ring
    expect(cutDepth(ring, 2)).toEqual({ self: { self: {} } })
  })
})

describe('toPlain', () => {
  test('converts at any depth, and leaves Dates, typed arrays and plain data', () => {
    class Stack extends Array {}
    const leaves = { at: new Date(0), bytes: Uint8Array.of(1), error: new Error('x'), bare: bare({ a: 1 }) }
    const plain = toPlain(new Point(Stack.of(new Set([new Map([[1, new Point(1, 2)]])])), leaves))
    expect(plain.x).toStrictEqual([[{ 1: { x: 1, y: 2 } }]])
    expect(Object.getPrototypeOf(plain)).toBe(Object.prototype)
    expect(plain.y).toBe(leaves)
  })

  test('loses no key of a Map', () => {
    expect(
      JSON.stringify(
        toPlain(
          new Map([
            ['__proto__', 1],
            [true, 2],
          ]),
        ),
      ),
    ).toBe('{"__proto__":1,"true":2}')
    expect(
      failure(() =>
        toPlain({
          m: new Map([
            [1, 'a'],
            ['1', 'b'],
          ]),
        }),
      ),
    ).toEqual({ code: 'conflict', at: ['m', '1'] })
    expect(failure(() => toPlain(new Map([[{}, 1]]))).code).toBe('blocked')
  })

  test('a cycle through a Map or a Set is a limit', () => {
    const [map, set] = [new Map(), new Set()]
    map.set('set', set.add(map))
    expect(failure(() => toPlain(map)).code).toBe('limit')
  })

  test('undoes turning every object into a Map', () =>
    check(json.value, data => {
      const asMap = (_key, value) =>
        Object(value) === value && !Array.isArray(value) ? new Map(Object.entries(value)) : value
      return isDeepStrictEqual(toPlain(JSON.parse(JSON.stringify(data), asMap)), data)
    }))
})
