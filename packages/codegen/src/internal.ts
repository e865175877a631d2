/**
 * `lensmith/internal`: what generated code calls. It is no part of the public API and may change in any
 * release, together with the generator.
 *
 * @module
 * @internal
 */
export { childKeys, childValues, withChildren } from '../../core/src/containers/children.js'
export { itemsOf, nothing, put } from '../../core/src/containers/copy.js'
export { dropEntry, storeEntry } from '../../core/src/containers/entries.js'
export { canStore, drop, holds, lookup, slotOf, store } from '../../core/src/containers/keys.js'
export { isSpreadable } from '../../core/src/containers/kinds.js'
export { removeAt, rewriteAt } from '../../core/src/containers/locations.js'
export { checkFunction, checkInteger, checkKey } from '../../core/src/errors/arguments.js'
export {
  ambiguousNumber,
  ambiguousSpelling,
  blocked,
  invalid,
  missing,
  tooDeep,
} from '../../core/src/errors/failures.js'
export { showValue } from '../../core/src/errors/show.js'
export { echoing, sameFoci } from '../../core/src/steps/and.js'
export { checkSchema, validate } from '../../core/src/steps/checked.js'
export { checkDefinition, showName } from '../../core/src/steps/custom.js'
export { checkLabel, log } from '../../core/src/steps/debug.js'
export { lookupMember, spellingOf } from '../../core/src/steps/indifferent.js'
export { checkPadding, containerFor, storePadded } from '../../core/src/walk/forcing.js'
export { copyPattern, matches, showPattern, toMatcher } from '../../core/src/steps/pattern.js'
export { checkManyField, checkPicked } from '../../core/src/steps/pick.js'
export { isOverflow } from '../../core/src/steps/recursive.js'
export { selectorKey } from '../../core/src/steps/selector.js'
export { checkBound, sliceRange } from '../../core/src/steps/slice.js'
export { _, GONE, MISS } from '../../core/src/symbols.js'
export { tokenSlot } from '../../core/src/text/pointer.js'
export { gathering } from '../../core/src/verbs/remove.js'
export { compare, lengthOf, testPattern } from '../../jsonpath/src/functions.js'
export { moveTrail } from '../../jsonpath/src/query.js'
export { addsSlowly } from './engine.js'

/** For a module that has its own `Object`, `Array` or `Map`. */
export const builtIns: Pick<typeof globalThis, 'Object' | 'Array' | 'Map'> = { Object, Array, Map }
