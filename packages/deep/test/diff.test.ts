import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { COPY } from 'lensmith'
import { diff, patch } from 'lensmith/deep'
import { describe, expect, test } from 'vitest'
import { anything, bare, check, failure, frozen, holed, json, nested, Point } from './support.js'

const range = (length, start = 0) => Array.from({ length }, (_, i) => start + i)
const ops = (a, b) => diff(a, b).map(({ op, path }) => `${op} ${path.join('.')}`)

describe('diff', () => {
  test('tells a key that holds undefined from an absent one, but not a hole from undefined', () => {
    expect(diff({ a: undefined }, { b: undefined })).toStrictEqual([
      { op: 'remove', path: ['a'], before: undefined },
      { op: 'add', path: ['b'], after: undefined },
    ])
    expect(diff(holed(1, 3), [1, undefined, 3])).toEqual([])
  })

  test('replaces a root, and a container that changes its kind or prototype', () => {
    expect(diff(1, undefined)).toStrictEqual([{ op: 'replace', path: [], before: 1, after: undefined }])
    expect(ops({ a: [], b: {} }, { a: {}, b: bare({}) })).toEqual(['replace a', 'replace b'])
  })

  test('compares other objects by content, and replaces them whole', () => {
    const leaves = n => [new Date(n), new Map([[1, n]]), new Set([n]), Uint8Array.of(n), new Point(n, 0)]
    expect(diff(leaves(1), leaves(1))).toEqual([])
    expect(ops(leaves(1), leaves(2))).toEqual(range(5).map(i => `replace ${i}`))
  })

  test('never takes two instances with private state to be equal', () => {
    class Sealed {
      #value
      constructor(value) {
        this.#value = value
      }
      read() {
        return this.#value
      }
    }
    class Labelled extends Sealed {
      label = 'same';
      [COPY]() {
        return new Labelled(this.read())
      }
    }
    expect(ops([new Sealed(1), new Labelled(1)], [new Sealed(2), new Labelled(2)])).toEqual([
      'replace 0',
      'replace 1',
    ])
  })

  test('sees symbol keys', () => {
    const tag = Symbol('tag')
    expect(diff([{ [tag]: 1 }], [{ [tag]: 2 }])).toEqual([
      { op: 'replace', path: [0, tag], before: 1, after: 2 },
    ])
  })

  test('edits items in place, and follows those that have shifted', () => {
    const row = (id, done = false) => ({ id, name: `row ${id}`, done })
    expect(ops([row(1), row(2), row(3)], [row(1, true), row(2), row(3, true)])).toEqual([
      'replace 0.done',
      'replace 2.done',
    ])
    expect(ops([row(1), row(2)], [row(2), row(3)])).toEqual(['remove 0', 'add 1'])
    expect(ops([row(1), row(2), row(3)], [row(0), row(1), row(2), row(3, true)])).toEqual([
      'add 0',
      'replace 3.done',
    ])
    expect(ops([1, 2, 3], [3, 2, 1])).toEqual(['replace 0', 'replace 2'])
  })

  test('follows a long shift in a long array', () => {
    const [a, b] = [range(30_000), range(30_000, 5000)]
    const changes = diff(a, b)
    expect(changes.length).toBe(10_000)
    expect(patch(a, changes)).toEqual(b)
  })

  test('pairs unrelated arrays by position', () => {
    const changes = diff(range(100_000), range(100_000, 100_000))
    expect(changes.length).toBe(100_000)
    expect(changes.every(({ op }) => op === 'replace')).toBe(true)
  })

  test('reads a leaf below many arrays a few times, not once for each', () => {
    let reads = 0
    const leaf = n => Object.defineProperty({}, 'n', { enumerable: true, get: () => ++reads && n })
    const tower = n => nested(500, leaf(n), inner => [n, inner, n])
    const stack = n => nested(500, leaf(n), inner => [inner])
    expect(diff(tower(1), tower(2)).length).toBe(1001)
    expect(diff(stack(1), stack(2)).length).toBe(1)
    expect(reads).toBeLessThan(40)
  })

  test('one insertion or removal is one change', () =>
    check(json.list, json.value, fc.nat(), (short, item, seed) => {
      const long = structuredClone(short).toSpliced(seed % (short.length + 1), 0, item)
      expect([...diff(short, long), ...diff(long, short)].map(({ op }) => op)).toEqual(['add', 'remove'])
    }))

  test('n removals are n changes, however items repeat', () =>
    check(fc.array(fc.tuple(fc.nat(3), fc.boolean()), { size: 'medium' }), marked => {
      const [long, short] = [marked, marked.filter(([, stays]) => stays)].map(list => list.map(([n]) => n))
      expect(diff(long, short).length).toBe(long.length - short.length)
      expect(diff(short, long).length).toBe(long.length - short.length)
    }))
})

