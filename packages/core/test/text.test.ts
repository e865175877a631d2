import fc from 'fast-check'
import {
  descendants,
  exists,
  forceSet,
  get,
  locate,
  parsePath,
  PathError,
  pointer,
  remove,
  set,
  toPointer,
} from 'lensmith'
import { compile } from 'lensmith/jit'
import { describe, expect, test } from 'vitest'
import { frozen, thrown } from './support.js'

describe('parsePath', () => {
  // Stored paths must keep their meaning in every release, so this table only grows.
  test.each([
    ['', 'path()'],
    ['a.0[0][-1]', 'path("a", "0", 0, -1)'],
    [' a b . c', 'path(" a b ", " c")'],
    [`["a.b"]['*']["\\"\\\\\\u0041"]['it\\'s'][""]`, 'path("a.b", "*", "\\"\\\\A", "it\'s", "")'],
    ['*.a*[*]', 'star() ~> path("a*") ~> star()'],
    ['a.**.b', 'path("a") ~> descendants() ~> path("b")'],
  ])('reads %j as %s', (text, printed) => {
    expect(String(parsePath(text))).toBe(printed)
  })

  test('gives a lens like any other', () => {
    expect(set({ a: [{ b: 1 }, {}] }, parsePath('a[*].b'), 2)).toEqual({ a: [{ b: 2 }, { b: 2 }] })
  })

  test.each([
    ['.a', 0, 'a key'],
    ['a.', 2, 'a key'],
    ['a.[0]', 2, 'a key'],
    ['a[b]', 2, 'an integer, a quoted key or *'],
    ['a[1.5]', 3, ']'],
    ['a[0]b', 4, '. or ['],
    ['a]', 1, '. or ['],
    ['["a', 3, 'the closing "'],
    ['["\\x"]', 3, 'an escape'],
    ['[99999999999999999999]', 1, 'a safe integer'],
  ])('rejects %j at %i', (text, offset, expected) => {
    expect(thrown(() => parsePath(text))).toMatchObject({
      code: 'syntax',
      offset,
      message: expect.stringContaining(`expected ${expected}`),
    })
  })
})

describe('pointer', () => {
  const doc = frozen({ list: ['a', 'b'], 'm~n/': 1, 'é %': 2, '': 3, '-': 4 })

  test('reads escapes and fragments', () => {
    expect([
      get(doc, pointer('/m~0n~1')),
      get(doc, pointer('#/%C3%A9%20%25')),
      get(doc, pointer('/')),
      get(doc, pointer('/-')),
    ]).toEqual([1, 2, 3, 4])
    expect(get(doc, pointer('#'))).toBe(doc)
  })

  test('finds own keys and plain indices only', () => {
    expect([
      exists(doc, pointer('/list/-1')),
      exists(doc, pointer('/list/-')),
      exists(doc, pointer('/list/length')),
      exists(Object.create(doc), pointer('/list')),
    ]).not.toContain(true)
  })

  test('writes', () => {
    expect(remove(doc, pointer('/list/0')).list).toEqual(['b'])
    expect(set(doc, pointer('/list/-'), 'c')).toBe(doc)
    expect(forceSet({}, pointer('/a/0/-/b'), 1)).toEqual({ a: { 0: [{ b: 1 }] } })
  })

  test.each([
    ['a', 0],
    ['/a~2', 2],
    ['/a~', 2],
    ['#/%zz', 2],
    ['#/%41~x', 5],
    ['#a', 1],
  ])('rejects %j at %i', (text, offset) => {
    expect(thrown(() => pointer(text))).toMatchObject({ code: 'syntax', offset })
  })

  test('finds what locate listed', () => {
    const property = fc.property(fc.jsonValue({ stringUnit: fc.constantFrom(...'~/01-#%é') }), data => {
      const values = get(data, descendants())
      locate(data, descendants()).forEach((keys, i) => {
        const lens = pointer(toPointer(keys))
        // lensmith-runtime
        expect([get(data, lens), get(data, compile(lens))]).toEqual([values[i], values[i]])
      })
    })
    fc.assert(property, { seed: 1 })
  })
})

test.each([parsePath, pointer])('any text gives a lens or a PathError', parse => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(...'a0-.[]*"\'\\/~#%u\ud800') }), text => {
    try {
      return String(parse(text)).length > 0
    } catch (error) {
      return error instanceof PathError && error.offset >= 0 && error.offset <= text.length
    }
  })
  fc.assert(property, { seed: 1, numRuns: 3000 })
})

test.each([parsePath, pointer])('text may have 65,536 characters', parse => {
  expect(String(parse(`/${'a'.repeat(65_535)}`))).toContain('aaa')
  expect(thrown(() => parse(`/${'a'.repeat(65_536)}`)).code).toBe('limit')
  expect(thrown(() => parse('/a.a'.repeat(16_000))).code).toBe('limit')
})
