// What a site has learnt about the objects that it copies.
import { keepsProtoKey } from './copy.js'
import { ALL_LEVELS, ALL_NARROW, LEVELS, ONE_WRITE, TABLE, TRACE, WIDE } from './widths.js'
import { type Copier, isTuned } from './wide.js'

/**
 * Looks at the containers that a site is about to copy. One may be absent, or an array.
 * `last` has been counted down to below zero, or is `NaN` at the first look.
 * `ownSpread` shows what has become of a spread in the site's module.
 */
export function survey(ownSpread: Copier, last: number, containers: readonly unknown[]): number {
  let levels = keepsProtoKey(ownSpread) ? 0 : ALL_LEVELS
  let wide = 0
  let widths = 0
  containers.forEach((container, depth) => {
    const keys = isTuned && container && !Array.isArray(container) ? Object.keys(container) : []
    // Integer keys come first, and a spread copies them as quickly as an array's elements.
    if (keys.length < WIDE || Number(keys[0]) >= 0) return
    widths += keys.length
    if (keys.length > TABLE) levels |= 1 << depth
    else wide |= 1 << depth
  })
  const trace = (widths ? widths << LEVELS : last) & TRACE
  // A site that meets only one width is fastest with its own spread.
  if (last && (last & ALL_LEVELS || (last & TRACE) !== trace)) levels |= wide
  return (last ? ALL_NARROW : 100 * ONE_WRITE) + trace + levels
}
