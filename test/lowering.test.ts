// Generated code, and the runtime itself, after the tools that run later have been at them.
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { transformSync as babel } from '@babel/core'
import { buildSync, transformSync as esbuild } from 'esbuild'
import { transformSync } from 'lensmith/compiler'
import { compileModule } from 'svelte/compiler'
import { ts } from 'ts-morph'
import { describe, expect, test } from 'vitest'

const require = createRequire(import.meta.url)
const resolveDir = dirname(fileURLToPath(import.meta.url))

function run(script) {
  const module = { exports: {} }
  new Function('module', 'exports', 'require', script)(module, module.exports, require)
  return module.exports
}

const bundle = (contents, options) =>
  buildSync({ stdin: { contents, resolveDir }, bundle: true, format: 'cjs', write: false, ...options })
    .outputFiles[0].text

function compiled(source) {
  const { code, sites } = transformSync(source, 'module.js')
  expect(sites.filter(site => !site.compiled)).toEqual([])
  return code
}

const WAYS = { uncompiled: source => source, compiled }

const WRITES = `
  import { alongside, forceSet, get, over, path, pick, remove, set, star, update } from 'lensmith'
  import { censor, compact, defaults, diff, keep, mapKeys, merge, move, patch, traverse } from 'lensmith/deep'
  export const writes = (body, key) => ({
    set: set(body, path('n'), 2),
    nested: set({ body }, path('body', 'n'), 2).body,
    add: set(body, path('more'), 2),
    runTimeKey: set(body, path(key.length > 0 ? 'n' : 'm'), 2),
    ownKey: set({ n: 1 }, path(key), body[key]),
    literalKey: set({ n: 1 }, path('__proto__'), body[key]),
    force: forceSet(body, path('a', 'b'), 2),
    created: forceSet(undefined, path(key, 'admin'), true),
    remove: remove(body, path('n')),
    removeMany: remove(body, alongside(path('n'), path('token'))),
    star: over(body, star(), value => (value === 1 ? 2 : value)),
    pick: get(body, pick({ ['__proto__']: path(key) })),
    pickBack: over(body, pick({ n: path('n') }), () => ({ n: 2 })),
    update: update(body, set(path('n'), 2), over(path('token'), n => n + 1)),
    merge: merge(body, { n: 2 }),
    mergeIn: merge({ n: 2 }, body),
    defaults: defaults(body, { more: 2 }),
    patch: patch(body, diff({ n: 1 }, { n: 2 })),
    censor: censor(body, ['token']),
    compact: compact(set(body, path('n'), null)),
    keep: keep(body, path(key)),
    move: move(body, path('n'), path('m')),
    mapKeys: mapKeys(body, name => (name === 'n' ? 'm' : name)),
    traverse: traverse(body, value => (value === 1 ? 2 : value)),
  })`

const LOWERINGS = {
  'tsc, on the module alone': code =>
    ts.transpileModule(code, { compilerOptions: { target: 'es2015', module: 'commonjs' } }).outputText,
  'tsc, on the bundle': code =>
    ts.transpileModule(bundle(code), { compilerOptions: { target: 'es2015' } }).outputText,
  'esbuild, on the bundle': code => bundle(code, { target: 'es2015' }),
  "React Native's Babel preset, on the bundle": code =>
    babel(bundle(code), {
      filename: 'bundle.js',
      configFile: false,
      compact: false,
      presets: [[require.resolve('@react-native/babel-preset'), { enableBabelRuntime: false }]],
    }).code,
}

describe.each(Object.entries(WAYS))('%s', (_way, prepare) => {
  test.each(Object.entries(LOWERINGS))('no write sets a prototype after %s', (_name, lower) => {
    const { writes } = run(lower(prepare(WRITES)))
    const narrow = '"__proto__":{"admin":true},"n":1,"token":1'
    const wide = count => Array.from({ length: count }, (_item, i) => `"k${i}":0`).join()
    for (const text of [narrow, `${narrow},${wide(40)}`, `${narrow},${wide(1100)}`]) {
      for (const [name, result] of Object.entries(writes(JSON.parse(`{${text}}`), '__proto__'))) {
        expect(Object.getPrototypeOf(result), name).toBe(Object.prototype)
        expect(Object.getOwnPropertyDescriptor(result, '__proto__')?.value, name).toEqual({ admin: true })
      }
    }
  })

  test('keys are mangled just where the source lets them be', () => {
    const source = `import { get, matching, path, pick, remove, set, star, update } from 'lensmith'
      const stored = JSON.parse('{"_id":7,"_rows":[{"_id":1},{"_id":2}]}'), own = { _id: 3, _rows: [{ _id: 4 }] }
      let wanted = 4
      const row = path(s => s._rows).to(star(), matching({ _id: wanted++ }))
      export const result = [
        get(stored, path('_id')),
        JSON.stringify(update(stored, set(path('_id'), 8), remove(path('_rows')))),
        get(stored, path('_rows').to(star(), matching({ '_id': 2 }), path('_id'))),
        set(own, path(s => s._id), 5)._id,
        set(Object.assign(Object.create(null), own), path(s => s._id), 6)._id,
        remove(own, path(s => s._id))._id,
        get(own, row).length,
        get(stored, pick({ _id: path('_id') }))._id,
      ]`
    const { result } = run(bundle(prepare(source), { mangleProps: /^_[a-z]/, external: ['lensmith'] }))
    expect(result).toEqual([7, '{"_id":8}', [2], 5, 6, undefined, 1, 7])
  })

  test("an array's own methods are never called", () => {
    const source = `import { get, index, over, path, remove, set, star } from 'lensmith'
      const list = Object.assign([1, 2], { at: 'noon', slice: 'pizza', constructor: 'Bo', splice: 0 })
      export const result = back => [
        get(list, path(-1)), get(list, index(-2)), get(list, index(back)), get(list, path(-3)),
        set(list, path(-1), 3), over(list, star(), n => -n), remove(list, path(0)),
      ]`
    expect(run(bundle(prepare(source))).result(-1)).toEqual([2, 1, 2, undefined, [1, 3], [-1, -2], [2]])
  })
})

test('Svelte accepts generated code', () => {
  const source = `import { path, set } from 'lensmith'\nlet state = $state({ $a: 1 })\nexport const f = key => (state = set(state, path('$a', key), 2))`
  expect(compileModule(compiled(source), { filename: 'a.svelte.js' }).js.code).toContain('set_a(')
})

test('a key does not become a name that CommonJS owns', () => {
  const source = `import { path, set } from 'lensmith'\nexport const one = 1\nexport const f = manifest => set(manifest, path('exports', 'require', 'module'), one)`
  const code = compiled(source)
  expect(code).not.toMatch(/(const|let) (exports|require|module)\b/)
  const { f } = run(esbuild(code, { format: 'cjs' }).code)
  expect(f({ exports: { require: {} } })).toEqual({ exports: { require: { module: 1 } } })
})
