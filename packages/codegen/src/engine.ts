/**
 * Whether adding a key in `{ ...object, key }` is slow: on Node 20 it takes several times as long as in
 * `{ ...nothing, ...object, key }`, and on later versions a third as long.
 * `groupBy` only dates the engine; a wrong answer costs time, nothing else.
 */
export const addsSlowly: boolean = !('groupBy' in Object)
