// The reshaping verbs along plain `path` steps, for all that is not on the hot path of their generated code.
import { writePath } from '../containers/key-paths.js'
import { canStore, holds } from '../containers/keys.js'
import type { Key } from '../errors/arguments.js'
import { showPaths } from '../errors/show.js'
import { ABSENT } from '../symbols.js'
import { creation } from '../walk/mode.js'
import { APPEND, ASSIGN, CONVERT, ENSURE, type Whereabouts, type Write } from './writes.js'

function performAlong(
  write: Write | Write<Whereabouts>,
  data: unknown,
  argument: unknown,
  steps: Key[][],
): unknown {
  const newFocus = (write as Write<Whereabouts>).newFocus(argument as never, undefined as never)
  const lens = { toString: () => showPaths(steps) }
  const forcing = write.means?.forcing
  return writePath(
    data,
    steps,
    (container, slot, child, save, keys) => {
      const isAbsent = child === undefined
      if (isAbsent && !forcing && !(creation(write.mode) && canStore(container, slot))) return container
      const next = newFocus(isAbsent ? ABSENT : child, { lens, keys })
      const isUnchanged = Object.is(next, child) && (!isAbsent || holds(container, slot))
      return isUnchanged ? container : save(container, slot, next)
    },
    forcing,
  )
}

export function convertPath(data: unknown, update: unknown, ...steps: Key[][]): unknown {
  return performAlong(CONVERT, data, update, steps)
}

export function ensurePath(data: unknown, value: unknown, ...steps: Key[][]): unknown {
  return performAlong(ENSURE, data, value, steps)
}

export function assignPath(data: unknown, fields: unknown, ...steps: Key[][]): unknown {
  return performAlong(ASSIGN, data, fields, steps)
}

export function appendPath(data: unknown, items: unknown, ...steps: Key[][]): unknown {
  return performAlong(APPEND, data, items, steps)
}
