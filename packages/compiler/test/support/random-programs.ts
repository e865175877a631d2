// Random programs around a few lenses: what they test is scope, grouping, and the order of effects.
import fc from 'fast-check'

const IMPORTS = `import { _, exists, filtering, forceOver, forceSet, get, keyOr, matching, or, over, parsePath, path, pick, recursive, remove, set, star, update } from 'lensmith'
  import { compile } from 'lensmith/jit'`

export const LENS_MODULE = `${IMPORTS}
  export const plain = path('a')
  export var built = path('b').to(filtering(value => value !== 2))
  export let swapped = path('a')
  export const swap = () => (swapped = path('b'))
  export const cell = (row, column) => path('a', column, row)
  export const under = (key, lens, _unused) => path(key).to(lens, or(lens, path()))
  export function having(pattern, key) { return star().to(matching(pattern), path(key)) }
  export const equalTo = expected => star().to(filtering(value => value === expected))
  export const asserted = { x: path('b'), deep: { at: (key: string) => path('b', key) }, both(k) { return this.deep.at('a').to(path(k)) } } as const
  export const frozen = Object.freeze({ x: plain, list: Object.freeze([path('a', 'b'), built]) })
  export const open = { x: path('a') }
  export const annotated: Record<'x', unknown> = { x: path('a') } as const
  export const reopen = () => [open, annotated].forEach(group => Object.assign(group, { x: path('b') }))
  export const A = 'a', KEYS = [A, 'b'] as const, NAMES = { b: 'b' } as const, OPTIONS = { strict: true } as const
  export enum Key { A = 'a', B = 'b', Zero = 0, One }
  export const wider = { ...asserted, [Key.A]: path(...KEYS, Key.B) } as const
  export const panel = (name, other) => ({ x: path(name, 'a'), y: path('b', other), at: key => path(name, key) })
  export function stepwise(first, second) { const root = path(first), spare = path('a', second); return root.to(path(Key.A)) }
  export const noisy = (key, note) => { const noted = note(key); return path(key, 'b') }
  export const either = (isFirst, key) => (isFirst ? path('a', key) : path('a', 'b').to(star()))
  export const chosen = String(plain).length > 99 ? plain : built
  export const ready = key => compile(path('b', key))`

const PRELUDE = `${IMPORTS}
  import { asserted, built, cell, equalTo, frozen, having, open, plain, reopen, swap, swapped, under } from './lenses'
  import { A, annotated, chosen, either, Key, KEYS, NAMES, noisy, OPTIONS, panel, ready, stepwise, wider } from './lenses'
  import * as lenses from './lenses'
  export const log: unknown[] = []
  const tasks: (() => Promise<unknown>)[] = []
  const data = JSON.parse('{"a":{"a":{"n":1,"a":1},"b":{"n":2,"b":[2]}},"b":{"a":{"n":1,"b":3},"b":2}}')
  const see = value => (log.push(typeof value === 'function' ? 'function' : value), value)
  const boom = () => { throw new Error('boom ' + log.length) }
  const wanted = { n: 1 }, box: any = { key: 'a' }, fixed = 'b'
  let key = 'a'
  const stir = () => { wanted.n = 3 - wanted.n; return key = key === 'a' ? 'b' : 'a' }
  const later = () => Promise.resolve().then(stir)
  const local = path('a', 'b'), group = { x: path('b', 'a'), at: k => path('a', k) }, { x: taken } = asserted
  const fields = { a: local, b: path('b', key) }, list = ['b', key], shifting = ['a'], made = panel('b', key)
  const handed = { x: path('a') } as const
  const shift = (group = handed) => { group.x = path('b'); shifting.unshift('b') }
  const other = path('b', 'b')`

const ENDING = `export const done = (async () => {
  for (const task of tasks) log.push(await task().catch(error => error.name + ': ' + error.message))
})()`

const text = (parts, ...holes) =>
  fc.tuple(...holes).map(values => parts.map((part, i) => part + (values[i] ?? '')).join(''))
const often = (weight, arbitrary) => ({ weight, arbitrary })

