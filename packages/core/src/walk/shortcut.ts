import type { Key } from '../errors/arguments.js'
import { ABSENT } from '../symbols.js'
import { creation } from './mode.js'
import { FOCUS, type Walker } from './walk.js'
import { follow, isPlainKey, replace } from './plain-keys.js'

/**
 * For a traversal to run on each child: the same walker, but faster if it starts with a `path` of plain keys.
 * Its reads do not say where they miss.
 */
export function shortcut(walker: Walker): Walker {
  if (!walker.keyStep) return walker
  const [step, rest] = walker.keyStep
  const keys = step.keys as Key[]
  if (step.kind !== 'path' || !keys.every(isPlainKey)) return walker
  return {
    read(value, walk, depth, into) {
      const found = follow(value, keys)
      if (found === undefined) return false
      for (let i = 0; i < keys.length; i++) walk.trail[depth + i] = keys[i]
      return rest.read(found, walk, depth + keys.length, into)
    },
    write(value, walk, depth, mode) {
      for (let i = 0; i < keys.length; i++) walk.trail[depth + i] = keys[i]
      const update = (focus: unknown): unknown => rest.write(focus, walk, depth + keys.length, mode)
      const result = replace(value, keys, 0, update, creation(mode), walk.means)
      return result === ABSENT ? walker.write(value, walk, depth, mode) : result
    },
  }
}

/** The keys, if nothing but `path` steps with plain keys lie between `walker` and the focus. */
export function keysToFocus(walker: Walker): Key[] | undefined {
  const keys: Key[] = []
  for (; walker.keyStep?.[0].kind === 'path'; walker = walker.keyStep[1]) {
    for (const key of walker.keyStep[0].keys as Key[]) keys.push(key)
  }
  return walker === FOCUS && keys.length > 0 && keys.every(isPlainKey) ? keys : undefined
}

/** The common collect, in one loop that keeps no trail. Gives whether it found anything. */
export function gather(
  children: readonly unknown[],
  passes: ((value: unknown) => unknown) | undefined,
  keys: readonly Key[],
  found: unknown[],
): boolean {
  const before = found.length
  for (let i = 0, count = children.length; i < count; i++) {
    const child = children[i]
    if (passes !== undefined && !passes(child)) continue
    const focus = follow(child, keys)
    if (focus !== undefined) found.push(focus)
  }
  return found.length > before
}
