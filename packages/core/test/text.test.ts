import fc from 'fast-check'
import {
  descendants,
  exists,
  forceOver,
  forceSet,
  get,
  getAll,
  getAndUpdate,
  locate,
  over,
  parsePath,
  PathError,
  pointer,
  pop,
  remove,
  set,
  toPointer,
  update,
  view,
} from 'lensmith'
import { compile } from 'lensmith/jit'
import { describe, expect, test } from 'vitest'
import { frozen, increment, thrown } from './support.js'
import { search } from './search.js'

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

describe('parsePath with strict', () => {
  test.each([
    ['$.user.pw', 0, 'a.b for $.a.b'],
    ['$[0]', 0, '["$"]'],
    ['user?.pw', 4, 'a.b for a?.b'],
    ['users[0]?.[1]', 8, 'a.b for a?.b'],
    ['a\\.b', 1, 'a["b.c"]'],
    ['a."b.c"', 2, 'straight quotes'],
    ["a.'b'", 2, 'straight quotes'],
    ['a.`b`', 2, 'straight quotes'],
    ['a.‘b’', 2, 'straight quotes'],
    ['a[“b”]', 2, 'straight quotes'],
    ['["a"].it\'s', 8, 'straight quotes'],
    [' a', 0, 'Remove it'],
    ['a  .b', 1, 'Remove it'],
    ['a.\u00a0b', 2, 'Remove it'],
    ['a [0]', 1, 'Remove it'],
    ['a[ 0]', 2, 'Remove it'],
    ['a.* ', 3, 'Remove it'],
    ['user.pw\r\n', 7, 'line end'],
    ['a[0]\n', 4, 'line end'],
    ['a .b?.c', 1, 'Remove it'],
    ['["a', 3, 'the closing "'],
    ['["a\\', 4, 'an escape'],
  ])('rejects %j at %i', (text, offset, advice) => {
    expect(thrown(() => parsePath(text, { strict: true }))).toMatchObject({
      code: 'syntax',
      offset,
      message: expect.stringContaining(advice),
    })
  })

  test.each([
    '',
    '$',
    '$ref.$.id',
    'First Name.admin?',
    'a?[0].**.*',
    `["$"][" a?. "]['“\\\\\\'"']["\\" ."].b`,
    `a${' '.repeat(60_000)}b`,
  ])('reads what is its own as without the option: %#', text => {
    expect(String(parsePath(text, { strict: true }))).toBe(String(parsePath(text)))
  })

  test('is off unless asked for', () => {
    const data = { $: { 'admin?': { ' id': 1 } } }
    expect(get(data, parsePath('$.admin?. id'))).toBe(1)
    expect(get(data, parsePath('$.admin?. id', { strict: false }))).toBe(1)
    expect(get(data, parsePath('["$"]["admin?"][" id"]', { strict: true }))).toBe(1)
    expect(['$.a'].map(parsePath).map(String)).toEqual(['path("$", "a")'])
  })

  test.each(['strict', 'arrays'])('%s must be true or false', name => {
    expect(() => parsePath('a', { [name]: 'yes' })).toThrow(`parsePath: ${name} must be true or false`)
  })
})

