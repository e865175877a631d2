import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { runInNewContext } from 'node:vm'
import { transformSync } from 'esbuild'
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

describe('diff misses no change', () => {
  const secrets = new WeakMap()
  class Private {
    currency = 'EUR'
    #cents
    constructor(cents) {
      this.#cents = cents
    }
    get cents() {
      return this.#cents
    }
  }
  class Inheriting extends Private {}
  class Weak {
    currency = 'EUR'
    constructor(cents) {
      secrets.set(this, cents)
    }
  }
  class Unlisted {
    currency = 'EUR'
    constructor(cents) {
      Object.defineProperty(this, 'cents', { value: cents })
    }
  }
  class Closed {
    constructor(cents) {
      this.read = () => cents
    }
  }
  const withField = Base =>
    class extends Base {
      constructor(cents) {
        super(...(Base === Date ? [0] : []))
        this.cents = cents
      }
    }
  const withPrivate = Base =>
    class extends Base {
      #cents
      constructor(cents) {
        super(...(Base === Date ? [0] : []))
        this.#cents = cents
      }
      get cents() {
        return this.#cents
      }
    }
  const subclasses = [Array, Map, Set, Date].flatMap(Base => [withField(Base), withPrivate(Base)])
  const holders = [
    price => ({ price }),
    price => [0, price, 0],
    price => new Map([['k', price]]),
    price => new Map([[{ price }, 1]]),
    price => new Set([{ price }]),
    price => new Point(price, 0),
  ]

  test.each([Private, Inheriting, Weak, Unlisted, Closed, ...subclasses])('in hidden state: %#', Price => {
    const price = new Price(100)
    for (const hold of holders) {
      expect(diff(hold(price), hold(new Price(999))).map(({ op }) => op)).toEqual(['replace'])
      expect(diff(hold(price), hold(price))).toEqual([])
    }
  })

  test('in a private field that was compiled away', () => {
    const source = 'return class { unit = 1; #n; constructor(n) { this.#n = n } }'
    const Price = new Function(transformSync(source, { target: 'es2020', minify: true }).code)()
    expect(ops([new Price(1)], [new Price(2)])).toEqual(['replace 0'])
  })

  test('but finds none between instances that show all they have', () => {
    class Assigned extends Point {
      constructor(fields) {
        super(0, 0)
        Object.freeze(Object.assign(this, fields))
      }
    }
    const [Tagged, List] = [withField(Map), withField(Array)]
    const make = () => [new Assigned({ color: '#fff' }), new Tagged(1), new List(1)]
    expect(diff(make(), make())).toEqual([])
    expect(ops(Object.assign(new List(1), ['a']), Object.assign(new List(1), ['b']))).toEqual(['replace 0'])
  })

  test('in the sign of a zero', () => {
    expect(ops([new Map([[1, 0]]), new Point(0, 0)], [new Map([[1, -0]]), new Point(0, -0)]).length).toBe(2)
  })

  const owner = { rows: [] }
  owner.rows.push(owner)
  const fixed = make => Array.prototype.at.bind(range(5).map(make))
  test.each([
    ['instances', n => new Point(n, 0)],
    ['Maps', n => new Map([['n', n]])],
    ['Sets', n => new Set([{ n }])],
    ['typed arrays', n => Uint8Array.of(n)],
    ['rows that point into a cycle', n => new Point(n, owner)],
    ['private instances', fixed(n => new Private(n))],
    ['functions', fixed(n => () => n)],
  ])('%s in an array line up', (_name, make) => {
    const [long, short] = [range(5), range(3, 1)].map(list => list.map(n => make(n)))
    expect(ops(long, short)).toEqual(['remove 0', 'remove 3'])
  })
})

