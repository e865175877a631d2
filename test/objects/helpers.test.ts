// The helpers that take no lens, over every kind of object.
import { path } from 'lensmith'
import * as deep from 'lensmith/deep'
import { runInNewContext } from 'node:vm'
import { createElement, memo } from 'react'
import { describe, expect, test } from 'vitest'
import { contentsOf, EVERY, FIELDS, SAMPLES } from './samples.js'

const isSecret = value => value === 'hush'

/** Each gives the value that it was handed, if it takes that for a leaf. */
const WALKS = {
  compact: [data => deep.compact(data, isSecret), ['Ada']],
  traverse: [data => deep.traverse(data, value => (isSecret(value) ? 'HUSH' : value)), ['Ada', 'HUSH']],
}

const KEY_WALKS = {
  mapKeys: [data => deep.mapKeys(data, key => (key === 'password' ? 'other' : key)), ['Ada']],
  defaults: [data => deep.defaults(data, { extra: 1 }), ['Ada', 'hush']],
  cutDepth: [data => deep.cutDepth(data, 0), []],
}

describe.each(EVERY)('%s', (_name, kind, make) => {
  const isPlain = kind === 'plain'
  const isEntered = isPlain || kind === 'array'
  const contents = value => contentsOf(value, kind)

  test.each(Object.entries({ ...WALKS, ...KEY_WALKS }))('%s', (helper, [run, expected]) => {
    const data = make()
    const result = run(data)
    const enters = helper in WALKS ? isEntered : isPlain
    expect(result === data).toBe(!enters)
    expect(contents(result)).toEqual(enters ? expected : ['Ada', 'hush'])
    expect(contents(data)).toEqual(['Ada', 'hush'])
  })

  test('merge and mergePatch', () => {
    const data = make()
    for (const combine of [deep.merge, deep.mergePatch]) {
      const under = combine({ data: { port: 80 } }, { data }).data
      expect([under === data, under.port]).toEqual(isPlain ? [false, 80] : [true, undefined])
      const over = combine({ data }, { data: { password: 'HUSH' } }).data
      expect([over.name, over.password]).toEqual([isPlain ? 'Ada' : undefined, 'HUSH'])
    }
  })

  test('keyPaths', () => {
    expect(deep.keyPaths(make()).some(keys => keys.length > 0)).toBe(isEntered)
  })

  test.skipIf(kind === 'setters')('toPlain', () => {
    const data = make()
    const plain = deep.toPlain(data)
    if (kind === 'opaque' || kind === 'element') expect(plain).toBe(data)
    else if (kind === 'set' || kind === 'array')
      expect([Array.isArray(plain), ...plain]).toEqual([true, 'Ada', 'hush'])
    else expect(deep.keyPaths(plain)).toEqual(expect.arrayContaining([['name'], ['password']]))
  })

  test('diff and patch', () => {
    const data = make()
    const other = { set: new Set(['Ada']), map: new Map([['name', 'Ada']]), array: ['Ada'] }[kind] ?? {
      name: 'Ada',
    }
    const changes = deep.diff({ data }, { data: other })
    expect(contents(deep.patch({ data }, changes).data)).toEqual(['Ada'])
    expect(contents(deep.jsonPatch({ data }, deep.toJsonPatch(changes)).data)).toEqual(['Ada'])
    expect(deep.diff({ data }, { data })).toEqual([])
    expect(contents(data)).toEqual(['Ada', 'hush'])
  })

  test.runIf(isPlain)('encodeForm and decodeForm', () => {
    expect(deep.decodeForm(deep.encodeForm(deep.keep(make(), path('name'), path('password'))))).toEqual(
      FIELDS,
    )
    expect(deep.decodeForm(make()).password).toBe('hush')
  })
})

test.each(['map', 'set', 'array'])(
  'diff finds every %s of the same contents equal to an ordinary one',
  kind => {
    const [[, ordinary], ...others] = Object.entries(SAMPLES[kind]).filter(
      ([name]) => name !== 'a Mongoose Map',
    )
    expect(
      others.filter(([, make]) => deep.diff(ordinary(), make()).length > 0).map(([name]) => name),
    ).toEqual([])
  },
)

test("diff compares another realm's Date by its time", () => {
  expect([5, 6].map(time => deep.diff(runInNewContext('new Date(5)'), new Date(time)).length)).toEqual([0, 1])
})

test('React elements and components are replaced whole', () => {
  const before = { icon: createElement('a', { href: '/old' }), Row: memo(String) }
  const after = { icon: createElement('button', { title: null }), Row: memo(Number, Object.is) }
  const merged = deep.merge(before, after)
  expect([merged.icon === after.icon, merged.Row === after.Row]).toEqual([true, true])
  expect(deep.compact(after)).toBe(after)
  expect(deep.diff(before, after).map(change => change.path)).toEqual([['icon'], ['Row']])
})
