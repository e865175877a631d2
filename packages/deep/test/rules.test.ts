// What holds for every helper.
import { runInNewContext } from 'node:vm'
import { descendants, path, star } from 'lensmith'
import * as deep from 'lensmith/deep'
import { describe, expect, test } from 'vitest'
import { bare, failure, frozen, nested } from './support.js'

const { censor, compact, cutDepth, decodeForm, defaults, diff, encodeForm, keep, keyPaths } = deep
const { mapKeys, merge, move, patch, remap, toPlain, traverse } = deep

test('the entry point exports the documented functions and nothing else', () => {
  expect(Object.keys(deep).sort().join(' ')).toBe(
    'censor compact cutDepth decodeForm defaults diff encodeForm jsonPatch keep keyPaths mapKeys merge mergePatch ' +
      'move patch remap skip toJsonPatch toPlain traverse',
  )
})

/** Each walks all of a value and changes nothing. `twin` is equal to `data`, but shares nothing with it. */
const IDLE = {
  censor: data => censor(data, ['absent']),
  compact: data => compact(data),
  cutDepth: data => cutDepth(data, Infinity),
  defaults: (data, twin) => defaults(data, twin),
  diff: (data, twin) => patch(data, diff(data, twin)),
  keep: data => keep(data, descendants()),
  keyPaths: data => keyPaths(data) && data,
  mapKeys: data => mapKeys(data, key => key),
  merge: (data, twin) => merge(data, twin),
  toPlain: data => toPlain(data),
  traverse: data => traverse(data, value => value),
}

describe.each(Object.entries(IDLE))('%s', (name, run) => {
  test('gives 512 levels of unchanged data back', () => {
    const data = frozen(nested(512, 1))
    expect(run(data, nested(512, 1))).toBe(data)
  })

  // `censor` marks what is too deep, and a cycle, instead.
  test.skipIf(name === 'censor')('throws limit for deeper data', () => {
    expect(failure(() => run(nested(513, 1), nested(513, 1))).code).toBe('limit')
    expect(failure(() => run(nested(50_000, 1), nested(50_000, 1))).code).toBe('limit')
  })

  test.skipIf(name === 'censor')('throws limit for a cycle', () => {
    const ring = () => {
      const node = {}
      return Object.assign(node, { left: node, right: node })
    }
    expect(failure(() => run(ring(), ring())).code).toBe('limit')
  })
})

// To `merge` and `defaults` an array is one value.
const ARRAY_WALKS = Object.entries(IDLE).filter(([name]) => !['merge', 'defaults', 'censor'].includes(name))

test.each(ARRAY_WALKS)('%s throws limit for a cycle of arrays', (_name, run) => {
  const ring = () => {
    const list = []
    list.push(list, list)
    return list
  }
  expect(failure(() => run(ring(), ring())).code).toBe('limit')
})

/** Each changes `edit.n`, in whatever object holds it. */
const EDITS = {
  censor: data => censor(data, [/^n$/]),
  compact: data => compact(data, value => value === 1),
  defaults: data => defaults(data, { edit: { added: 1 } }),
  mapKeys: data => mapKeys(data, key => (key === 'n' ? 'm' : key)),
  merge: data => merge(data, { edit: { n: 2 } }),
  move: data => move(data, path('edit', 'n'), path('edit', 'm')),
  patch: data => patch(data, [{ op: 'remove', path: ['edit', 'n'], before: 1 }]),
  remap: data => remap(data, [[path('edit', 'n'), undefined, n => n + 1]]),
  traverse: data => traverse(data, value => (value === 1 ? 2 : value)),
}

describe.each(Object.entries(EDITS))('%s', (_name, run) => {
  test('copies the way to a change and shares the rest', () => {
    const data = frozen({ edit: { n: 1, list: [{}] }, other: { list: [] } })
    const result = run(data)
    expect(result.edit).not.toEqual(data.edit)
    expect(result.other).toBe(data.other)
    expect(result.edit.list).toBe(data.edit.list)
  })

  test('keeps symbols, __proto__, constructor and a null prototype', () => {
    const tag = Symbol('tag')
    const fields = { n: 1, ['__proto__']: { polluted: true }, constructor: 'own', [tag]: 'kept' }
    for (const edit of [fields, bare(fields)]) {
      const result = run(frozen({ edit })).edit
      expect(result).not.toBe(edit)
      expect(Object.getPrototypeOf(result)).toBe(Object.getPrototypeOf(edit))
      expect(Object.getOwnPropertyDescriptor(result, '__proto__').value).toBe(fields['__proto__'])
      expect([result.constructor, result[tag]]).toEqual(['own', 'kept'])
    }
  })

  test('enters the plain objects of another realm', () => {
    const data = runInNewContext('({ edit: { n: 1, stays: 5 } })')
    expect(JSON.stringify(run(data))).toBe(JSON.stringify(run({ edit: { n: 1, stays: 5 } })))
  })
})

