import { AS_JSON, childValues, equal, fail, MAX_DEPTH, showKind, tooDeep } from '../../core/src/door.js'
import { ArrayDraft } from './changes/array-draft.js'
import { type Operation, readOperations, startsWith } from './changes/operations.js'
import { type Keys, Patching, type Wording } from './changes/patching.js'
import { isBranch } from './walk/plain.js'

/** A copy is shared and so costs nothing here, but a few dozen that double the data would outgrow any reader. */
const MAX_COPIED = 1_000_000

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
  let copied = 0
  for (const operation of readOperations(operations)) {
    const { op, path, from, value } = operation
    if (op === 'add') add(patching, path, value)
    else if (op === 'move') move(patching, operation)
    else if (op === 'test') test(patching, operation)
    else if (op === 'copy') {
      const source = patching.valueAt(patching.filledSpotAt(from), from)
      copied += countValues(source, MAX_COPIED - copied, path.length)
      if (copied > MAX_COPIED) tooMuchCopied(patching.index, path)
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
  const found = patching.valueAt(patching.filledSpotAt(path), path)
  if (equal(found, value, 0, AS_JSON) ?? tooDeep(`jsonPatch: operations[${patching.index}]`, path)) return
  patching.misfit(path, `${showKind(found)} is here that differs from the tested value`)
}

/** Stops early past `budget`. What would nest too deep counts as endless. */
function countValues(value: unknown, budget: number, depth: number): number {
  if (!isBranch(value)) return 1
  if (depth >= MAX_DEPTH) return Infinity
  const children = childValues(value)!
  let count = 1
  for (let i = 0; i < children.length && count <= budget; i++)
    count += countValues(children[i], budget - count, depth + 1)
  return count
}

function tooMuchCopied(index: number, at: Keys): never {
  const problem = `a patch copies at most ${MAX_COPIED} values, nested at most ${MAX_DEPTH} levels deep`
  fail('limit', 'jsonPatch', at, `operations[${index}] copies too much: ${problem}.`)
}