const key = fc.oneof(
  often(
    12,
    fc.constantFrom(
      "'a'",
      "'b'",
      'key',
      'fixed',
      'box.key',
      "see('a')",
      "see('b')",
      'stir()',
      'await later()',
      'A',
      'Key.B',
      'NAMES[Key.B]',
    ),
  ),
  often(
    2,
    fc.constantFrom(
      'see(1.5)',
      'see(undefined)',
      'box.none',
      'box.none.key',
      'boom()',
      "see(s => (see('selected'), s.a.b))",
    ),
  ),
)
const pattern = fc.constantFrom(
  'wanted',
  '{ n: wanted.n }',
  'see({ n: 1 })',
  '{ n: see(1), a: _ }',
  '{ n: (stir(), 2) }',
)
const test = fc.constantFrom('see(true)', 'see(0)', "stir() === 'a'", "key === 'b'", 'true')
const LENS_NAMES =
  'plain built swapped local taken group.x asserted.x frozen.x frozen.list[1] open.x lenses.plain lenses.frozen.list[0] ' +
  'annotated.x handed.x wider.x wider[Key.A] made.x chosen'

function lensOfDepth(depth) {
  const leaves = [
    often(6, fc.constantFrom(...LENS_NAMES.split(' '))),
    text`path(${key})`,
    text`path(${key}, ${key})`,
    text`path(s => s[${key.filter(code => !code.includes('await'))}].a)`,
    text`keyOr(${key}, ${key})`,
    text`cell(${key}, ${key})`,
    text`having(${pattern}, ${key})`,
    text`equalTo(${key})`,
    text`group.at(${key})`,
    text`asserted.both(${key})`,
    text`star().to(matching(${pattern}))`,
    text`path(...${fc.constantFrom('KEYS', 'list', 'shifting', "[...KEYS, see('b')]")}, ${key})`,
    fc.constantFrom('A', 'Key.B', 'fixed', 'key').map(name => `parsePath(\`\${${name}}.a\`, OPTIONS)`),
    fc.constantFrom(
      'pick(fields)',
      'pick({ c: plain }, { ...fields })',
      'path(...KEYS).to(path(Key.B, Key.Zero))',
    ),
    text`panel(${key}, ${key}).${fc.constantFrom('x', 'y')}`,
    text`${fc.oneof(fc.constant('made'), text`panel(${key}, ${key})`)}.at(${key})`,
    text`stepwise(${key}, ${key})`,
    text`noisy(${key}, see)`,
    text`either(${test}, ${key})`,
    text`ready(${key})`,
  ]
  if (depth === 0) return fc.oneof(...leaves)
  const inner = lensOfDepth(depth - 1)
  return fc.oneof(
    often(4, inner),
    often(3, text`${inner}.to(${inner})`),
    text`or(${inner}, ${inner})`,
    often(2, text`(${test} ? ${inner} : ${inner})`),
    text`compile(${inner})`,
    text`under(${key}, ${inner}, ${key})`,
    text`pick({ a: ${inner} }, { b: ${inner} })`,
    text`recursive(self => or(${inner.filter(code => !code.includes('await'))}, star().to(self)))`,
  )
}

const lens = lensOfDepth(2)
const callback = fc.constantFrom('see', 'v => [see(v)]', 'see(v => [v])', '(stir(), see)', 'see', 'see(3)')
const change = fc.oneof(
  text`set(${lens}, ${key})`,
  text`over(${lens}, ${callback})`,
  text`forceOver(${lens}, ${callback}, ${key})`,
  text`remove(${lens})`,
)
const turn = fc.oneof(
  often(6, change),
  text`${fc.constantFrom('see(true)', 'see(false)', 'see(0)', 'stir()')} && ${change}`,
  text`stir() === 'a' ? ${change} : ${fc.oneof(change, fc.constantFrom('undefined', 'see'))}`,
  fc.constantFrom('see', 'null', 'see(1)'),
)
const site = fc.oneof(
  text`get(see(data), ${lens}, ${key})`,
  text`exists(data, ${lens})`,
  text`set(data, ${lens}, ${key})`,
  text`forceSet(data, ${lens}, ${key})`,
  text`over(data, ${lens}, ${callback})`,
  text`get(${lens})((stir(), data))`,
  text`${change}((stir(), data))`,
  often(2, text`update(data, ${turn}, ${turn}, ${turn})`),
)

