import {
  equal,
  fail,
  isObject,
  isPlainObject,
  MAX_DEPTH,
  showKind,
  tooDeep,
  wrongArgument,
} from '../../core/src/door.js'
import { checkList } from './arguments.js'
import { ArrayDraft } from './changes/array-draft.js'
import type { Change } from './changes/change.js'
import { Draft, finished } from './changes/draft.js'
import { ObjectDraft } from './changes/object-draft.js'

/**
 * Applies changes, as `diff` makes them, in order. One that does not fit the data is a `conflict`.
 *
 * @example
 * patch({ n: 1 }, [{ op: 'replace', path: ['n'], before: 1, after: 2 }]) // { n: 2 }
 */
export function patch<Data>(data: Data, changes: readonly Change[]): Data {
  checkList(changes, 'patch', 'changes', 'changes, as diff() returns')
  for (let n = 0; n < changes.length; n++) checkChange(changes[n], n)
  // Held under a key, the root is changed like any other value.
  const holder = new ObjectDraft({ root: data })
  changes.forEach((change, n) => apply(holder, change, n))
  return finished(holder.read('root')) as Data
}

function checkChange(change: unknown, n: number): void {
  const reject = (field: string, expected: string, given: unknown): never =>
    wrongArgument('patch', `changes[${n}]${field}`, expected, given)
  const { op, path } = isObject(change) ? change : reject('', 'an object with op and path', change)
  if (op !== 'add' && op !== 'remove' && op !== 'replace') reject('.op', '"add", "remove" or "replace"', op)
  const keys: unknown[] = Array.isArray(path) ? path : reject('.path', 'an array of keys', path)
  const bad = keys.findIndex(
    key => typeof key !== 'string' && typeof key !== 'symbol' && !Number.isSafeInteger(key),
  )
  if (bad >= 0) reject(`.path[${bad}]`, 'a string, a safe integer or a symbol', keys[bad])
  if (keys.length > MAX_DEPTH) tooDeep('patch', keys.slice(0, MAX_DEPTH + 1))
  if (keys.length === 0 && op === 'remove')
    throw new TypeError(
      `patch: changes[${n}].path is empty, but the root cannot be removed. Replace it instead.`,
    )
}

function draftOf(value: unknown): Draft | undefined {
  if (value instanceof Draft) return value
  if (Array.isArray(value)) return new ArrayDraft(value)
  return isPlainObject(value) ? new ObjectDraft(value) : undefined
}

function apply(holder: Draft, change: Change, n: number): void {
  const { op, path } = change
  const misfit = (depth: number, problem: string): never => {
    const advice = 'Apply the changes to the value that they were made from, or diff again.'
    return fail(
      'conflict',
      'patch',
      path.slice(0, depth),
      `changes[${n}] does not fit: ${problem}. ${advice}`,
    )
  }
  let parent = holder
  let slot: PropertyKey = 'root'
  for (let depth = 0; depth < path.length; depth++) {
    if (!parent.holds(slot)) misfit(depth, 'nothing is here')
    const found = parent.read(slot)
    const draft = draftOf(found) ?? misfit(depth + 1, `the parent is ${showKind(found)}`)
    if (draft !== found) parent.replace(slot, draft)
    parent = draft
    slot = draft.slotOf(path[depth]!) ?? misfit(depth + 1, 'an array has no such position')
  }

  if (op === 'add') {
    if (!parent.hasRoom(slot)) misfit(path.length, 'the key is taken, or the array is too short')
    return parent.add(slot, change.after)
  }
  if (!parent.holds(slot)) misfit(path.length, 'nothing is here')
  if ('before' in change) {
    const found = finished(parent.read(slot))
    if (!(equal(found, change.before) ?? tooDeep('patch', [...path])))
      misfit(path.length, `${showKind(found)} is here that differs from its "before"`)
  }
  if (op === 'remove') parent.remove(slot)
  else parent.replace(slot, change.after)
}
