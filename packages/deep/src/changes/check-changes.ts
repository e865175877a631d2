import { isObject, MAX_DEPTH, tooDeep, wrongArgument } from '../../../core/src/door.js'
import { checkList } from '../arguments.js'

export function checkChanges(changes: unknown, caller: string): void {
  const list = checkList(changes, caller, 'changes', 'changes, as diff() returns')
  for (let n = 0; n < list.length; n++) checkChange(list[n], n, caller)
}

function checkChange(change: unknown, n: number, caller: string): void {
  const reject = (field: string, expected: string, given: unknown): never =>
    wrongArgument(caller, `changes[${n}]${field}`, expected, given)
  const fields = isObject(change) ? change : reject('', 'an object with op and path', change)
  const { op, path } = fields
  if (op !== 'add' && op !== 'remove' && op !== 'replace') reject('.op', '"add", "remove" or "replace"', op)
  const keys: unknown[] = Array.isArray(path) ? path : reject('.path', 'an array of keys', path)
  const bad = keys.findIndex(
    key => typeof key !== 'string' && typeof key !== 'symbol' && !Number.isSafeInteger(key),
  )
  if (bad >= 0) reject(`.path[${bad}]`, 'a string, a safe integer or a symbol', keys[bad])
  if (keys.length > MAX_DEPTH) tooDeep(caller, keys.slice(0, MAX_DEPTH + 1))
  // A change may lack `after`, since JSON drops one that is `undefined`. With `value`, it is a JSON Patch's slip.
  if (op !== 'remove' && !('after' in fields) && 'value' in fields)
    throw new TypeError(`${caller}: changes[${n}] has "value" where "after" belongs. Rename it.`)
  if (keys.length === 0 && op === 'remove')
    throw new TypeError(
      `${caller}: changes[${n}].path is empty, but the root cannot be removed. Replace it instead.`,
    )
}
