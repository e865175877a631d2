// Faster copies of objects with many keys. They rest on how V8 works, and other engines keep to a plain spread.
import { copyKeys, keepsProtoKey, spread, spreadsNatively } from './copy.js'
import { type Container, enumerableKeys, isObject } from './kinds.js'

type Copier = (source: Container) => Container

/** With fewer keys, counting them costs more than it saves. */
const WIDE = 32
/** Past this many keys an object is always a hash table. */
const TABLE = 1020
/** How many copies of one width come before it may use its spread. A growing table passes each width too quickly. */
const REGULAR = 50
/** The most writes that a site makes between two looks at small objects. */
const WAIT = 512

const isTuned = /* @__PURE__ */ (() => {
  try {
    return !Array<never>(-1)
  } catch (error) {
    // Each engine has its own words for this.
    return (error as Error).message === 'Invalid array length' && spreadsNatively
  }
})()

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

/** By width, how many objects have been copied. */
const copies: number[] = []
let wait = 0

/** Integer keys come first, and a spread copies them as quickly as an array's elements. */
const hasIntegerKeys = (keys: readonly PropertyKey[]): boolean => /^\d+$/.test(String(keys[0]))

function copyTable(source: Container): Container {
  const keys = enumerableKeys(source)
  return keys.length > TABLE && !hasIntegerKeys(keys) ? copyKeys(source, keys) : spread(source)
}

/** `{ ...source }` for a plain object. */
export function copyWide(source: Container): Container {
  let width = 0
  // Faster than `Object.keys`, which makes an array.
  if (isTuned) for (const _key in source) width++
  if (width > TABLE) return copyTable(source)
  const isRegular = width >= WIDE && (copies[width] = (copies[width] ?? 0) + 1) > REGULAR
  return (isRegular ? SPREADS[width % SPREADS.length]! : spread)(source)
}

/**
 * What one site has learnt: how many writes remain until it looks again, and then for each container on its way
 * the function to copy it by, if the site's own spread will not do.
 */
export type Survey = [due: number, ...copiers: (Copier | undefined)[]] & { widths: number[] }

/** `ownSpread` shows what has become of a spread in the site's module. A container may be absent, or an array. */
export function survey(ownSpread: Copier, last: Survey | undefined, containers: readonly unknown[]): Survey {
  // A varying wait cannot fall into step with data that repeats.
  let due = (wait = (wait + 101) % WAIT)
  const widths: number[] = []
  const copiers = containers.map((container, i) => {
    const keys = isTuned && isObject(container) && !Array.isArray(container) ? Object.keys(container) : []
    // Looking takes time for each key, which the writes until the next look must make up for.
    due += widths[i] = keys.length
    if (!keepsProtoKey(ownSpread)) return spread
    if (keys.length < WIDE || hasIntegerKeys(keys)) return undefined
    if (keys.length > TABLE) return copyTable
    // A site that meets only one width is fastest with its own spread.
    return last && (last[i + 1] || last.widths[i] !== keys.length) ? copyWide : undefined
  })
  return Object.assign([due, ...copiers], { widths }) as Survey
}
