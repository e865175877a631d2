// Random data and random lenses over the same few keys, so that lenses often hit.
import fc from 'fast-check'

export class Point {
  constructor(fields) {
    Object.assign(this, fields)
  }
  get c() {
    return this.b
  }
}

export class List extends Array {}

/** A value object, which a search meets but does not enter. */
export class Amount extends Point {
  toJSON() {
    return 'amount'
  }
}

/** Its instances inherit defaults, as protobuf messages do. */
export class Message {}
Object.assign(Message.prototype, { a: 1, b: Object.freeze({ a: 'new' }) })

export function deepFreeze(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value
  if (value instanceof Map || value instanceof Set) {
    for (const method of ['set', 'add', 'delete', 'clear']) {
      Object.defineProperty(value, method, { value: () => fail('The input was changed') })
    }
    value.forEach(deepFreeze)
  }
  Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

function fail(message) {
  throw new Error(message)
}

const often = (weight, arbitrary) => ({ weight, arbitrary })
const object = (keys, values) =>
  fc.array(fc.tuple(fc.constantFrom(...keys), values), { maxLength: 4 }).map(Object.fromEntries)

function nested(depth, leaf, containers) {
  if (depth === 0) return leaf
  const inner = nested(depth - 1, leaf, containers)
  return fc.oneof(often(depth > 2 ? 1 : 6, leaf), ...containers(inner))
}

const jsonContainers = inner => [
  often(8, object(['a', 'a', 'b', 'b', 'c', '0', 'A_', '__proto__', 'constructor'], inner)),
  often(5, fc.array(inner, { maxLength: 3 })),
]

export const json = nested(4, fc.constantFrom(0, 1, 1, 2, 'x', '', true, null), jsonContainers).map(
  deepFreeze,
)

const leaves = fc.constantFrom(0, 1, 1, 2, -0, NaN, 'x', true, null, undefined, Math.max, new Date(0))

export const anyData = nested(4, leaves, inner => [
  ...jsonContainers(inner),
  often(
    1,
    object(['a', 'b'], inner).map(fields => new Point(fields)),
  ),
  often(
    1,
    object(['a', 'b'], inner).chain(fields =>
      fc.constantFrom(new Amount(fields), Object.assign(new Message(), fields)),
    ),
  ),
  often(
    1,
    object(['a', 'b'], inner).map(fields => Object.assign(Object.create(null), fields)),
  ),
  often(
    1,
    object(['a', 'b'], inner).map(fields => new Map(Object.entries(fields))),
  ),
  often(
    1,
    fc.oneof(
      fc.array(inner, { maxLength: 3 }).map(items => new Set(items)),
      inner.map(item => List.of(item)),
    ),
  ),
  often(1, fc.sparseArray(inner, { maxLength: 3 })),
]).map(deepFreeze)

/** `fields` amid so many other keys, a symbol and `__proto__` among them. */
export function widened(fields, width) {
  const padding = Array.from({ length: width }, (_item, i) => [`k${i}`, i])
  return Object.fromEntries([
    ['k', 0],
    ...Object.entries(fields),
    ['__proto__', 1],
    [Symbol.for('mark'), 2],
    ...padding,
  ])
}

const wide = inner =>
  fc
    .tuple(fc.record({ a: inner, b: fc.nat(2) }), fc.constantFrom(30, 31, 32, 33, 34, 1030))
    .map(args => widened(...args))

/** Objects that are copied in the faster ways. */
export const wideData = wide(wide(fc.nat(2))).map(deepFreeze)

/** What the sources below refer to. `given` hides a value from the compiler. */
export const PRELUDE = `
  import {
    _, REMOVE, all, alongside, and, append, assign, checked, concat, convert, convertAsync, custom, debug, descendants,
    each, ensure, entry, exists, filtering, first, forceOver, forceSet, get, getAll, getAndUpdate, index, indifferent, iso,
    keyOr, locate, matching, or, over, own, parsePath, path, pick, pipe, pointer, pop, recursive, remove, required, set,
    slice, some, someLast, star, update, view, whereKey,
  } from 'lensmith'
  import { jsonPath } from 'lensmith/jsonpath'
  const given = value => value
  const fallback = Object.freeze({ a: 1 })
  const schema = { '~standard': { validate: v => (v === 2 || v?.a === 'new' ? { issues: [{ message: 'no' }] } : { value: v === 'x' ? 0 : v }) } }
  const boxed = { name: 'boxed', get: s => s?.b, set: (s, b) => ({ ...s, b }), remove: () => 'removed' }
  const under = (key, lens) => path('a', key).to(lens)
  const equalTo = expected => filtering(v => v === expected)
`

const maybeGiven = (...sources) =>
  fc.constantFrom(...sources, ...sources, ...sources.map(source => `given(${source})`))
const key = maybeGiven(
  "'a'",
  "'a'",
  "'a'",
  "'b'",
  "'b'",
  "'c'",
  '0',
  '0',
  '1',
  '-1',
  '4',
  '-4',
  "'0'",
  "'length'",
  "'__proto__'",
  "'constructor'",
)
const call = (name, ...args) => fc.tuple(...args).map(sources => `${name}(${sources.join(', ')})`)
const list = (item, maxLength) => fc.array(item, { minLength: 1, maxLength }).map(items => items.join(', '))
const leafPattern = maybeGiven('_', '1', "'x'", 'null', 'undefined', 'NaN', '0', 'v => typeof v === "object"')
const pattern = fc.oneof(
  leafPattern,
  leafPattern.map(p => `{ a: ${p} }`),
  leafPattern.map(p => `[${p}]`),
  maybeGiven('{}', '{ a: { b: _ } }', '[_, _]', '{ constructor: undefined }', "{ ['__proto__']: _ }"),
)
const bound = maybeGiven('undefined', '0', '1', '-1', '2')

export const keyStep = fc.oneof(often(3, call('path', key)), often(1, call('path', key, key)))

const step = fc.oneof(
  often(10, keyStep),
  often(
    8,
    fc.constantFrom(
      'star()',
      'star()',
      'all()',
      'some()',
      'someLast()',
      'first()',
      'descendants()',
      'path()',
    ),
  ),
  often(2, call('matching', pattern)),
  // Steps whose rules show only in company: a guard that ends a search, and removals that shift indices.
  often(
    2,
    fc
      .constantFrom('matching({})', 'matching(given(_))', 'matching(given({}))', 'filtering(Boolean)')
      .map(guard => `descendants().to(${guard}, path('c'))`),
  ),
  often(
    1,
    fc
      .constantFrom('path()', "keyOr('a', fallback)")
      .map(first => `alongside(${first}.to(path(0)), ${first}.to(first()), path(-1))`),
  ),
  often(2, call('keyOr', key, fc.constantFrom('fallback', '0', 'null'))),
  often(
    3,
    fc.oneof(
      call('own', key),
      call('index', maybeGiven('0', '1', '-1')),
      call('entry', key),
      call('indifferent', key),
      call('slice', bound, bound, bound),
    ),
  ),
  often(
    6,
    fc.constantFrom(
      'filtering(v => v !== 1)',
      'equalTo(given(1))',
      "whereKey(key => key !== 'b' && key !== 1)",
      "star().to(whereKey(key => key === 'a' || key === 0))",
      'iso(v => [v], list => list?.[0])',
      'checked(schema)',
      'custom(boxed)',
      "debug('log')",
      'path(s => s.a[0])',
      "path(s => s[given('a')])",
      'path(given(s => s.a.b))',
      'path(given(s => s))',
      "pointer('/a/0')",
      "pointer('/-')",
      "pointer('/b')",
      "parsePath('*.a')",
    ),
  ),
  often(
    2,
    fc
      .constantFrom(
        '$.a',
        '$[0]',
        '$..a',
        '$..*',
        '$[0,0,-1]',
        "$['a','b'].*",
        '$[?@.a]',
        '$[?@ > 0 && @ != $.a]',
        '$..[?!@..b || count(@.*) == 1]',
        '$[?length(@) >= 1][::-1]',
        '$[?value(@..a) == @[0]]',
        '$[?match(@, "x?")]',
      )
      .map(query => `jsonPath(${JSON.stringify(query)})`),
  ),
)

const RECURSIONS = [
  (a, b) => `or(star().to(self), ${a}, ${b})`,
  (a, b) => `or(${a}, path('a').to(self), ${b})`,
  (a, b) => `or(star().to(self, ${a}), ${b})`,
  (a, b) => `or(alongside(path('a').to(self), path('b').to(self, ${a})), ${b})`,
  (a, b) => `pick({ x: ${a} }, { y: some().to(self), z: ${b} })`,
]

function lensOfDepth(depth) {
  const inner = depth > 0 && lensOfDepth(depth - 1)
  const part = !inner
    ? step
    : fc.oneof(
        often(10, step),
        often(3, call('or', list(inner, 3))),
        often(3, call('alongside', list(inner, 3))),
        often(3, call('each', list(inner, 3))),
        often(1, call('and', list(inner, 2))),
        often(
          1,
          inner.map(lens => `and(${lens}, ${lens})`),
        ),
        often(2, call('required', inner)),
        often(1, call('under', key, inner)),
        often(
          2,
          fc.tuple(inner, inner, inner).map(([a, b, c]) => `pick({ a: ${a} }, { b: ${b}, c: ${c} })`),
        ),
        often(
          1,
          fc
            .tuple(keyStep, inner, inner)
            .map(([shared, a, b]) => `pick({ a: ${shared}.to(${a}), b: ${shared}.to(${b}) })`),
        ),
        often(
          2,
          fc
            .tuple(fc.constantFrom(...RECURSIONS), step, step)
            .map(([body, a, b]) => `recursive(self => ${body(a, b)})`),
        ),
      )
  return fc.oneof(part, call('concat', list(part, 3)))
}

/** The source of a lens. */
export const lensSource = fc.oneof(
  often(3, lensOfDepth(0)),
  often(6, lensOfDepth(1)),
  often(1, lensOfDepth(2)),
)
