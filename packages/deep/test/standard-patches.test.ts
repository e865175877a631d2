import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import fastJsonPatch from 'fast-json-patch'
import { PathError } from 'lensmith'
import { diff, jsonPatch, mergePatch, toJsonPatch } from 'lensmith/deep'
import { describe, expect, test } from 'vitest'
import { bare, check, failure, frozen, json, nested, Point, treeOf } from './support.js'

const doc = frozen({ o: { n: 1, 'a/b~': 2 }, list: ['x', 'y'], nil: null })
const list = (length, item) => Array.from({ length }, (_, i) => item(i))
const reparsed = value => JSON.parse(JSON.stringify(value))

// The other library refuses the keys that could reach a prototype.
const tame = treeOf(
  fc.constantFrom(0, 1, 'x', '', true, null),
  fc.constantFrom('a', 'b', '0', '', '-', '~1', 'a/b'),
)
const tamePair = fc.oneof(fc.tuple(tame.list, tame.list), fc.tuple(tame.record, tame.record))

describe('jsonPatch', () => {
  test.each([
    [{ op: 'add', path: '/o/n', value: null }, { o: { n: null, 'a/b~': 2 } }],
    [{ op: 'add', path: '/-', value: 1, from: 7 }, { '-': 1 }],
    [{ op: 'add', path: '/list/1', value: [] }, { list: ['x', [], 'y'] }],
    [{ op: 'add', path: '/list/2', value: 'z' }, { list: ['x', 'y', 'z'] }],
    [{ op: 'add', path: '/list/-', value: 'z' }, { list: ['x', 'y', 'z'] }],
    [{ op: 'remove', path: '/o/a~1b~0' }, { o: { n: 1 } }],
    [{ op: 'replace', path: '/nil', value: false }, { nil: false }],
    [{ op: 'move', from: '/list/0', path: '/list/1' }, { list: ['y', 'x'] }],
    [{ op: 'move', from: '/list/0', path: '/list/-' }, { list: ['y', 'x'] }],
    [{ op: 'move', from: '/o/n', path: '/o' }, { o: 1 }],
    [{ op: 'copy', from: '/list', path: '/list/0' }, { list: [['x', 'y'], 'x', 'y'] }],
  ])('%j', (operation, changed) => {
    const result = jsonPatch(doc, frozen([operation]))
    expect(result).toStrictEqual({ ...doc, ...changed })
    for (const key of Object.keys(doc)) if (!(key in changed)) expect(result[key]).toBe(doc[key])
  })

  test('the root is a place like any other', () => {
    expect(jsonPatch('a', [{ op: 'replace', path: '', value: 'b' }])).toBe('b')
    expect(jsonPatch(doc, [{ op: 'add', path: '', value: [] }])).toEqual([])
    expect(jsonPatch(doc, [{ op: 'move', from: '/o', path: '' }])).toBe(doc.o)
    expect(jsonPatch(doc, [{ op: 'copy', from: '', path: '/old' }]).old).toBe(doc)
  })

  test('operations that come to nothing give the input back', () => {
    const operations = [
      { op: 'test', path: '', value: { nil: null, list: ['x', 'y'], o: { 'a/b~': 2, n: 1 } } },
      { op: 'move', from: '/o/n', path: '/o/n' },
      { op: 'move', from: '', path: '' },
      { op: 'move', from: '/list/0', path: '/first' },
      { op: 'move', from: '/first', path: '/list/0' },
    ]
    expect(jsonPatch(doc, operations)).toBe(doc)
  })

  test('a copy and its source go their own ways', () => {
    const result = jsonPatch({ a: { list: [] } }, [
      { op: 'add', path: '/a/list/-', value: 1 },
      { op: 'copy', from: '/a', path: '/b' },
      { op: 'add', path: '/a/list/-', value: 2 },
      { op: 'test', path: '/a/list', value: [1, 2] },
      { op: 'add', path: '/b/list/-', value: 3 },
    ])
    expect(result).toEqual({ a: { list: [1, 2] }, b: { list: [1, 3] } })
  })

  test('test compares as JSON does', () => {
    const data = { query: bare({ n: -0 }) }
    expect(jsonPatch(data, [{ op: 'test', path: '', value: { query: { n: 0 } } }])).toBe(data)
  })

  test('__proto__ is an own key', () => {
    const result = jsonPatch({}, [
      { op: 'add', path: '/__proto__', value: {} },
      { op: 'add', path: '/__proto__/x', value: 1 },
    ])
    expect(JSON.stringify(result)).toBe('{"__proto__":{"x":1}}')
    expect([Object.getPrototypeOf(result), {}.x]).toEqual([Object.prototype, undefined])
  })

  const harmless = { op: 'add', path: '/new', value: 'hunter2' }

  test.each([
    [{ op: 'test', path: '/o/n', value: '1' }, ['o', 'n']],
    [{ op: 'test', path: '/new', value: 'hunter3' }, ['new']],
    [{ op: 'test', path: '/absent', value: null }, ['absent']],
    [{ op: 'remove', path: '/toString' }, ['toString']],
    [{ op: 'remove', path: '/list/-' }, ['list', '-']],
    [{ op: 'replace', path: '/list/2', value: 1 }, ['list', '2']],
    [{ op: 'replace', path: '/list/length', value: 0 }, ['list', 'length']],
    [{ op: 'add', path: '/list/3', value: 1 }, ['list', '3']],
    [{ op: 'add', path: '/list/01', value: 1 }, ['list', '01']],
    [{ op: 'add', path: '/list/-1', value: 1 }, ['list', '-1']],
    [{ op: 'add', path: '/list/-/a', value: 1 }, ['list', '-']],
    [{ op: 'add', path: '/nil/a', value: 1 }, ['nil', 'a']],
    [{ op: 'add', path: '/__proto__/x', value: 1 }, ['__proto__']],
    [{ op: 'add', path: '/constructor/prototype/x', value: 1 }, ['constructor']],
    [{ op: 'copy', from: '/constructor', path: '/a' }, ['constructor']],
    [{ op: 'move', from: '/absent', path: '/absent' }, ['absent']],
    [{ op: 'move', from: '/list/0', path: '/list/2' }, ['list', '2']],
  ])('%j is a conflict', (operation, at) => {
    const run = () => jsonPatch(doc, [harmless, operation])
    expect(failure(run)).toEqual({ code: 'conflict', at })
    expect(run).toThrow(/^(?!.*hunter).*operations\[1\]/)
  })

  test.each([
    [null, 'must be an object'],
    [[], 'must be an object'],
    [{ path: '/a' }, '.op'],
    [{ op: 'constructor', path: '/a' }, '.op'],
    [{ op: 'remove' }, '.path'],
    [{ op: 'remove', path: ['o'] }, '.path'],
    [{ op: 'remove', path: 'o' }, 'expected /'],
    [{ op: 'remove', path: '#/o' }, 'expected /'],
    [{ op: 'remove', path: '/o~2' }, 'expected ~0 or ~1'],
    [{ op: 'remove', path: '' }, 'the root'],
    [{ op: 'add', path: '/a' }, '.value'],
    [{ op: 'test', path: '/a', value: undefined }, '.value'],
    [{ op: 'copy', path: '/a' }, '.from'],
    [{ op: 'move', from: '/o', path: '/o/n' }, 'into itself'],
  ])('%j is invalid, whatever comes before it', (operation, cause) => {
    const run = () => jsonPatch(doc, [{ op: 'remove', path: '/absent' }, operation])
    expect(failure(run).code).toBe('invalid')
    expect(run).toThrow('operations[1]')
    expect(run).toThrow(cause)
  })

  test.each([undefined, null, '[]', harmless])('%j is no list of operations', operations => {
    expect(failure(() => jsonPatch(doc, operations)).code).toBe('invalid')
  })

  test('takes 100,000 operations, and no more', () => {
    const append = { op: 'add', path: '/-', value: 0 }
    expect(jsonPatch([], Array(100_000).fill(append)).length).toBe(100_000)
    expect(failure(() => jsonPatch([], Array(100_001).fill(append))).code).toBe('limit')
  })

  test('copies 1,000,000 values, and no more', () => {
    const data = { thousand: Array(999).fill(0), one: 0 }
    const copies = list(1000, i => ({ op: 'copy', from: '/thousand', path: `/k${i}` }))
    expect(jsonPatch(data, copies).k999).toBe(data.thousand)
    expect(() => jsonPatch(data, [...copies, { op: 'copy', from: '/one', path: '/two' }])).toThrow(
      'operations[1000]',
    )
    const doubling = list(40, i => ({ op: 'copy', from: '', path: `/k${i}` }))
    expect(failure(() => jsonPatch({}, doubling)).code).toBe('limit')
  })

  test('no pointer, value or pile of moves overflows the stack', () => {
    const pile = list(10_000, () => [
      { op: 'add', path: '/b', value: {} },
      { op: 'move', from: '/a', path: '/b/a' },
      { op: 'move', from: '/b', path: '/a' },
    ])
    const deep = () => nested(50_000, 1)
    for (const operations of [
      pile.flat(),
      [{ op: 'remove', path: '/next'.repeat(513) }],
      [{ op: 'remove', path: `/${'a'.repeat(65_536)}` }],
      [{ op: 'copy', from: '/a', path: '/b' }],
      [{ op: 'test', path: '/a', value: deep() }],
    ]) {
      expect(failure(() => jsonPatch({ a: deep() }, operations)).code).toBe('limit')
    }
    expect(jsonPatch(nested(512, 1), [{ op: 'replace', path: '/next'.repeat(512), value: 2 }])).toEqual(
      nested(512, 2),
    )
  })

  test("applies what fast-json-patch's compare gives", () =>
    check(tamePair, ([a, b]) =>
      isDeepStrictEqual(jsonPatch(frozen(a), frozen(fastJsonPatch.compare(a, b))), b),
    ))

  const operationsOver = (keys, value) => {
    const pointer = fc
      .array(fc.constantFrom(...keys), { maxLength: 2 })
      .map(path => path.map(key => `/${key}`).join(''))
    const op = fc.constantFrom('add', 'add', 'remove', 'replace', 'move', 'copy', 'test')
    return fc.array(fc.record({ op, path: pointer, from: pointer, value }), { minLength: 20, maxLength: 30 })
  }

  /** Those of `operations` that apply in turn, and what they come to when applied one at a time. */
  function thoseThatFit(data, operations) {
    const fitting = operations.filter(operation => {
      try {
        data = frozen(jsonPatch(data, [operation]))
        return true
      } catch (error) {
        if (error instanceof PathError) return false
        throw error
      }
    })
    return [fitting, data]
  }

  test('random operations give a result or a PathError, and touch neither the input nor a prototype', () => {
    const shared = [Object, Object.prototype, Array, Array.prototype, Function.prototype]
    const describeShared = () => shared.map(each => Object.entries(Object.getOwnPropertyDescriptors(each)))
    const before = describeShared()
    const keys = [
      'a',
      'b',
      '0',
      '1',
      '-',
      '',
      '~',
      '__proto__',
      'constructor',
      'constructor/prototype',
      'length',
    ]
    const hasUsualPrototypes = value =>
      Object(value) !== value ||
      (Object.getPrototypeOf(value) === (Array.isArray(value) ? Array : Object).prototype &&
        Object.values(value).every(hasUsualPrototypes))
    check(json.record, operationsOver(keys, json.value), (data, operations) => {
      const [fitting, expected] = thoseThatFit(frozen(data), frozen(operations))
      const result = jsonPatch(data, fitting)
      return isDeepStrictEqual(result, expected) && hasUsualPrototypes(result)
    })
    expect(isDeepStrictEqual(describeShared(), before)).toBe(true)
  })

  test('random operations that fit do what they do in fast-json-patch', () =>
    check(tame.record, operationsOver(['a', 'b', '0', '1', '-'], tame.value), (data, operations) => {
      const [fitting] = thoseThatFit(
        data,
        operations.filter(({ path }) => path !== ''),
      )
      const theirs = fastJsonPatch.applyPatch(reparsed(data), reparsed(fitting)).newDocument
      return isDeepStrictEqual(jsonPatch(data, fitting), theirs)
    }))
})