/** Each gives `name` another value around `body`. `n` makes other names unique. */
const SCOPES = [
  (name, value, body) => `{ const ${name} = ${value}; ${body} }`,
  (name, value, body) => `{ ${body}; let ${name} = ${value} }`,
  (name, value, body) =>
    `{ let ${name} = ${value}; ${body}; ${name} = lenses.${name === 'path' ? 'cell' : 'built'} }`,
  (name, value, body) => `(function () { ${body}; if (key) { var ${name} = ${value} } })()`,
  (name, value, body) => `(function () { var ${name} = ${value}; ${body} })()`,
  (name, value, body) => `(${name} => { ${body} })(${value})`,
  (name, value, body) => `(({ x: [${name}] }) => { ${body} })({ x: [${value}] })`,
  (name, value, body) => `((run = () => { ${body} }) => { var ${name} = ${value}; run() })()`,
  (name, value, body) => `try { throw ${value} } catch (${name}) { ${body} }`,
  (name, value, body) => `for (const ${name} of [${value}]) { ${body} }`,
  (name, value, body) => `for (let ${name} = ${value}, i = 0; i < 1; i++) { ${body} }`,
  (name, value, body) => `switch (1) { case 1: const ${name} = ${value}; default: ${body} }`,
  (name, value, body) => `(class { static { var ${name} = ${value}; ${body} } })`,
  (name, _value, body) => `(function ${name}(again) { if (again !== tasks) return other; ${body} })(tasks)`,
  (name, _value, body) => `{ ${body}; function ${name}() { return other } }`,
  (name, value, body) => `({ method(${name}) { ${body} } }).method(${value})`,
  (name, _value, body) => `{ class Decorated { method(@((() => { ${body} })(), () => {}) ${name}) {} } }`,
]

/** These are allowed only at the top of a module. */
const TOP_SCOPES = [
  (name, value, body, n) =>
    `namespace N${n} { export const ${name} = ${value} }\nnamespace N${n} { ${body} }`,
  (name, value, body, n) =>
    `namespace N${n} { export const ${name} = ${value} }\nnamespace M${n} { ${body} }`,
  (name, value, body, n) =>
    `namespace N${n} { export let ${name} = ${value}; ${body} }\nN${n}.${name} = lenses.built`,
  (name, _value, body, n) => `enum E${n} { ${name} = 1, next = (() => { ${body}; return 2 })() }`,
]

/** A name, its other value, and a lens that is sure to use it. */
const shadow = fc.constantFrom(
  ['plain', 'other', 'plain'],
  ['local', 'other', 'local'],
  ['local', "lenses.cell('a', key)", 'local'],
  ['group', '{ x: other, at: k => lenses.cell(k, k) }', 'group.x'],
  ['path', 'lenses.equalTo', "path('a')"],
  ['cell', 'lenses.equalTo', "cell('a', 'b')"],
  ['fixed', "'a'", 'keyOr(fixed, 0)'],
  ['KEYS', "['b', 'a']", 'path(...KEYS)'],
  ['Key', "{ A: 'x' }", 'wider[Key.A]'],
  ['local', "key === 'a' ? other : lenses.cell('a', key)", 'local'],
)
const within = (scopes, body) =>
  fc.tuple(fc.constantFrom(...scopes), shadow, body).map(
    ([scope, [name, value, probe], inner]) =>
      n =>
        scope(name, value, `tasks.push(async () => get(data, ${probe})); ${inner(n)}`, n),
  )

const task = site.map(code => () => `tasks.push(async () => ${code})`)
const effect = fc
  .constantFrom('swap()', 'reopen()', 'shift()', 'stir()')
  .map(code => () => `tasks.push(async () => void ${code})`)
const scoped = within(SCOPES, task)
const statement = fc.oneof(
  often(8, task),
  effect,
  often(6, scoped),
  often(2, within(SCOPES, scoped)),
  often(2, within(TOP_SCOPES, task)),
)

/** The source of a module that exports `log`, and `done` for when that is complete. */
export const program = fc
  .array(statement, { minLength: 1, maxLength: 24, size: 'max' })
  .map(statements => [PRELUDE, ...statements.map((write, n) => write(n)), ENDING].join(';\n'))
