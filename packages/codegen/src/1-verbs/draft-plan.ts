// Which containers a change of an `update` may find copied already, and which of its own copies a later one will want.
//
// A copy stays a draft until the user's code may have seen it. That is settled here, from the lenses alone, so the
// generated code never has to take a note back.
import { _, isClassless, isPlainKey, type Key, visitingOf, type WriteVerb } from '../../../core/src/door.js'
import { KeyCode } from '../4-source/key.js'
import { isLiteral } from '../4-source/source.js'
import type { VerbCall } from './call.js'
import { NEW_FOCI } from './new-focus.js'

const ANY_CHILD = 'any child'

/** The way from the root to a value, as in `['rows', ANY_CHILD, 'price']`. */
type Route = readonly (KeyCode | typeof ANY_CHILD)[]

/** What a change does along its lens, as far as the steps can write in place. */
export interface Footprint {
  readonly route: Route
  /** How many values on the route, from the root, it may copy. */
  readonly copies: number
  /** How many of those it copies in the fused function itself, and not in one of its own. */
  readonly inline: number
  /** The depth of the highest value that it shows to the user's code. */
  readonly shows: number | undefined
  /** What it takes the focus for, if it copies that. */
  readonly copiesFocus?: Container | undefined
  /** Whether the route is the whole lens. */
  readonly isComplete?: boolean
}

/** What a write takes a container for: it assigns to the keys of an object, and to the positions of a list. */
export type Container = 'object' | 'list'

export interface Draft {
  readonly route: Route
  readonly isInline: boolean
  readonly container: Container
  /** The last change that asks for it. */
  wantedUntil: number
}

export interface Use {
  readonly candidates: readonly Draft[]
  readonly own: Draft
  /** For the objects of the innermost loop. `follows` is their use by the change just before, if that shares them. */
  readonly rows: { readonly follows: Use | undefined } | undefined
}

/** A container is compared with no more drafts than this, so that the code grows in step with the changes. */
const MAX_CANDIDATES = 4

const SHOWS_ALL: Footprint = { route: [], copies: 0, inline: 0, shows: 0 }

const KEY_STEPS = new Set(['path', 'keyOr', 'own', 'index'])

function isData(pattern: unknown): boolean {
  if (Array.isArray(pattern) || isClassless(pattern))
    return Reflect.ownKeys(pattern).every(key => isData((pattern as Record<PropertyKey, unknown>)[key]))
  return pattern === _ || isLiteral(pattern)
}

/** `walked` is the number of keys that the fused function follows itself; with `isWhole` they are the whole lens. */
export function footprintOf(
  { verb, lens, host }: VerbCall<WriteVerb>,
  walked: number,
  isWhole: boolean,
): Footprint {
  const route: Route[number][] = []
  let shows: number | undefined
  const endsHere = (): Footprint => ({
    route,
    copies: route.length,
    inline: walked,
    shows: shows ?? route.length,
  })
  for (const step of lens.steps) {
    const needs = visitingOf(step)?.needs
    if (KEY_STEPS.has(step.kind)) {
      for (const value of step.keys!) {
        const key = new KeyCode(value, step, host)
        if (key.isKnown && !isPlainKey(value as Key)) return endsHere()
        route.push(key)
      }
    }
    // `all` takes its writes back at a miss, which a write in place does not allow.
    else if (needs && needs !== 'all') route.push(ANY_CHILD)
    else if (step.kind === 'filtering' || (step.kind === 'matching' && !isData(step.pattern)))
      shows ??= route.length
    else if (step.kind !== 'matching' && step.kind !== 'whereKey') return endsHere()
  }
  const { focusIs } = NEW_FOCI[verb]
  const copiesFocus =
    focusIs === 'an object to copy' ? 'object' : focusIs === 'a list to copy' ? 'list' : undefined
  const copies = route.length + (copiesFocus ? 1 : 0)
  if (focusIs === 'shown') shows ??= route.length
  return { route, copies, inline: isWhole ? copies : walked, shows, copiesFocus, isComplete: true }
}

const mayBeEqual = (a: KeyCode, b: KeyCode): boolean =>
  !a.isKnown || !b.isKnown || String(a.value) === String(b.value)

/** Any two positions may meet, since a removal or padding moves an array's elements. */
function mayBeWithin(route: Route, outer: Route): boolean {
  const mayMeet = (a: Route[number], b: Route[number]): boolean =>
    a === ANY_CHILD ||
    b === ANY_CHILD ||
    mayBeEqual(a, b) ||
    (typeof a.value === 'number' && typeof b.value === 'number')
  return route.length >= outer.length && outer.every((part, i) => mayMeet(part, route[i]!))
}

/** Whether the routes have their traversals in the same places, and their keys pass `test`. */
function runAlike(a: Route, b: Route, test: (a: KeyCode, b: KeyCode) => boolean): boolean {
  return (
    a.length === b.length &&
    a.every((part, i) => {
      const other = b[i]!
      return part === ANY_CHILD || other === ANY_CHILD ? part === other : test(part, other)
    })
  )
}

/** For each change, and each container that it may copy. A change without a footprint may show anything. */
export function planDrafts(footprints: readonly (Footprint | undefined)[]): Use[][] {
  let unseen: Draft[] = []
  let before: Use[] = []
  return footprints.map((footprint, turn) => {
    const { route, copies, inline, shows, copiesFocus, isComplete } = footprint ?? SHOWS_ALL
    if (shows !== undefined) unseen = unseen.filter(draft => !mayBeWithin(draft.route, route.slice(0, shows)))
    const useAt = (depth: number): Use => {
      const [here, isInline] = [route.slice(0, depth), depth < inline]
      const container = depth === route.length ? copiesFocus! : route[depth] === ANY_CHILD ? 'list' : 'object'
      // The fused function tests what it has got. A function of a change's own does not, and cannot see its variables.
      const isUsable = (draft: Draft): boolean =>
        isInline || (!draft.isInline && draft.container === container)
      const candidates = unseen
        .filter(draft => isUsable(draft) && runAlike(draft.route, here, mayBeEqual))
        .slice(-MAX_CANDIDATES)
      for (const draft of candidates) draft.wantedUntil = turn
      let own = candidates.find(
        draft => draft.isInline === isInline && runAlike(draft.route, here, (a, b) => a.code === b.code),
      )
      if (!own) unseen.push((own = { route: here, isInline, container, wantedUntil: turn }))
      // Only the innermost loop counts, or nested loops would multiply the code at each level.
      const isRow =
        isComplete && container === 'object' && depth > 0 && route.lastIndexOf(ANY_CHILD) === depth - 1
      if (!isRow) return { candidates, own, rows: undefined }
      const [earlier, isOnlyLoop] = [before[depth], route.indexOf(ANY_CHILD) === depth - 1]
      const follows = isOnlyLoop && earlier?.rows && candidates.includes(earlier.own) ? earlier : undefined
      return { candidates, own, rows: { follows } }
    }
    return (before = Array.from({ length: copies }, (_item, depth) => useAt(depth)))
  })
}
