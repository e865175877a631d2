// What an example calls in place of its claims. Each example runs in a process of its own.
import assert from 'node:assert/strict'
import { inspect } from 'node:util'

export const NOTHING = Symbol('nothing was thrown')

const unproven = new Set()

/** A claim that is never reached, or whose failure the example catches, must still fail the run. */
export function expectClaims(lines) {
  for (const line of lines) unproven.add(line)
  process.on('exit', () => {
    if (unproven.size === 0) return
    console.error(`Not proven: the claims on lines ${[...unproven].join(', ')}.`)
    process.exitCode = 1
  })
}

export function gave(line, actual, expected) {
  assert.deepEqual(actual, expected, `Line ${line} gave ${inspect(actual, { depth: null })}`)
  unproven.delete(line)
  return actual
}

export function threw(line, expected, error) {
  const kind = error?.name === 'PathError' ? error.code : error?.name
  assert.equal(kind, expected, `Line ${line} should throw ${expected}, but: ${inspect(error)}`)
  unproven.delete(line)
}
