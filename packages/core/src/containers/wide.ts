// Faster copies of objects with many keys. They rest on how V8 works, and other engines keep to a plain spread.
import { keepsProtoKey, spread, spreadsNatively } from './copy.js'
import { type Container, enumerableKeys } from './kinds.js'

type Copier = (source: Container) => Container

/** With fewer keys, counting them costs more than it saves. */
const WIDE = 32
/** Past this many keys an object is always a hash table. */
const TABLE = 1020
/** How many copies of one width earn a spread of their own. A growing table passes each width too quickly. */
const REGULAR = 50

function isV8(): boolean {
  try {
    return !Array<never>(-1)
  } catch (error) {
    return (error as Error).message === 'Invalid array length'
  }
}

const isTuned = /* @__PURE__ */ (() => spreadsNatively && isV8())()

/** V8 clones an object in one go only at a spread that has met few shapes. Objects of one width have few. */
// prettier-ignore
const SPREADS: Copier[] = [
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
]

const spreadByWidth: Copier[] = []
const copiesByWidth: number[] = []
let nextSpread = 0

function widthOf(source: object): number {
  let width = 0
  // Faster than `Object.keys`, which makes an array.
  for (const _key in source) width++
  return width
}

/** Integer keys come first, and a spread copies them as quickly as an array's elements. */
const hasIntegerKeys = (keys: readonly PropertyKey[]): boolean => /^\d+$/.test(String(keys[0]))

/** An object without a prototype starts out as a hash table, and so is spared a thousand shapes on the way there. */
function copyTable(source: Container): Container {
  const keys = enumerableKeys(source)
  if (keys.length <= TABLE || hasIntegerKeys(keys)) return spread(source)
  const made = Object.create(null) as Container
  for (const key of keys) made[key] = source[key]
  return Object.setPrototypeOf(made, Object.prototype) as Container
}

/** `{ ...source }` for a plain object of `width` keys. */
export function copyOfWidth(source: Container, width: number): Container {
  if (width < WIDE || !isTuned) return spread(source)
  if (width > TABLE) return copyTable(source)
  if (!spreadByWidth[width] && (copiesByWidth[width] = (copiesByWidth[width] ?? 0) + 1) > REGULAR)
    spreadByWidth[width] = SPREADS[nextSpread++ % SPREADS.length]!
  return (spreadByWidth[width] ?? spread)(source)
}

export function copyWide(source: Container): Container {
  return copyOfWidth(source, isTuned ? widthOf(source) : 0)
}

/**
 * What one site has learnt: how many writes remain until it looks again, and then for each container on its way
 * the function to copy it by, if the site's own spread will not do.
 */
export type Survey = [due: number, ...copiers: (Copier | undefined)[]] & { period: number; widths: number[] }

/** `ownSpread` shows what has become of a spread in the site's module. `containers` may hold other values too. */
export function survey(ownSpread: Copier, last: Survey | undefined, containers: readonly unknown[]): Survey {
  const isFaithful = keepsProtoKey(ownSpread)
  const period = Math.min(2 * (last?.period ?? 8) + 1, 1021)
  const widths: number[] = []
  let due = period
  const copiers = containers.map((container, i) => {
    if (!isFaithful) return spread
    const keys = isTuned && container && !Array.isArray(container) ? Object.keys(container) : []
    // Looking costs time for each key, which the writes until the next look must make up for.
    due += widths[i] = keys.length
    if (keys.length < WIDE || hasIntegerKeys(keys)) return undefined
    if (keys.length > TABLE) return copyTable
    // A site that meets only one width is fastest with its own spread.
    return last && (last[i + 1] || last.widths[i] !== keys.length) ? copyWide : undefined
  })
  return Object.assign([due, ...copiers], { period, widths }) as Survey
}