describe('patch', () => {
  test.each([
    ['a changed value', { op: 'replace', path: ['o', 'n'], before: 2, after: 3 }, ['o', 'n']],
    ['a changed container', { op: 'remove', path: ['o'], before: {} }, ['o']],
    ['an absent key', { op: 'remove', path: ['o', 'x'] }, ['o', 'x']],
    ['a taken key', { op: 'add', path: ['o', 'n'], after: 1 }, ['o', 'n']],
    ['an absent parent', { op: 'add', path: ['x', 'y', 'z'], after: 1 }, ['x']],
    ['a leaf as parent', { op: 'add', path: ['point', 'z'], after: 1 }, ['point', 'z']],
    ['a position past the end', { op: 'add', path: ['list', 2], after: 1 }, ['list', 2]],
    ['a negative position', { op: 'remove', path: ['list', -1] }, ['list', -1]],
    ["an array's length", { op: 'replace', path: ['list', 'length'], after: 0 }, ['list', 'length']],
    ['an inherited __proto__', { op: 'add', path: ['__proto__', 'x'], after: 1 }, ['__proto__']],
    [
      'an inherited constructor',
      { op: 'add', path: ['constructor', 'prototype', 'x'], after: 1 },
      ['constructor'],
    ],
    ['a changed root', { op: 'replace', path: [], before: 1, after: 2 }, []],
  ])('%s is a conflict', (_name, change, at) => {
    const data = frozen({ o: { n: 1 }, list: [1], point: new Point(1, 2) })
    expect(failure(() => patch(data, [change]))).toEqual({ code: 'conflict', at })
  })

  test('each change sees the ones before it, and none is changed itself', () => {
    const changes = frozen([
      { op: 'add', path: ['list'], after: ['b'] },
      { op: 'add', path: ['list', 0], after: { n: 1 } },
      { op: 'replace', path: ['list', '0', 'n'], after: 2 },
      { op: 'add', path: ['list', 2], after: 'c' },
      { op: 'replace', path: ['list'], before: [{ n: 2 }, 'b', 'c'], after: 'done' },
    ])
    expect(patch({}, changes.slice(0, -1))).toEqual({ list: [{ n: 2 }, 'b', 'c'] })
    expect(patch({}, changes)).toEqual({ list: 'done' })
  })

  test('changes that come to nothing give the input back', () => {
    const data = { list: [1, 2] }
    const changes = [
      { op: 'remove', path: ['list', 0] },
      { op: 'add', path: ['list', 0], after: 1 },
    ]
    expect(patch(data, changes)).toBe(data)
  })

  test('takes a path of 512 keys and no more', () => {
    const [a, b] = [nested(512, 1), nested(512, 2)]
    expect(patch(a, diff(a, b))).toEqual(b)
    expect(failure(() => patch(a, [{ op: 'remove', path: Array(513).fill('next') }])).code).toBe('limit')
  })

  test('edits an array as splice does, in any order of positions', () =>
    check(fc.array(fc.tuple(fc.constantFrom('add', 'remove', 'replace'), fc.nat())), edits => {
      const expected = range(12)
      const changes = edits.map(([op, seed], n) => {
        const [position, after] = [seed % expected.length, `new ${n}`]
        const [before] = expected.splice(position, op === 'add' ? 0 : 1, ...(op === 'remove' ? [] : [after]))
        return { op, path: [position], before, after }
      })
      expect(patch(frozen(range(12)), changes)).toEqual(expected)
    }))
})

describe('patch(a, diff(a, b)) equals b', () => {
  test('for any values', () =>
    check(anything, anything, (a, b) => isDeepStrictEqual(patch(a, diff(a, b)), b)))

  test('for JSON, after the changes have been through JSON', () =>
    check(fc.oneof(fc.tuple(json.list, json.list), fc.tuple(json.record, json.record)), ([a, b]) =>
      isDeepStrictEqual(patch(frozen(a), JSON.parse(JSON.stringify(diff(a, frozen(b))))), b),
    ))

  test('for long arrays of few distinct items', () => {
    const list = fc.array(fc.nat(9), { minLength: 500, maxLength: 900 })
    const lists = fc.sample(list, { seed: 1, numRuns: 10 })
    for (const [i, b] of lists.slice(1).entries()) expect(patch(lists[i], diff(lists[i], b))).toEqual(b)
  })
})

const stored = JSON.parse(readFileSync(new URL('stored-changes.json', import.meta.url), 'utf8'))

// Users keep changes in databases. Add to this file, and never edit or regenerate what is in it.
describe.each(stored)('stored changes: $name', ({ a, b, changes }) => {
  test('still open', () => expect(JSON.stringify(patch(a, changes))).toBe(JSON.stringify(b)))
  test('are still what diff writes', () => expect(JSON.stringify(diff(a, b))).toBe(JSON.stringify(changes)))
})
