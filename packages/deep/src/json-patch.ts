import {
  type Criteria,
  enumerableKeys,
  equal,
  sameValueZero,
  showKind,
  tooDeep,
} from '../../core/src/door.js'
import { ArrayDraft } from './changes/array-draft.js'
import { CopyBudget } from './changes/copy-budget.js'
import { type Operation, readOperations, startsWith } from './changes/operations.js'
import { type Keys, Patching, type Wording } from './changes/patching.js'

/** A client tests against the JSON that it was sent. There a key that holds `undefined` is absent, and such an item is `null`. */
const AS_SENT: Criteria = {
  ignoresNullPrototype: true,
  same: (a, b) => sameValueZero(a ?? null, b ?? null),
  keysOf: value => enumerableKeys(value).filter(key => value[key] !== undefined),
}

const WORDING: Wording = {
  caller: 'jsonPatch',
  list: 'operations',
  advice: 'Read the data again, and make the patch from that.',
}

/**
 * Applies a JSON Patch (RFC 6902), all or nothing. The operations may come straight from a client: a malformed one
 * is `invalid`, and a failed `test` or a missing place is a `conflict`.
 *
 * @example
 * jsonPatch({ ports: [80] }, [{ op: 'add', path: '/ports/-', value: 443 }]) // { ports: [80, 443] }
 */
export function jsonPatch<Data>(data: Data, operations: unknown): Data {
  const patching = new Patching(data, WORDING)
  const budget = new CopyBudget()
  for (const operation of readOperations(operations)) {
    const { op, path, from, value } = operation
    if (op === 'add') add(patching, path, value)
    else if (op === 'move') move(patching, operation)
    else if (op === 'test') test(patching, operation)
    else if (op === 'copy') {
      const source = patching.valueAt(patching.filledSpotAt(from), from)
      budget.spend(source, patching.index, path)
      add(patching, path, source)
    } else {
      const { parent, slot } = patching.filledSpotAt(path)
      if (op === 'remove') parent.remove(slot)
      else parent.replace(slot, value)
    }
    patching.index++
  }
  return patching.result() as Data
}

/** Unlike the `add` of `patch`, it replaces what an object has under the key. */
function add(patching: Patching, path: Keys, value: unknown): void {
  const { parent, slot } = patching.spotAt(path, '-')
  if (parent instanceof ArrayDraft && !parent.hasRoom(slot as number))
    patching.misfit(path, 'the array is too short')
  parent.add(slot, value)
}

function move(patching: Patching, { from, path }: Operation): void {
  const { parent, slot } = patching.filledSpotAt(from)
  if (startsWith(path, from)) return
  // A draft moves as it is, or a patch that edits and moves a large value in turns would copy it each time.
  const value = parent.read(slot)
  parent.remove(slot)
  add(patching, path, value)
}

function test(patching: Patching, { path, value }: Operation): void {
  const spot = patching.filledSpotAt(path)
  const found = patching.valueAt(spot, path)
  if (found === undefined && !(spot.parent instanceof ArrayDraft)) patching.misfit(path, 'nothing is here')
  if (equal(found, value, 0, AS_SENT) ?? tooDeep(`jsonPatch: operations[${patching.index}]`, path)) return
  patching.misfit(path, `${showKind(found)} is here that differs from the tested value`)
}
