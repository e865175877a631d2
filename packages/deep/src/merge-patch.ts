import {
  type Container,
  enumerableKeys,
  isPlainObject,
  isValueObject,
  kindOf,
  Memo,
  wrongArgument,
} from '../../core/src/door.js'
import { ObjectDraft } from './changes/object-draft.js'
import { checkDepth, type Trail } from './walk/trail.js'

interface Merging extends Trail {
  readonly memo: Memo<object>
}

/**
 * Applies a JSON Merge Patch (RFC 7396): objects merge key by key, `null` deletes a key, and anything else replaces.
 *
 * @example
 * mergePatch({ name: 'Ada', fax: '555' }, { name: 'Eve', fax: null }) // { name: 'Eve' }
 */
export function mergePatch<Data>(data: Data, patch: unknown): Data {
  if (ArrayBuffer.isView(data)) wrongArgument('mergePatch', 'the data', 'parsed JSON', data)
  // A body that is yet to be parsed or awaited, such as a Buffer, a Blob or a promise, would replace the whole document.
  if (kindOf(patch) === 'opaque' && !isValueObject(patch as object))
    wrongArgument('mergePatch', 'the patch', 'parsed JSON', patch)
  return apply(data, patch, { caller: 'mergePatch', keys: [], memo: new Memo() }, 0) as Data
}

function apply(target: unknown, patch: unknown, state: Merging, depth: number): unknown {
  if (!isPlainObject(patch)) return patch === undefined ? target : patch
  const object = isPlainObject(target) ? target : undefined
  return state.memo.recall(patch, object) ?? applyKeys(object, patch, state, depth)
}

function applyKeys(target: Container | undefined, patch: Container, state: Merging, depth: number): object {
  checkDepth(state, depth)
  const { memo } = state
  const since = memo.steps
  const draft = new ObjectDraft(target ?? {})
  for (const key of enumerableKeys(patch)) {
    memo.steps++
    state.keys[depth] = key
    const part = patch[key]
    if (part === null) draft.remove(key)
    else if (part !== undefined) draft.replace(key, apply(draft.read(key), part, state, depth + 1))
  }
  const result = draft.finish(state, depth)
  memo.keep(result, since, patch, target)
  return result
}
