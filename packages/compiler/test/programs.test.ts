// Any valid program means the same afterwards.
import { transform } from 'lensmith/compiler'
import { describe, expect, test } from 'vitest'
import { bothWays } from './support/run.js'

const IMPORT =
  "import { _, concat, custom, filtering, get, keyOr, matching, or, over, path, pick, recursive, set, star } from 'lensmith'\n"

/** Runs the module both ways. Both must export `expected` as `result`, with this many sites compiled. */
async function check(code, expected, compiledSites = 1, file = 'module.ts') {
  const { plain, compiled, sites } = await bothWays(code.includes('lensmith') ? code : IMPORT + code, file)
  expect(await plain.result).toEqual(expected)
  expect(await compiled.result).toEqual(expected)
  expect(sites.filter(site => site.compiled)).toHaveLength(compiledSites)
}

describe('calls are found by their binding', () => {
  test.each([
    [
      'aliases',
      "import { get as read, path as get } from 'lensmith'\nexport const result = read({ a: 1 }, get('a'))",
    ],
    [
      'a namespace',
      "import * as L from 'lensmith'\nexport const result = L['get']({ a: 1 }, L.path('a').to(L.matching(L._)))",
    ],
    ['a renamed step', "const at = path\nexport const result = get({ a: 1 }, at('a'))"],
    [
      'casts',
      "export const result = (get as any)!<number>({ a: 1 }, (<any>path('a' as const) satisfies object)!)",
    ],
    ['optional calls', "export const result = get?.({ a: 1 }, path?.()?.to(path('a')))"],
    ['a keyword before it', "function f() { return(get)({ a: 1 }, path('a'),) }\nexport const result = f()"],
  ])('through %s', (_name, code) => check(code, 1))

  test.each([
    ['a parameter', "(get => get({}, path('a')))(() => 'mine')"],
    ['a destructured parameter', "(({ a: [get] }) => get({}, path('a')))({ a: [() => 'mine'] })"],
    ['a hoisted var', "(() => { if (true) { var get = () => 'mine' } return get({}, path('a')) })()"],
    ['a later function', "(() => { return get({}, path('a')); function get() { return 'mine' } })()"],
    ['a function expression', "(function get(again) { return again ? 'mine' : get({}, path('a')) })()"],
    ['a catch clause', "(() => { try { throw () => 'mine' } catch (get) { return get({}, path('a')) } })()"],
    ['a loop', "(() => { for (const get of [() => 'mine']) return get({}, path('a')) })()"],
    [
      'a case',
      "(() => { switch (1) { case 1: const get = () => 'mine'; default: return get({}, path('a')) } })()",
    ],
    ['a method', "({ get: () => 'mine' }).get({}, path('a'))"],
  ])('and not by a name that is %s', (_name, expression) =>
    check(`export const result = ${expression}`, 'mine', 0),
  )

  test('nor by a name from another block of a namespace', () =>
    check(
      "namespace N { export const get = () => 'mine' }\nnamespace N { export const r = get({}, path('a')) }\nexport const result = N.r",
      'mine',
      0,
    ))

  test('a shadowed step or constant is not the outer one', () =>
    check(
      "const l = path('a')\nexport const result = [(path => get({ b: 2 }, path('a')))(() => concat()), (l => get({ b: 2 }, l))(path('b'))]",
      [{ b: 2 }, 2],
      0,
    ))

  test('a verb used as a value still works', () =>
    check(
      "export const result = [get].map(verb => verb({ a: 1 }, path('a'))).concat(get.call(null, [2], path(0)))",
      [1, 2],
      0,
    ))

  test('a type-only import is no binding', async () => {
    const code =
      "import type { get } from 'lensmith'\nimport { type set } from 'lensmith'\ntype T = typeof get"
    expect(await transform(code, 'a.ts')).toEqual({ code, map: null, sites: [], dependencies: [] })
  })
})

