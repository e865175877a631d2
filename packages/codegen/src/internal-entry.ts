/**
 * `lensmith/internal`: what generated code calls. It is no part of the public API and may change in any
 * release, together with the generator.
 *
 * @module
 * @internal
 */
export { testPattern } from '../../jsonpath/src/door.js'
export * from './internal.js'
