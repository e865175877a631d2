import { checkFunction, GONE, isObject, REMOVE } from '../../core/src/door.js'
import { mapChildren } from './walk/map-children.js'
import { isBranch } from './walk/plain.js'
import { Meter } from './walk/repeats.js'
import { keysAt, startTrail } from './walk/trail.js'

// Registered, so that two copies of the package agree on it.
const SKIPPED: unique symbol = /* @__PURE__ */ Symbol.for('lensmith.skip')

/**
 * What `skip` returns. It means something only as the result of a `traverse` callback.
 *
 * @example
 * const untouched: Skipped<Date> = skip(new Date())
 */
export interface Skipped<Value = unknown> {
  readonly [SKIPPED]: Value
}

/**
 * Returned from the callback of `traverse` to store `value` without descending into it.
 *
 * @example
 * traverse({ raw: [1] }, (value, keys) => (keys[0] === 'raw' ? skip(value) : value)) // never visits the 1
 */
export function skip<Value>(value: Value): Skipped<Value> {
  return { [SKIPPED]: value }
}

function isSkipped(answer: unknown): answer is Skipped {
  return isObject(answer) && Object.hasOwn(answer, SKIPPED)
}

/**
 * Rewrites every value, parents first. `rewrite` returns the value to descend into, `REMOVE`, or `skip(value)`.
 *
 * @example
 * traverse({ a: [' x '] }, value => (typeof value === 'string' ? value.trim() : value)) // { a: ['x'] }
 */
export function traverse(
  data: unknown,
  rewrite: (value: unknown, keys: (string | number)[]) => unknown,
): unknown {
  checkFunction(rewrite, 'traverse', 'the callback')
  const trail = startTrail('traverse')
  const meter = new Meter()
  const visit = (value: unknown, depth: number): unknown => {
    meter.count(value, trail, depth)
    const answer = rewrite(value, keysAt(trail, depth))
    const next = isSkipped(answer) ? answer[SKIPPED] : answer
    if (next === REMOVE) return depth > 0 ? GONE : value
    return next === answer && isBranch(next) ? mapChildren(next, trail, depth, visit) : next
  }
  return visit(data, 0)
}