describe('toJsonPatch', () => {
  test('escapes the keys, and leaves out what was there before', () => {
    expect(toJsonPatch(diff({ 'a/b~': [1, 2], n: 1 }, { 'a/b~': [2], n: null, '': 0 }))).toStrictEqual([
      { op: 'remove', path: '/a~1b~0/0' },
      { op: 'replace', path: '/n', value: null },
      { op: 'add', path: '/', value: 0 },
    ])
    expect(toJsonPatch([{ op: 'replace', path: [], after: 1 }])).toEqual([
      { op: 'replace', path: '', value: 1 },
    ])
  })

  test('refuses a symbol key, and what is no change', () => {
    expect(() => toJsonPatch(diff({ a: {} }, { a: { [Symbol('s')]: 1 } }))).toThrow(
      new TypeError('toJsonPatch: changes[0].path[1] must be a string or a number, but is a symbol'),
    )
    expect(() => toJsonPatch([{ op: 'add', path: '/a' }])).toThrow('toJsonPatch: changes[0].path must')
    expect(() => toJsonPatch({})).toThrow(TypeError)
  })

  test('fast-json-patch gets from a to b with it', () =>
    check(fc.oneof(tamePair, fc.tuple(tame.value, tame.value)), ([a, b]) =>
      isDeepStrictEqual(fastJsonPatch.applyPatch(reparsed(a), toJsonPatch(diff(a, b)), true).newDocument, b),
    ))

  test('with undefined in the data, it leads from the JSON of a to the JSON of b', () => {
    const { record } = treeOf(fc.constantFrom(1, null, undefined))
    check(record, record, (a, b) =>
      isDeepStrictEqual(jsonPatch(reparsed(a), reparsed(toJsonPatch(diff(a, b)))), reparsed(b)),
    )
  })
})