describe('arguments', () => {
  const LOG = 'const log = []\nconst see = value => (log.push(value), value)\n'

  test('are evaluated once each, in source order', () =>
    check(
      `${LOG}const flip = (a, b, _unused) => path(b, a)
      set(see(0), path(see(1)).to(matching({ x: see(2) }), flip(see(3), see(4), see(5)), keyOr('k', see(6))), see(7), see(8))
      export const result = log`,
      [0, 1, 2, 3, 4, 5, 6, 7, 8],
    ))

  test('after a bad key are not evaluated', () =>
    check(
      `${LOG}try { set({}, path('a', see(1.5)), see('late')) } catch (error) { log.push(error.name) }\nexport const result = log`,
      [1.5, 'TypeError'],
    ))

  test('of a step are all evaluated before it checks any', () =>
    check(
      `${LOG}const cell = (row, column) => path('grid', row, column)
      try { set({}, cell(see(undefined), see(1)), see('late')) } catch (error) { log.push(error.name) }
      export const result = log`,
      [undefined, 1, 'TypeError'],
    ))

  test('are snapshotted before a later await', () =>
    check(
      `const wanted = { id: 1 }
      const save = async table => set({ rows: [{ id: 1 }, { id: 2 }] }, path(table).to(star(), matching(wanted), path('v')), await 2)
      export const result = save('rows')
      wanted.id = 2`,
      { rows: [{ id: 1, v: 2 }, { id: 2 }] },
    ))

  test('tell at run time whether a call is data-last', () =>
    check(
      "const store = first => set(first, path('a'))\nexport const result = [store({ a: 1 }), String(store(path('b'))({}).b)]",
      [{ a: undefined }, 'path("a")'],
    ))

  test('keep their await, yield, this and arguments', () =>
    check(
      `async function* run(this: any) { return get(await { a: { b: { c: { d: 1 } } } }, path(await 'a', yield, this.key, arguments[0])) }
      const running = run.call({ key: 'c' }, 'd')
      export const result = running.next().then(() => running.next('b')).then(step => step.value)`,
      1,
    ))

  test('may hold sites', () =>
    check(
      "export const result = over(set({ k: 'a' }, path('a'), [{ n: 1 }]), path(get({ k: 'a' }, path('k'))).to(star(), filtering(v => get(v, path('n')))), v => get(v, path('n')))",
      { k: 'a', a: [1] },
      5,
    ))
})

describe('a lens keeps the values that it was built with', () => {
  test('when a variable changes', () =>
    check(
      "let key = 'a'\nconst l = path('x', key)\nkey = 'b'\nexport const result = get({ x: { a: 1, b: 2 } }, l)",
      1,
    ))

  test('when a pattern or definition changes', () =>
    check(
      `const pattern = { n: 1 }, step = { name: 's', get: v => v.n, set: v => v }
      const l = star().to(matching({ p: pattern }), path('p'), custom(step))
      pattern.n = 2, step.get = () => 'changed'
      export const result = get([{ p: { n: 1 } }, { p: { n: 2 } }], l)`,
      [1],
    ))

  test('and builds them once', () =>
    check(
      "let n = 0\nconst l = path(n++)\nexport const result = [get(['a', 'b'], l), get(['a', 'b'], l), n]",
      ['a', 'a', 1],
      2,
    ))

  test('while its predicates see their variables change', () =>
    check(
      'let min = 0\nconst l = star().to(filtering(n => n > min))\nconst f = min => get([1, 2], l)\nmin = 1\nexport const result = f(9)',
      [2],
    ))
})

describe('a mistake about scope is harmless', () => {
  test('beside an enum and a namespace', () =>
    check(
      "enum Column { name }\nconst name = path('name')\nnamespace Ui { export const label = user => get(user, name) }\nexport const result = [get({ name: 1 }, name), Ui.label({ name: 2 })]",
      [1, 2],
      2,
    ))

  test('in a var that repeats a parameter', () =>
    check(
      "function f(l) { const read = () => get({ a: 1, b: 2 }, l), first = read(); var l = path('a'); return [first, read()] }\nexport const result = f(path('b'))",
      [2, 1],
      0,
    ))

  test('where eval assigns', () =>
    check(
      "let l = path('a'), other = path('b')\neval('l = other')\nexport const result = get({ a: 1, b: 2 }, l)",
      2,
      0,
    ))

  test('after thousands of else-if', () => {
    const chain = Array.from({ length: 1000 }, (_item, i) => `if (n === ${i}) return ${i}`).join('\nelse ')
    return check(
      `const f = n => { ${chain}\nelse return get({ a: 1 }, path('a')) }\nexport const result = f(-1)`,
      1,
    )
  })
})

