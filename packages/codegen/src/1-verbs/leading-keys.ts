// The `path` keys that a lens starts with. They need no walker, so several changes can share them.
import { isPlainKey, type Key, KeyStep, type Step } from '../../../core/src/door.js'
import type { Host } from '../4-source/host.js'
import { KeyCode } from '../4-source/key.js'
import { markBareKeys, spell } from '../4-source/spelling.js'

/** They end before a key that is known to need care, such as `-1` or `__proto__`. */
export function leadingKeys(steps: readonly Step[], host: Host): KeyCode[] {
  const keys: KeyCode[] = []
  for (const step of steps) {
    if (step.kind !== 'path') break
    for (const value of step.keys) {
      const key = new KeyCode(value, step, host)
      if (key.isKnown && !isPlainKey(value as Key)) return keys
      keys.push(key)
    }
  }
  return keys
}

/** What remains after the first `count` of those keys. */
export function stepsAfter(steps: readonly Step[], count: number): readonly Step[] {
  if (count === 0) return steps
  const [first, ...later] = steps as [KeyStep, ...Step[]]
  if (count >= first.keys.length) return stepsAfter(later, count - first.keys.length)
  const rest = new KeyStep('path', first.access as never, first.keys.slice(count))
  markBareKeys(rest, new Set(rest.keys.filter(key => spell(key as string, first).isBare)))
  return [rest, ...later]
}
