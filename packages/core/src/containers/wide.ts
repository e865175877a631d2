// Faster copies of objects with many keys. They rest on how V8 works, and other engines keep to a plain spread.
import { copyKeys, spread, spreadsNatively } from './copy.js'
import { type Container, enumerableKeys } from './kinds.js'
import { DICTIONARY, REGULAR, TABLE } from './widths.js'

export type Copier = (source: Container) => Container

export const isTuned: boolean = /* @__PURE__ */ (() => {
  try {
    return !Array<never>(-1)
  } catch (error) {
    // Each engine has its own words for this.
    return (error as Error).message === 'Invalid array length' && spreadsNatively
  }
})()

/** V8 clones an object in one go only at a spread that has met at most four shapes. */
// prettier-ignore
const SPREADS: Copier[] = [
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
  o => ({ ...o }), o => ({ ...o }), o => ({ ...o }), o => ({ ...o }),
]

/** By layout, its spread, or until it has earned one, how many keys have been copied. */
const layouts = /* @__PURE__ */ Array<Copier | number | undefined>(4096)
let given = 0

/** `{ ...source }` for a plain object. */
export function copyWide(source: Container): Container {
  if (!isTuned) return spread(source)
  // `for…in` makes no array, but is slow for good once it has met a hash table.
  const keys = Object.keys(source)
  if (keys.length > TABLE) return copyKeys(source, enumerableKeys(source, keys))
  if (keys.length >= DICTIONARY) return spread(source)
  // The lengths and initials of the keys tell layouts apart well enough.
  let layout = 0
  for (const key of keys) layout = (layout * 33 + key.length + key.charCodeAt(0)) & 4095
  const known = layouts[layout] ?? 0
  if (typeof known !== 'number') return known(source)
  layouts[layout] = known > REGULAR ? SPREADS[given++ % SPREADS.length] : known + keys.length
  return spread(source)
}