test.each([
  ['merge: options must', () => merge({}, {}, 'concat')],
  ['merge: options.arrays', () => merge({}, {}, { arrays: 'union' })],
  ['merge: options.depth', () => merge({}, {}, { depth: -1 })],
  ['merge: options.resolve', () => merge({}, {}, { resolve: null })],
  ['patch: changes must', () => patch({}, { op: 'add' })],
  ['patch: changes[0] must', () => patch({}, [null])],
  ['patch: changes[0].op', () => patch({}, [{ op: 'copy', path: [] }])],
  ['patch: changes[0].path must', () => patch({}, [{ op: 'add', path: '/a' }])],
  ['patch: changes[0].path[1]', () => patch({}, [{ op: 'add', path: ['a', ['__proto__']] }])],
  ['patch: changes[0].path is empty', () => patch({}, [{ op: 'remove', path: [] }])],
  ['keep: argument 3', () => keep({}, path('a'), 'b')],
  ['move: from', () => move({}, 'a', path('b'))],
  ['move: to must be a lens', () => move({}, path('a'))],
  ['move: to must have a single focus', () => move({}, path('a'), star())],
  ['remap: mappings must', () => remap({}, { a: 'b' })],
  ['remap: mappings[0] must', () => remap({}, [path('a'), path('b')])],
  ['remap: mappings[0][0]', () => remap({}, [[star(), path('b')]])],
  ['remap: mappings[0][1]', () => remap({}, [[path('a'), Math.round]])],
  ['remap: mappings[0][2]', () => remap({}, [[path('a'), path('b'), 'round']])],
  ['remap: options.prune', () => remap({}, [], { prune: 'yes' })],
  ['mapKeys: the callback', () => mapKeys({})],
  ['mapKeys: the result of the callback', () => mapKeys({ a: 1 }, () => undefined)],
  ['compact: isEmpty', () => compact({}, [''])],
  ['censor: targets must', () => censor({}, 'token')],
  ['censor: targets[1]', () => censor({}, ['token', 7])],
  ['traverse: the callback', () => traverse({})],
  ['cutDepth: depth', () => cutDepth({}, 1.5)],
  ['decodeForm: input', () => decodeForm(new URL('https://example.com/?a=1'))],
  ['decodeForm: field 2 of input', () => decodeForm([['a', '1'], 'b=2'])],
  ['decodeForm: the name of field 1', () => decodeForm([[1, 'x']])],
  ['decodeForm: options.arrays', () => decodeForm('', { arrays: 'no' })],
  ['encodeForm: data must', () => encodeForm([1])],
  ['encodeForm: data at ["a", 0]', () => encodeForm({ a: [new Map()] })],
])('a wrong argument is a TypeError: %s', (start, run) => {
  expect(run).toThrow(TypeError)
  expect(run).toThrow(start)
})

test.each([
  () => patch({ a: 'hunter2' }, [{ op: 'replace', path: ['a'], before: 'hunter3', after: 'hunter4' }]),
  () => patch({ a: 'hunter2' }, [{ op: 'add', path: ['a', 'b'], after: 'hunter3' }]),
  () => move({ a: 'hunter2', b: 'hunter3' }, path('a'), path('b')),
  () => mapKeys({ a: 'hunter2', b: 'hunter3' }, () => 'c'),
  () => decodeForm('a=hunter2&a[b]=hunter3'),
  () => encodeForm({ a: { '': 'hunter2' } }),
])('a message shows no value: %s', run => {
  expect(run).toThrow(/^(?!.*hunter).* at \["/)
})

test('what a callback throws passes through', () => {
  const thrown = new RangeError('mine')
  const fail = () => {
    throw thrown
  }
  const data = { a: 1 }
  for (const run of [
    () => merge(data, data, { resolve: fail }),
    () => mapKeys(data, fail),
    () => compact(data, fail),
    () => traverse(data, fail),
    () => remap(data, [[path('a'), path('b'), fail]]),
  ]) {
    expect(run).toThrow(thrown)
  }
})

test('wide data never goes onto the stack', () => {
  const length = 200_000
  const data = { list: Array.from({ length }, (_, i) => (i % 2 ? i : null)) }
  expect(merge(data, data, { arrays: 'concat' }).list.length).toBe(2 * length)
  expect(compact(data).list.length).toBe(length / 2)
  expect(keyPaths(data).length).toBe(length)
  expect(keep({ ...data, x: 1 }, path('list').to(star())).list.length).toBe(length)
  expect(censor(data, [descendants().to(path('list'), star())]).list.at(-1)).toBe('***')
  expect(patch(data, diff(data, { list: [] }))).toEqual({ list: [] })
})
