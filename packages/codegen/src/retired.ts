// Code that version 0.1 generated imports these, and a library may have shipped with it.

/** Whether adding a key in `{ ...object, key }` is slower than in `{ ...nothing, ...object, key }`, as on Node 20. */
export const addsSlowly: boolean = !('groupBy' in Object)

export let nothing: object | undefined = undefined
