import { toPointer, wrongArgument } from '../../core/src/door.js'
import type { Change } from './changes/change.js'
import { checkChanges } from './changes/check-changes.js'

type Operation =
  | { op: 'add'; path: string; value: unknown }
  | { op: 'replace'; path: string; value: unknown }
  | { op: 'remove'; path: string }

/**
 * The changes that `diff` gives, as a JSON Patch (RFC 6902). As in `JSON.stringify`, a key that holds `undefined`
 * is absent, and an `undefined` item is `null`.
 *
 * @example
 * toJsonPatch(diff({ n: 1 }, { n: 2 })) // [{ op: 'replace', path: '/n', value: 2 }]
 */
export function toJsonPatch(changes: readonly Change[]): Operation[] {
  checkChanges(changes, 'toJsonPatch')
  return changes.flatMap(operationsFor)
}

function operationsFor(change: Change, index: number): Operation[] {
  const { op, path: keys, after } = change
  const symbolAt = keys.findIndex(key => typeof key === 'symbol')
  if (symbolAt >= 0)
    wrongArgument(
      'toJsonPatch',
      `changes[${index}].path[${symbolAt}]`,
      'a string or a number',
      keys[symbolAt],
    )
  const path = toPointer(keys)
  const isKey = typeof keys.at(-1) === 'string'
  const wasThere = op !== 'add' && !(isKey && 'before' in change && change.before === undefined)
  const isThere = op !== 'remove' && !(isKey && after === undefined)
  if (isThere) return [{ op: wasThere ? 'replace' : 'add', path, value: after ?? null }]
  return wasThere ? [{ op: 'remove', path }] : []
}
