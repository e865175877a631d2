// What the patch functions make of a slip, of `undefined`, and of a patch that grows the data.
import { diff, jsonPatch, mergePatch, patch, toJsonPatch } from 'lensmith/deep'
import { describe, expect, test } from 'vitest'
import { failure, holed } from './support.js'

describe('a change with "value" for "after"', () => {
  test.each(['add', 'replace'])('is a TypeError in %s', op => {
    const changes = [{ op, path: ['a'], value: 2 }]
    expect(() => patch({ a: 1 }, changes)).toThrow(
      new TypeError('patch: changes[0] has "value" where "after" belongs. Rename it.'),
    )
    expect(() => toJsonPatch(changes)).toThrow(TypeError)
  })

  test('is told from one whose "after" was lost in JSON, and from one with a field of its own', () => {
    const stored = JSON.parse(JSON.stringify(diff({ a: 1 }, { a: undefined })))
    expect(patch({ a: 1 }, stored)).toStrictEqual({ a: undefined })
    expect(patch({ a: 1 }, [{ op: 'replace', path: ['a'], after: 2, value: 'note' }])).toEqual({ a: 2 })
    expect(patch({ a: 1 }, [{ op: 'remove', path: ['a'], value: 1 }])).toEqual({})
  })
})

describe('mergePatch', () => {
  const body = Buffer.from('{"a":2}')

  test.each([[body], [new Uint8Array(body)], [body.buffer], [new Blob([body])], [Promise.resolve({ a: 2 })]])(
    'refuses a body that is not parsed: %#',
    unparsed => {
      expect(() => mergePatch({ a: 1 }, unparsed)).toThrow(TypeError)
    },
  )

  test('refuses unparsed data', () => {
    expect(() => mergePatch(body, { b: 1 })).toThrow(
      new TypeError('mergePatch: the data must be parsed JSON, but is a Uint8Array'),
    )
  })

  test('stores bytes under a key, and lets any JSON value replace the root', () => {
    expect(mergePatch({}, { body }).body).toBe(body)
    for (const value of ['text', null, [1], new Date(5)]) expect(mergePatch({ a: 1 }, value)).toBe(value)
  })
})

describe("JSON Patch's test", () => {
  const outcome = (data, path, value) => failure(() => jsonPatch(data, [{ op: 'test', path, value }]))?.code

  test('passes on the JSON of the data', () => {
    const data = { a: 1, b: undefined, list: [{ c: undefined }, undefined, holed(1, 2)] }
    expect(outcome(data, '', JSON.parse(JSON.stringify(data)))).toBe(undefined)
    expect(outcome(data, '/list/1', null)).toBe(undefined)
    expect(outcome({ a: 1 }, '', { a: 1, b: undefined })).toBe(undefined)
  })

  test('does not take a key that holds undefined for one that holds null', () => {
    expect(outcome({ b: undefined }, '/b', null)).toBe('conflict')
    expect(outcome({ b: undefined }, '', { b: null })).toBe('conflict')
    expect(outcome({ a: null, b: undefined }, '', { b: null })).toBe('conflict')
    expect(outcome({ b: null }, '', { a: null, b: undefined })).toBe('conflict')
  })
})

describe('copy adds at most 100 million characters', () => {
  const million = 'x'.repeat(1e6)
  const copies = Array.from({ length: 100 }, (_item, i) => ({ op: 'copy', from: '/big', path: `/k${i}` }))
  const oneMore = { op: 'copy', from: '/one', path: '/two' }

  test.each([
    ['a string', million],
    ['a key', { [million]: 1 }],
    ['both, nested', [{ k: [million.slice(1)] }]],
  ])('in %s', (_name, big) => {
    const data = { big, one: 'x' }
    expect(jsonPatch(data, copies).k99 === big).toBe(true)
    expect(() => jsonPatch(data, [...copies, oneMore])).toThrow(/operations\[100\].*100000000 characters/)
  })

  test('so a small patch cannot double a string again and again', () => {
    const doubling = Array(18).fill({ op: 'copy', from: '/a', path: '/a/-' })
    const operations = [{ op: 'add', path: '/a', value: ['x'.repeat(10_000)] }, ...doubling]
    expect(failure(() => jsonPatch({}, operations))).toEqual({ code: 'limit', at: ['a', '-'] })
  })
})