describe('grouped lenses', () => {
  const read = (definition, lens) => `${definition}\nexport const result = get({ a: 1, b: 2 }, ${lens})`

  test.each([
    ['only read', "const g = { x: { y: path('a') } }; Object.keys(g); g.x.y.toString()", 'g.x.y'],
    ['as const', "export const g = { x: [path('b'), path('a')] } as const", 'g.x[1]'],
    ['frozen', "export const g = Object.freeze({ 'x y': path('a') })", "g['x y']"],
    ['destructured', "const g = { x: [path('a')] }, { x: [l] } = g", 'l'],
    ['renamed', "const g = { x: { y: path('a') } }, h = g.x", 'h.y'],
    ['named by a constant', "const g = { x: path('a') }, name = 'x'", 'g[name]'],
    ['listed after a spread', "const g = { ...{ x: path('b') }, x: path('a') }", 'g.x'],
    ['listed twice', "const g = { x: path('b'), ['x']: path('a') }", 'g.x'],
    ['a method that uses this', 'const g = { at: k => path(k), x() { return this.at("a") } }', 'g.x()'],
    ['a member called to', 'const g = { to: k => path(k) }', "g.to('a')"],
    ['with a callback', "const g = { x: path('a').to(filtering(v => v)) }", 'g.x'],
  ])('compile when %s', (_name, definition, lens) => check(read(definition, lens), 1))

  test.each([
    ['assigned', "g.x.y = path('b')"],
    ['assigned further up', "g.x = { y: path('b') }"],
    ['assigned by a computed name', "for (const k in g.x) g.x[k] = path('b')"],
    ['assigned by destructuring', ";[g.x.y] = [path('b')]"],
    ['assigned through an alias', "const h = g.x; h.y = path('b')"],
    ['assigned through a destructured alias', "const { x } = g; x.y = path('b')"],
    ['assigned through a copy', "const h = { ...g }; h.x.y = path('b')"],
    ['assigned through its values', "Object.values(g)[0].y = path('b')"],
    ['assigned by a method', 'g.swap()'],
    ['assigned by a borrowed function', 'g.borrowed()'],
    ['handed to a function', ";(h => (h.y = path('b')))(g.x)"],
    ['given to Object.assign', "Object.assign(g.x, { y: path('b') })"],
  ])('are left when a member is %s', (name, statement) => {
    const members = {
      'assigned by a method': "swap() { this.x.y = path('b') }",
      'assigned by a borrowed function': 'borrowed',
    }
    const group = `function borrowed() { this.x.y = path('b') }\nconst g = { x: { y: path('a') }, ${members[name] ?? ''} }`
    return check(read(`${group}\n${statement}`, 'g.x.y'), 2, 0)
  })

  test('are left when an array is reordered, as const or not', () =>
    check(read("const g = [path('a'), path('b')] as const\n;(g as any).reverse()", 'g[0]'), 2, 0))
})

describe('lens functions', () => {
  test.each([
    [
      'itself in its arguments, through another',
      'const same = l => concat(l), again = l => same(l)',
      "again(again(path('a')))",
    ],
    ['a default', "const at = (key = 'a') => path(key)", 'at()'],
    ['a destructured parameter', 'const at = ({ key }) => path(key)', "at({ key: 'a' })"],
    ['a computed key', 'function at(key) { return path(key.toLowerCase()) }', "at('A')"],
    [
      'a closure',
      'const at = n => star().to(filtering(v => v === n))',
      "pick({ all: at(1) }).to(path('all', 0))",
    ],
    ['a lens as an argument', 'const twice = l => or(l, l)', "twice(twice(path('a')))"],
    ['a changed parameter', "const at = key => concat(matching((key = 'a', _)), path(key))", "at('b')"],
    ['self in a callback', "const at = () => recursive(self => path('a').to(filtering(() => self)))", 'at()'],
    ['overloads', 'function at(key: string): any\nfunction at(key: any) { return path(key) }', "at('a')"],
  ])('with %s', (_name, definition, lens) =>
    check(`${definition}\nexport const result = get({ a: 1, b: 2 }, ${lens})`, 1),
  )

  test('that are reassigned are left alone', () =>
    check(
      "function at() { return path('a') }\n;[at] = [() => path('b')]\nexport const result = get({ a: 1, b: 2 }, at())",
      2,
      0,
      'module.js',
    ))
})

