// Value objects, Immutable.js and inherited keys, with the libraries that have them.
import { Binary, ObjectId, UUID } from 'bson'
import dayjs from 'dayjs'
import Decimal from 'decimal.js'
import * as Immutable from 'immutable'
import { diff, patch, toPlain } from 'lensmith/deep'
import { DateTime, Duration } from 'luxon'
import protobuf from 'protobufjs'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, test } from 'vitest'
import { waysOf } from './ways.js'

const WAYS = await waysOf('value-calls.js')

/** Each makes a new value from a digit. */
const VALUES = Object.entries({
  Decimal: n => new Decimal(`12.3${n}`),
  ObjectId: n => new ObjectId(`0123456789abcdef0123456${n}`),
  UUID: n => new UUID(`01234567-89ab-4def-8123-456789abcde${n}`),
  Binary: n => new Binary(Uint8Array.of(n)),
  Dayjs: n => dayjs(n),
  "Luxon's DateTime": n => DateTime.fromMillis(n),
  "Luxon's Duration": n => Duration.fromMillis(n),
  PlainDate: n => Temporal.PlainDate.from(`2024-01-0${n}`),
  Instant: n => Temporal.Instant.fromEpochMilliseconds(n),
  ZonedDateTime: n => Temporal.ZonedDateTime.from(`2024-01-0${n}T12:00[Europe/Oslo]`),
})

const Point = Immutable.Record({ n: 0 })
const COLLECTIONS = Object.entries({
  Map: n => Immutable.Map({ n }),
  OrderedMap: n => Immutable.OrderedMap({ n }),
  List: n => Immutable.List([n]),
  Set: n => Immutable.Set([n]),
  Stack: n => Immutable.Stack([n]),
  'an endless Seq': n => Immutable.Range(n, Infinity).filter(Boolean),
  Record: n => Point({ n }),
})

const Reading = protobuf
  .parse('message Reading { optional int32 n = 1; } message Total { optional int64 n = 1; }')
  .root.lookupType('Reading')
const Total = Reading.root.lookupType('Total')

class Span {
  ms = 5
  toJSON() {
    return this.ms
  }
}

function codeOf(run) {
  try {
    run()
  } catch (error) {
    return error.code ?? error
  }
}

describe.each(WAYS)('%s', (_way, calls) => {
  describe.each([...VALUES, ...COLLECTIONS])('%s', (_name, make) => {
    test('is met by a search, but not entered', () => {
      const value = make(1)
      const data = { count: 1, list: [value] }
      expect(calls.everything(data).map(found => found === value)).toEqual([false, false, false, true])
      expect([calls.everything(value).length, calls.hasNumber(value)]).toEqual([1, false])
      expect(calls.replaced(data, found => found === value, 'new').list).toEqual(['new'])
      const [doubled, thinned] = [calls.doubled(data), calls.withoutNumbers(data)]
      expect([doubled.count, doubled.list === data.list]).toEqual([2, true])
      expect([thinned.count, thinned.list === data.list]).toEqual([undefined, true])
    })
  })

  test.each(VALUES)('and() compares %s by value', (_name, make) => {
    expect([1, 2].map(n => calls.agree({ a: make(1), b: make(n) }))).toEqual([true, false])
  })

  test('path and star enter a value object, after a search too', () => {
    const time = DateTime.fromMillis(5)
    expect([calls.read(time, 'ts'), calls.children(new Span())]).toEqual([5, [5]])
    expect(calls.placesOf({ time }, 'ts')).toEqual([['time', 'ts']])
    expect(calls.placesOf({ time }, 'year')).toEqual([['time', 'year']])
    const span = Object.assign(new Span(), { inner: { ms: 6 } })
    expect(calls.queried({ span })).toEqual([5])
    expect(calls.starred({ span })).toEqual([span])
    expect(calls.doubledByQuery({ n: 1, span })).toEqual({ n: 2, span })
  })

  test('a search enters whatever else has a toJSON', () => {
    const withJson = toJSON => Object.assign(Object.create({ toJSON }), { n: 1 })
    const refuse = () => {
      throw new Error('not for the wire')
    }
    const samples = [
      Reading.create({ n: 1 }),
      withJson(refuse),
      withJson('no method'),
      { n: 1, toJSON: () => 'a literal' },
      Object.assign(Object.create(null), { n: 1, toJSON: () => 'no class' }),
    ]
    expect(calls.doubled(samples).map(({ n }) => n)).toEqual([2, 2, 2, 2, 2])
  })

  test('a search does not serialize a Buffer', () => {
    let serialized = 0
    const bytes = Object.assign(Buffer.of(1), { toJSON: () => serialized++ })
    expect([calls.hasNumber({ bytes }), serialized]).toEqual([false, 0])
  })

  test.each(COLLECTIONS)('Immutable.js: %s has no children, and a write is blocked', (_name, make) => {
    const data = make(1)
    const keys = Object.keys(data)
    expect(calls.children(data)).toEqual([])
    for (const [name, assign] of Object.entries(calls.assignments))
      expect([name, codeOf(() => assign(data, 2))]).toEqual([name, 'blocked'])
    expect(codeOf(() => calls.removeKey(data, keys[0]))).toBe('blocked')
    expect(Object.keys(data)).toEqual(keys)
  })

  test('custom reaches into an Immutable.js collection, and path reads a record', () => {
    for (const map of [Immutable.Map({ n: 2 }), Point({ n: 2 })])
      expect(calls.throughCustom({ map }).map.toJS()).toEqual({ n: 4 })
    expect(calls.read(Point({ n: 2 }), 'n')).toBe(2)
  })

  test("a key of the data does not pass for Immutable.js's mark", () => {
    const marked = { '@@__IMMUTABLE_ITERABLE__@@': true, '@@__IMMUTABLE_RECORD__@@': true, n: 1 }
    const samples = [marked, Object.assign(Reading.create(), marked)]
    expect(calls.doubled(samples).map(({ n }) => n)).toEqual([2, 2])
  })

  test.each(Object.entries({ ...calls.assignments, ...calls.guardedAssignments }))(
    '%s makes a protobuf default an own key',
    (_name, assign) => {
      const before = Reading.create()
      const after = assign(before, 0)
      expect([before, after].map(message => [...Reading.encode(message).finish()])).toEqual([[], [8, 0]])
      expect(after.constructor).toBe(before.constructor)
      expect(assign(after, 0)).toBe(after)
    },
  )

  test.each(Object.entries(calls.assignments))('%s does so with an object for a default', (_name, assign) => {
    const before = Total.create()
    expect([typeof before.n, ...Total.encode(assign(before, before.n)).finish()]).toEqual(['object', 8, 0])
  })

  test.each(Object.entries(calls.idleWrites))('%s leaves an inherited key inherited', (_name, write) => {
    const data = Object.create({ n: { inner: 1 } })
    expect(write(data)).toBe(data)
  })

  test('the same value is no change to an inherited accessor, nor to a built-in', () => {
    class Fixed {
      get n() {
        return 0
      }
    }
    class Failure extends Error {}
    Failure.prototype.n = 0
    const { own: _own, ...assignments } = calls.assignments
    for (const data of [new Fixed(), new Failure(), Point()])
      for (const assign of Object.values(assignments)) expect(assign(data, 0)).toBe(data)
  })
})