describe('parsePath with arrays', () => {
  const dotted = parsePath('rows.1.n', { arrays: true })
  const bracketed = parsePath('rows[1].n', { arrays: true, strict: true })
  const inArray = frozen({ rows: [{ n: 1 }, { n: 2 }] })
  const inObject = frozen({ rows: { 1: { n: 2 } } })

  test('reads a position of an array, and a key of an object', () => {
    for (const data of [inArray, inObject]) {
      expect([get(data, dotted), get(data, bracketed)]).toEqual([2, 2])
      expect([getAll(data, dotted), view(data, bracketed)]).toEqual([[2], { ok: true, value: 2 }])
    }
    expect(locate(inArray, dotted)).toEqual([['rows', 1, 'n']])
    expect(locate(inObject, dotted)).toEqual([['rows', '1', 'n']])
    expect(get(inArray, parsePath('rows[-1].n', { arrays: true }))).toBe(2)
    expect([exists({ rows: [{ n: 1 }] }, dotted), exists({ rows: 'ab' }, bracketed)]).toEqual([false, false])
  })

  test('a write keeps the kind of container', () => {
    expect(set(inArray, dotted, 7)).toEqual({ rows: [{ n: 1 }, { n: 7 }] })
    expect(over(inObject, bracketed, increment)).toEqual({ rows: { 1: { n: 3 } } })
    expect(getAndUpdate(inObject, dotted, n => [n, 0])).toEqual([2, { rows: { 1: { n: 0 } } }])
    expect(forceSet({ rows: {} }, bracketed, 7)).toEqual({ rows: { 1: { n: 7 } } })
    expect(update(inArray, set(dotted, 7), over(bracketed, increment)).rows[1]).toEqual({ n: 8 })
  })

  test('removing closes the gap', () => {
    const first = parsePath('rows.0', { arrays: true })
    expect(remove(inArray, first)).toEqual({ rows: [{ n: 2 }] })
    expect(pop({ rows: { 0: 'a', 1: 'b' } }, first)).toEqual(['a', { rows: { 1: 'b' } }])
    expect(remove(inObject, first)).toBe(inObject)
  })

  test('only forcing creates or grows an array', () => {
    const empty = frozen({ rows: [] })
    expect(set(empty, parsePath('rows.0', { arrays: true }), 7)).toBe(empty)
    expect(forceSet({}, dotted, 7)).toStrictEqual({ rows: [undefined, { n: 7 }] })
    expect(forceOver({ rows: null }, bracketed, increment, 0)).toStrictEqual({ rows: [undefined, { n: 1 }] })
    expect(forceSet(undefined, parsePath('0.0', { arrays: true }), 7)).toEqual([[7]])
    expect(thrown(() => forceSet({ rows: 5 }, dotted, 7))).toMatchObject({ code: 'blocked' })
  })

  test('a quoted key, and digits after a zero, stay keys', () => {
    expect(forceSet({}, parsePath('a["1"].007', { arrays: true }), 7)).toEqual({ a: { 1: { '007': 7 } } })
  })

  test('a position too far to pad is limit, however long', () => {
    expect(thrown(() => forceSet({}, parsePath('a.10001', { arrays: true }), 7)).code).toBe('limit')
    const far = parsePath('a.100000000000000000000', { arrays: true })
    expect(thrown(() => forceSet({}, far, 7)).code).toBe('limit')
    expect(forceSet({ a: {} }, far, 7)).toEqual({ a: { '100000000000000000000': 7 } })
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

  test('a position too far to pad is limit, however many digits it has', () => {
    expect(thrown(() => forceSet([], pointer('/1000000000000000'), 1))).toMatchObject({
      code: 'limit',
      at: ['1000000000000000'],
    })
    for (const digits of [5, 15, 16, 17, 400]) {
      const lens = pointer(`/${'9'.repeat(digits)}/a`)
      for (const either of [lens, compile(lens)]) {
        // lensmith-runtime
        const force = data => forceSet(data, either, 1)
        expect(thrown(() => force([])).code).toBe('limit')
        expect(force({})).toEqual({ ['9'.repeat(digits)]: { a: 1 } })
      }
    }
    expect(thrown(() => forceSet([], pointer('/01000000000000000'), 1)).code).toBe('blocked')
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
    fc.assert(property, search(100))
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
  fc.assert(property, search(3000))
})

test.each([parsePath, pointer])('text may have 65,536 characters', parse => {
  expect(String(parse(`/${'a'.repeat(65_535)}`))).toContain('aaa')
  expect(thrown(() => parse(`/${'a'.repeat(65_536)}`)).code).toBe('limit')
  expect(thrown(() => parse('/a.a'.repeat(16_000))).code).toBe('limit')
})