describe('mergePatch', () => {
  test.each([
    [
      { a: 1, b: 2 },
      { a: null, c: 3 },
      { b: 2, c: 3 },
    ],
    [{ a: { b: 1, c: 2 } }, { a: { b: null } }, { a: { c: 2 } }],
    [{ a: [{ b: 1 }] }, { a: [{ c: null }] }, { a: [{ c: null }] }],
    [{ a: [1] }, { a: { b: { c: null } } }, { a: { b: {} } }],
    [{ kept: null }, { a: undefined }, { kept: null }],
    [{ a: new Point(1, 2) }, { a: { x: 3 } }, { a: { x: 3 } }],
    [{ a: { x: 3 } }, { a: new Date(0) }, { a: new Date(0) }],
    [bare({ a: 1 }), { b: 2 }, bare({ a: 1, b: 2 })],
    ['text', {}, {}],
    [{ a: 1 }, null, null],
    [{ a: 1 }, undefined, { a: 1 }],
  ])('%j with %j', (data, patch, expected) => {
    expect(mergePatch(frozen(data), frozen(patch))).toStrictEqual(expected)
  })

  test('shares what it leaves alone', () => {
    expect(mergePatch(doc, { o: { n: 1 }, absent: null })).toBe(doc)
    expect(mergePatch(doc, { o: { n: 2 } }).list).toBe(doc.list)
  })

  test('gives each key what the RFC says, __proto__ and constructor included', () => {
    const isRecord = value => Object(value) === value && !Array.isArray(value)
    function model(target, patch) {
      if (!isRecord(patch)) return patch
      const entries = new Map(isRecord(target) ? Object.entries(target) : [])
      for (const [key, value] of Object.entries(patch)) {
        if (value === null) entries.delete(key)
        else entries.set(key, model(entries.get(key), value))
      }
      return Object.fromEntries(entries)
    }
    check(json.value, json.record, (data, patch) =>
      isDeepStrictEqual(mergePatch(frozen(data), frozen(patch)), model(data, patch)),
    )
  })

  test('does shared parts once, and refuses a cycle', () => {
    const doubled = leaf => nested(40, leaf, inner => ({ l: inner, r: inner }))
    const data = doubled({ n: 1 })
    expect(mergePatch(data, doubled({ n: 1 })) === data).toBe(true)
    expect(diff(mergePatch(data, doubled({ n: null })), doubled({})).length).toBe(0)
    expect(diff(mergePatch({}, data), data).length).toBe(0)
    const ring = {}
    ring.next = ring
    expect(failure(() => mergePatch({}, ring)).code).toBe('limit')
    expect(mergePatch({}, nested(512, 1))).toEqual(nested(512, 1))
  })
})
