// Which keys of a step the user wrote without quotes: in a selector, a pattern or the fields of a `pick`.
import type { Step } from '../../../core/src/door.js'
import type { Spelling } from './source.js'

const bareKeys = new WeakMap<Step, ReadonlySet<unknown>>()

export function markBareKeys(step: Step, keys: ReadonlySet<unknown>): void {
  bareKeys.set(step, keys)
}

export function spell(key: string | number, step: Step | undefined): Spelling {
  return { key, isBare: step !== undefined && bareKeys.get(step)?.has(key) === true }
}