describe('generated code', () => {
  test('is not misled by shadowed globals', () =>
    check(
      `import { entry, forceSet, get, path, star } from 'lensmith'
      const Object = 1, Array = 2, Map = 3, undefined = 4, NaN = 5, lens_isObject = 6, get_star = 7, forceSet_a_entry$text = 8
      export const result = [get({ a: get_star }, star()), get({}, path('a', undefined)), forceSet({}, path('a').to(entry(NaN)), 1)]`,
      [[7], undefined, { a: new Map([[5, 1]]) }],
      3,
      'module.js',
    ))

  test.each([
    "'",
    '"',
    '\\',
    '`${x}`',
    '*/',
    '// ',
    '\n',
    '\u2028',
    '</script>',
    '\0capture 1',
    '\ud800',
    'é😀',
    '',
    'class',
    'exports',
    '$',
    'data',
    'Object',
    '0a',
    "'+x+'",
  ])('keeps the key %j as text', key => {
    const text = JSON.stringify(key)
    const code = `const l = path(${text}).to(matching({ ${text}: ${text} }), pick({ ${text}: path(${text}) }), path(${text}))
        let message
        try { set({ ${text}: Object.assign(new Date(), { ${text}: ${text} }) }, l, 1) } catch (error) { message = error.message.startsWith(String(l)) }
        export const result = [set({ ${text}: { ${text}: ${text} } }, l, 1), message]`
    return check(code, [{ [key]: { [key]: 1 } }, true], 2)
  })

  test('can be called before its place in the file', () =>
    check("export const result = early()\nfunction early() { return set({}, path('a'), 1) } // no newline", {
      a: 1,
    }))

  test.each([
    ['const', 'ReferenceError'],
    ['var', 'TypeError'],
  ])('does not hide a call that comes before a %s has its value', (keyword, name) =>
    check(
      `function read() { return get({ a: 1 }, l) }
      const attempt = run => { try { return run() } catch (error) { return error.name } }, again = () => read()
      const before = [attempt(again), attempt(() => get({ a: 1 }, group.at('a')))]
      ${keyword} l = path('a'), group = { at: key => path(key, 'x') }
      export const result = [...before, read()]`,
      [name, name, 1],
      2,
    ),
  )

  test('reads no constant that is surely defined by then', async () => {
    const source = `${IMPORT}export function f(d) { return get(d, l) }\nconst g = () => f()\nconst l = path('a')\ng()`
    expect((await transform(source, 'a.js')).code).toContain('get_a(d)')
  })

  test('does not hide a use before definition', () =>
    check(
      "let name\ntry { get({}, l) } catch (error) { name = error.name }\nconst l = path('a')\nexport const result = name",
      'ReferenceError',
      0,
    ))
})

describe('files', () => {
  const BODY = "set({ é: 1 }, path('é'), 2)"

  test.each([
    [
      'module.tsx',
      `const h = (_tag, props) => props.v\nconst id = <T,>(v: T) => v\nexport const result = id(<b v={${BODY}} />)`,
    ],
    ['module.jsx', `const h = (_tag, _props, child) => child\nexport const result = <b>{${BODY}}</b>`],
    ['module.mjs', `const a = 1, b = 2\nexport const result = a < b > (0) && ${BODY}`],
    [
      'module.mts',
      `let seen\nconst mark = v => () => { seen = v }\nclass A { @mark(${BODY}) m(set) {} }\nexport const result = seen`,
    ],
  ])('of the kind %s', (file, code) => check(code, { é: 2 }, 1, file))

  test('keep their BOM, shebang, directives and line ends', async () => {
    for (const head of ["\ufeff'use client'\r\n", "#!/usr/bin/env node\r\n'use strict'\r\n"]) {
      const { code, sites } = await transform(
        `${head}import { set, path } from 'lensmith'\r\n/* 😀 */ ${BODY}\r\n`,
        'a.js',
      )
      expect(code.startsWith(head)).toBe(true)
      expect(sites).toEqual([
        { file: 'a.js', line: head.split('\n').length + 1, column: 10, verb: 'set', compiled: true },
      ])
    }
  })

  test('with a syntax error are untouched', async () => {
    const code = `${IMPORT}get(a, path('b')); const = 1`
    expect(await transform(code, 'a.ts')).toEqual({ code, map: null, sites: [], dependencies: [] })
  })
})
