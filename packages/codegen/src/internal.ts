/**
 * `lensmith/internal`: what generated code calls. It is no part of the public API and may change in any
 * release, together with the generator.
 *
 * @module
 * @internal
 */
export { _, ambiguousNumber, ambiguousSpelling, blocked, canStore, checkBound, checkChange, checkDefinition, checkFunction, checkInteger, checkKey, checkLabel, checkManyField, checkPadding, checkPicked, checkSchema, childKeys, childValues, containerFor, copyPattern, copyWithout, drop, dropEntry, echoing, gathering, GONE, holds, invalid, isMap, isOverflow, isPlainIndex, isSpreadable, itemsOf, keepsProtoKey, keyOrLens, log, lookup, lookupMember, matches, MISS, missing, nothing, proofsFor, put, removeAt, rewriteAt, sameFoci, selectorKey, showName, showPattern, showValue, sliceRange, slotOf, spellingOf, store, storeEntry, storePadded, tokenSlot, toMatcher, tooDeep, touch, validate, withChildren } from '../../core/src/door.js'
export { compare, lengthOf, moveTrail, testPattern } from '../../jsonpath/src/door.js'
export { addsSlowly } from './engine.js'

/** For a module that has its own `Object`, `Array` or `Map`. */
export const builtIns: Pick<typeof globalThis, 'Object' | 'Array' | 'Map'> = { Object, Array, Map }
