import {
  type AnyLens,
  type Chain,
  checkLens,
  EXISTING,
  isLens,
  isObject,
  type Location,
  MISS,
  rewrite,
  rewriteAt,
  tagOf,
  traitsOf,
  wrongArgument,
} from '../../core/src/door.js'
import { checkList } from './arguments.js'
import type { Censored } from './types/censored.js'
import { mapChildren } from './walk/map-children.js'
import { converts, placesOf } from './walk/places.js'
import { startTrail } from './walk/trail.js'

/**
 * Masks the values whose key contains a string (in any case) or matches a RegExp, and the foci of lenses.
 * It adds no key, and enters Maps, Sets and class instances.
 *
 * @example
 * censor({ apiToken: 'x', card: { pin: 1 } }, ['token', path('card', 'pin')])
 * // { apiToken: '***', card: { pin: '***' } }
 */
export function censor<Data, const Target extends string | RegExp | AnyLens, Mask = string>(
  data: Data,
  targets: readonly Target[],
  mask?: Mask,
): Censored<Data, Target, Mask>
export function censor(data: unknown, targets: readonly unknown[], mask: unknown = '***'): unknown {
  checkList(targets, 'censor', 'targets', 'strings, RegExps and lenses')
  const words: string[] = []
  const patterns: RegExp[] = []
  const lenses: Chain[] = []
  for (let i = 0; i < targets.length; i++) {
    const target = targets[i]
    if (isLens(target)) lenses.push(checkLens(target, 'censor'))
    else if (typeof target === 'string') words.push(target.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    // A copy, because matching moves the `lastIndex` of the caller's own.
    else if (isObject(target) && tagOf(target) === 'RegExp') patterns.push(new RegExp(target as never))
    else wrongArgument('censor', `targets[${i}]`, 'a string, a RegExp or a lens', target)
  }
  if (words.length > 0) patterns.push(new RegExp(words.join('|'), 'iu'))
  const masked = maskFoci(data, lenses, mask)
  return patterns.length > 0 ? maskKeys(masked, patterns, mask) : masked
}

/** Whether a lens finds its foci without looking at any value that another target may have masked. */
function isBlind(lens: Chain): boolean {
  return lens.steps.every(step => traitsOf(step).isBlind)
}

function maskFoci(data: unknown, lenses: readonly Chain[], mask: unknown): unknown {
  const hide = (focus: unknown): unknown => (focus === undefined ? focus : mask)
  const blind: Chain[] = []
  const places: Location[][] = []
  let masked = data
  for (const lens of lenses) {
    if (isBlind(lens)) blind.push(lens)
    // Only the lens itself can write behind a conversion.
    else if (converts(lens.steps)) masked = rewrite(masked, lens, EXISTING, hide)
    // Guards must see the input, or one mask could hide a secret from the next target.
    else places.push(placesOf(data, lens))
  }
  if (places.length > 0) {
    const result = rewriteAt('censor', masked, places.flat(), 0, hide)
    if (result !== MISS) masked = result
  }
  for (const lens of blind) masked = rewrite(masked, lens, EXISTING, hide)
  return masked
}

function maskKeys(data: unknown, patterns: readonly RegExp[], mask: unknown): unknown {
  const trail = startTrail('censor')
  const isSecret = (key: string): boolean =>
    patterns.some(pattern => {
      pattern.lastIndex = 0
      return pattern.test(key)
    })
  const visit = (value: unknown, depth: number, key?: unknown): unknown => {
    if (typeof key === 'string' && value !== undefined && isSecret(key)) return mask
    return isObject(value) && value !== mask ? mapChildren(value, trail, depth, visit) : value
  }
  return visit(data, 0)
}
