/**
 * `lensmith/internal`: what generated code calls. It is no part of the public API and may change in any
 * release, together with the generator.
 *
 * @module
 * @internal
 */
export { _, ambiguousNumber, ambiguousSpelling, blocked, canAssign, canStore, checkBound, checkChange, checkDefinition, checkFunction, checkInteger, checkKey, checkLabel, checkManyField, checkPadding, checkPicked, checkSchema, childKeys, childValues, containerFor, copyPattern, drop, dropEntry, echoing, forceOverPath, forceSetPath, gathering, GONE, holds, invalid, isMap, isOverflow, isSpreadable, itemsOf, keyOrLens, log, lookup, lookupMember, matches, MISS, missing, overNamed, overPath, proofsFor, put, removeAt, removePath, rewriteAt, sameFoci, selectorKey, setNamed, setPath, showName, showPattern, showValue, sliceRange, slotOf, spellingOf, store, storeEntry, storePadded, survey, tokenSlot, toMatcher, tooDeep, touch, validate, withChildren } from '../../core/src/door.js'
export { compare, lengthOf, moveTrail, testPattern } from '../../jsonpath/src/door.js'
export { addsSlowly, nothing } from './retired.js'

/** For a module that has its own `Object`, `Array` or `Map`. */
export const builtIns: Pick<typeof globalThis, 'Object' | 'Array' | 'Map'> = { Object, Array, Map }
