import type { Key } from '../errors/arguments.js'
import { ABSENT } from '../symbols.js'
import type { Walker } from './walk.js'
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
      const result = replace(
        value,
        keys,
        0,
        focus => rest.write(focus, walk, depth + keys.length, mode),
        walk.means,
      )
      return result === ABSENT ? walker.write(value, walk, depth, mode) : result
    },
  }
}
