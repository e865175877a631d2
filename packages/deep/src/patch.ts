import { equal, showKind, tooDeep } from '../../core/src/door.js'
import type { Change } from './changes/change.js'
import { checkChanges } from './changes/check-changes.js'
import { Patching, type Wording } from './changes/patching.js'

const WORDING: Wording = {
  caller: 'patch',
  list: 'changes',
  advice: 'Apply the changes to the value that they were made from, or diff again.',
}

/**
 * Applies changes, as `diff` makes them, in order. One that does not fit the data is a `conflict`.
 *
 * @example
 * patch({ n: 1 }, [{ op: 'replace', path: ['n'], before: 1, after: 2 }]) // { n: 2 }
 */
export function patch<Data>(data: Data, changes: readonly Change[]): Data {
  checkChanges(changes, 'patch')
  const patching = new Patching(data, WORDING)
  for (const change of changes) {
    apply(patching, change)
    patching.index++
  }
  return patching.result() as Data
}

function apply(patching: Patching, change: Change): void {
  const { op, path } = change
  if (op === 'add') {
    const { parent, slot } = patching.spotAt(path)
    if (!parent.hasRoom(slot)) patching.misfit(path, 'the key is taken, or the array is too short')
    return parent.add(slot, change.after)
  }
  const spot = patching.filledSpotAt(path)
  if ('before' in change) {
    const found = patching.valueAt(spot, path)
    if (!(equal(found, change.before) ?? tooDeep('patch', [...path])))
      patching.misfit(path, `${showKind(found)} is here that differs from its "before"`)
  }
  if (op === 'remove') spot.parent.remove(spot.slot)
  else spot.parent.replace(spot.slot, change.after)
}
