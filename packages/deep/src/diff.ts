import {
  checkFunction,
  classOf,
  type Container,
  type Criteria,
  enumerableKeys,
  Equality,
  isObject,
  isPlainObject,
  Memo,
  tooDeep,
} from '../../core/src/door.js'
import { checkOptions } from './arguments.js'
import type { Change } from './changes/change.js'
import { hidesState } from './changes/hidden-state.js'
import { type Identify, lineUp } from './changes/line-up.js'
import { showsKey } from './walk/plain.js'
import { checkDepth, keysAt, type Trail } from './walk/trail.js'

interface Diffing extends Trail {
  readonly changes: Change[]
  readonly equality: Equality
  readonly identify: Identify | undefined
  /** The steps that it took to list the changes of a pair, or 0 if it has none. */
  readonly costs: Memo<number>
  /** The steps spent on pairs whose changes were listed before, under other keys. */
  repeated: number
}

const EXACT: Criteria = { same: Object.is, hides: hidesState }

/** Parts that are shared level upon level have more paths than could be listed. Past this, they are replaced whole. */
const MAX_REPEATED = 250_000

/**
 * The changes that turn `a` into `b`, for `patch`. One insertion or removal in an array is one change.
 * `identify` pairs the items of every array by what it gives for them, unless that is `undefined`.
 *
 * @example
 * diff({ tags: ['a', 'b'] }, { tags: ['b'] }) // [{ op: 'remove', path: ['tags', 0], before: 'a' }]
 *
 * diff([{ id: 1, n: 0 }, { id: 2, n: 0 }], [{ id: 2, n: 5 }], { identify: row => row.id })
 * // [{ op: 'remove', path: [0], before: { id: 1, n: 0 } }, { op: 'replace', path: [0, 'n'], before: 0, after: 5 }]
 */
export function diff<Item = Readonly<Record<string, unknown>>>(
  a: unknown,
  b: unknown,
  options?: { readonly identify?: ((item: Item) => unknown) | undefined },
): Change[] {
  const { identify } = checkOptions(options, 'diff')
  const state: Diffing = {
    caller: 'diff',
    keys: [],
    changes: [],
    equality: new Equality(EXACT),
    identify:
      identify === undefined ? undefined : checkFunction(identify as Identify, 'diff', 'options.identify'),
    costs: new Memo(),
    repeated: 0,
  }
  compare(a, b, state, 0)
  return state.changes
}

function compare(before: unknown, after: unknown, state: Diffing, depth: number): void {
  if (Object.is(before, after)) return
  if (isObject(before) && isObject(after)) {
    if (areRecords(before, after) || areLists(before, after, state, depth)) {
      if (compareInside(before, after, state, depth)) return
    } else if (state.equality.holds(before, after, depth) ?? tooDeep('diff', keysAt(state, depth))) return
  }
  state.changes.push({ op: 'replace', path: keysAt(state, depth), before, after })
}

/** A patch keeps prototypes, so containers that differ in theirs are replaced whole. The realm does not count. */
function areRecords(a: object, b: object): boolean {
  return isPlainObject(a) && isPlainObject(b) && !Object.getPrototypeOf(a) === !Object.getPrototypeOf(b)
}

/** Arrays that differ in nothing but their items. */
function areLists(a: Container, b: Container, { equality }: Diffing, depth: number): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return false
  const subclass = classOf(a)
  if (subclass !== classOf(b)) return false
  return !subclass || (!hidesState(a) && !hidesState(b) && equality.equalFields(a, b, depth + 1) === true)
}

/** Lists the changes inside two containers, unless that would repeat too much. */
function compareInside(a: Container, b: Container, state: Diffing, depth: number): boolean {
  const { changes, costs } = state
  const cost = costs.recall(a, b)
  if (cost === 0) return true
  if (cost !== undefined && (state.repeated += cost) > MAX_REPEATED) return false
  checkDepth(state, depth)
  const since = costs.steps
  const listed = changes.length
  if (Array.isArray(a)) compareItems(a, b as never, state, depth)
  else compareKeys(a, b, state, depth)
  costs.keep(changes.length > listed ? costs.steps - since : 0, since, a, b)
  return true
}

function compareKeys(a: Container, b: Container, state: Diffing, depth: number): void {
  const [keysOfA, keysOfB] = [enumerableKeys(a), enumerableKeys(b)]
  state.costs.steps += Math.max(keysOfA.length, keysOfB.length)
  let shared = 0
  for (const key of keysOfA) {
    state.keys[depth] = key
    if (key === keysOfB[shared] || showsKey(b, key)) {
      shared++
      compare(a[key], b[key], state, depth + 1)
    } else state.changes.push({ op: 'remove', path: keysAt(state, depth + 1), before: a[key] })
  }
  if (shared === keysOfB.length) return
  for (const key of keysOfB) {
    state.keys[depth] = key
    if (!showsKey(a, key)) state.changes.push({ op: 'add', path: keysAt(state, depth + 1), after: b[key] })
  }
}

function compareItems(a: unknown[], b: unknown[], state: Diffing, depth: number): void {
  state.costs.steps += Math.max(a.length, b.length)
  const { start, endA, endB, pairs } = lineUp(a, b, state.equality, state.identify, depth)
  let i = start
  // All before `j` has been patched by the time a change applies, so `j` is the position in every path.
  let j = start
  const pathHere = (): PropertyKey[] => [...keysAt(state, depth), j]
  const advanceTo = (nextA: number, nextB: number): void => {
    for (; i < nextA; i++) state.changes.push({ op: 'remove', path: pathHere(), before: a[i] })
    for (; j < nextB; j++) state.changes.push({ op: 'add', path: pathHere(), after: b[j] })
  }
  for (const [inA, inB] of pairs) {
    advanceTo(start + inA, start + inB)
    state.keys[depth] = j
    compare(a[i++], b[j++], state, depth + 1)
  }
  advanceTo(endA, endB)
}