describe('diff', () => {
  test.each(VALUES)('compares %s by value, and replaces it whole', (_name, make) => {
    expect(diff({ at: make(1) }, { at: make(1) })).toEqual([])
    const changes = diff({ at: make(1) }, { at: make(2) })
    expect(changes.map(({ op, path }) => [op, path])).toEqual([['replace', ['at']]])
    expect(String(patch({ at: make(1) }, changes).at.toJSON())).toBe(make(2).toJSON())
    expect(codeOf(() => patch({ at: make(3) }, changes))).toBe('conflict')
  })

  test.each(VALUES)('lines up reloaded rows that hold %s, and pairs them in a Set', (_name, make) => {
    const rows = (...digits) => digits.map(n => ({ id: make(n) }))
    expect(diff(rows(1, 2, 3, 4), rows(5, 2, 4, 6)).map(({ op, path }) => `${op} ${path}`)).toEqual([
      'replace 0,id',
      'remove 2',
      'add 3',
    ])
    expect(diff(new Set([make(1), make(2)]), new Set([make(2), make(1)]))).toEqual([])
  })

  test('takes an ObjectId for an identity', () => {
    const row = (n, paid) => ({ _id: new ObjectId(String(n).repeat(24)), paid })
    const changes = diff([row(1, false), row(2, false)], [row(2, true)], { identify: ({ _id }) => _id })
    expect(changes.map(({ op, path }) => `${op} ${path}`)).toEqual(['remove 0', 'replace 0,paid'])
  })

  test("does not mind a cache that one side's equals method ignores", () => {
    const used = DateTime.fromMillis(5)
    expect(used.weekNumber).toBe(1)
    expect(diff(used, DateTime.fromMillis(5))).toEqual([])
  })

  test('misses no change that the JSON, or the equals method, hides', () => {
    class Secret {
      #text
      constructor(text) {
        this.#text = text
      }
      toJSON() {
        return this.#text.length
      }
    }
    const hidden = unit => Object.defineProperty(new Span(), 'unit', { value: unit })
    const pairs = [
      [dayjs(5), dayjs(5).locale({ name: 'other' }, null, true)],
      [DateTime.fromMillis(5, { locale: 'en' }), DateTime.fromMillis(5, { locale: 'de' })],
      [new Decimal(0), new Decimal(-0)],
      [new Secret('a'), new Secret('b')],
      [hidden('s'), hidden('ms')],
      [new Span(), new (class extends Span {})()],
    ]
    expect(pairs.map(([a, b]) => diff(a, b).length)).toEqual(pairs.map(() => 1))
    expect(diff(hidden('s'), hidden('s'))).toEqual([])
  })

  test.each(COLLECTIONS)('replaces %s of Immutable.js whole, and toPlain leaves it', (_name, make) => {
    const [before, after] = [make(1), make(2)]
    const changes = diff({ at: before }, { at: after })
    expect(changes.map(({ path }) => path)).toEqual([['at']])
    expect(patch({ at: before }, changes).at === after).toBe(true)
    expect(toPlain(before) === before).toBe(true)
  })

  test('gives changes that fit an Immutable.js collection which was built again', () => {
    const changes = diff({ at: Immutable.Map({ n: 1 }) }, { at: null })
    expect(patch({ at: Immutable.Map({ n: 1 }) }, changes)).toEqual({ at: null })
    expect(codeOf(() => patch({ at: Immutable.Map({ n: 2 }) }, changes))).toBe('conflict')
  })
})