describe('objects from elsewhere', () => {
  test('another realm counts for nothing', () => {
    const source = n => `({ map: new Map([[1, { n: ${n} }]]), set: new Set([[${n}]]), at: new Date(${n}) })`
    const here = n => new Function(`return ${source(n)}`)()
    const foreign = runInNewContext(`[${source(1)}]`)
    expect(diff(foreign, [here(1)])).toEqual([])
    expect(ops(foreign, [here(2)])).toEqual(['replace 0.map', 'replace 0.set', 'replace 0.at'])
    expect(patch(foreign, diff([here(1)], [])).length).toBe(0)
  })

  test('a Map that keeps its entries elsewhere is compared by them', () => {
    class Overlay extends Map {
      #entries
      constructor(n) {
        super()
        this.#entries = new Map([['n', n]])
      }
      entries() {
        return this.#entries.entries()
      }
      [Symbol.iterator]() {
        return this.entries()
      }
    }
    expect(ops([new Overlay(1)], [new Overlay(2)])).toEqual(['replace 0'])
    expect(diff([new Overlay(1), new Overlay(2)], [new Overlay(1), new Map([['n', 2]])])).toEqual([])
  })

  test('a React element is one whole, and a component is itself alone', () => {
    const element = (type, props) => {
      const fiber = {}
      fiber.alternate = fiber
      return { $$typeof: Symbol.for('react.transitional.element'), type, key: null, props, _owner: fiber }
    }
    const lazy = () => ({ $$typeof: Symbol.for('react.lazy'), _payload: {} })
    const link = href => element('a', { href, children: [element('b', {})] })
    expect(diff({ icon: link('/a') }, { icon: link('/a') })).toEqual([])
    expect(ops({ icon: link('/a') }, { icon: link('/b') })).toEqual(['replace icon'])
    expect(ops([element('a', {}), lazy()], [element('b', {}), lazy()])).toEqual(['replace 0', 'replace 1'])
  })
})

describe('large values', () => {
  test('Sets and Maps in different orders are paired without trying every pair', () => {
    let reads = 0
    const row = id => Object.defineProperty({}, 'id', { enumerable: true, get: () => ++reads && id })
    const setOf = ids => new Set(ids.map(row))
    const mapOf = ids => new Map(ids.map(id => [{}, row(id)]))
    const shuffled = range(2000).map(id => (id * 777) % 2000)
    for (const make of [setOf, mapOf]) {
      expect(diff(make(range(2000)), make(shuffled))).toEqual([])
      expect(diff(make(range(2000, 1)), make(shuffled)).length).toBe(1)
      expect(patch(make(range(2000)), [{ op: 'replace', path: [], before: make(shuffled), after: 1 }])).toBe(
        1,
      )
    }
    expect(reads).toBeLessThan(2000 * 24 + 1)
  })

  test('each member of a Set needs a partner of its own', () => {
    expect(diff(new Set([[1], [1], [2]]), new Set([[1], [2], [2]])).length).toBe(1)
    expect(diff(new Set([[1], [1], [2]]), new Set([[2], [1], [1]]))).toEqual([])
  })

  test.each([
    ['objects', inner => ({ l: inner, r: inner })],
    ['arrays', inner => [inner, inner]],
    [
      'Sets',
      inner =>
        new Set([
          [inner, 1],
          [inner, 2],
        ]),
    ],
    ['instances', inner => new Point(inner, inner)],
  ])('%s that share their parts are not walked along every path', (_name, wrap) => {
    const doubled = leaf => nested(40, leaf, wrap)
    expect(diff(doubled(1), doubled(1))).toEqual([])
    const changes = diff(doubled(1), doubled(2))
    expect(changes.length).toBeGreaterThan(0)
    expect(diff(patch(doubled(1), changes), doubled(2)).length).toBe(0)
  })

  test('a shared part gives its changes under each of its keys', () => {
    const both = n => Array(2).fill({ list: range(1000), n })
    expect(ops(both(1), both(2))).toEqual(['replace 0.n', 'replace 1.n'])
  })

  test('patch splices a long array anywhere', () => {
    const expected = range(3000)
    const seeds = fc.sample(fc.noBias(fc.nat()), { seed: 1, numRuns: 40_000 })
    const changes = seeds.map((seed, n) => {
      const op = n > 25_000 && n % 8 ? 'remove' : n % 5 ? 'add' : 'replace'
      const position = n % 3 ? seed % expected.length : n % 2 ? 0 : expected.length - (op === 'add' ? 0 : 1)
      const [before] = expected.splice(position, op === 'add' ? 0 : 1, ...(op === 'remove' ? [] : [-n]))
      return { op, path: [position], before, after: -n }
    })
    expect(isDeepStrictEqual(patch(frozen(range(3000)), changes), expected)).toBe(true)
  })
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
