import fc from 'fast-check'
import { PathError } from 'lensmith'
import { expect } from 'vitest'
import { search } from '../../core/test/search.js'

export function frozen(value) {
  if (typeof value === 'object' && value !== null) {
    for (const key of Reflect.ownKeys(Object.freeze(value))) frozen(value[key])
  }
  return value
}

export const bare = fields => Object.assign(Object.create(null), fields)

export function nested(levels, leaf, wrap = inner => ({ next: inner })) {
  let value = leaf
  for (let i = 0; i < levels; i++) value = wrap(value)
  return value
}

/** `[first, <hole>, last]` */
export const holed = (first, last) => Object.assign([], { 0: first, 2: last })

export class Point {
  constructor(x, y) {
    this.x = x
    this.y = y
  }
  get sum() {
    return this.x + this.y
  }
}

export function failure(run) {
  try {
    run()
  } catch (error) {
    expect(error).toBeInstanceOf(PathError)
    return { code: error.code, at: error.at }
  }
  return undefined
}

export function check(...property) {
  fc.assert(fc.property(...property), search(400))
}

// Few keys and few leaves, so that two samples overlap.
const key = fc.constantFrom('a', 'b', 'c', '0', '1', '', '__proto__', 'constructor')

export function treeOf(leaf, keys = key, minLength = 0) {
  return fc.letrec(tie => ({
    value: fc.oneof({ maxDepth: 4 }, leaf, tie('list'), tie('record')),
    list: fc.array(tie('value'), { minLength, maxLength: 5 }),
    record: fc.array(fc.tuple(keys, tie('value')), { minLength, maxLength: 4 }).map(Object.fromEntries),
  }))
}

export const json = treeOf(fc.constantFrom(0, 1, 2, 'x', '', true, null))

export const anything = fc.anything({
  key,
  maxDepth: 3,
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: false,
  withTypedArray: true,
})
