// The one step that a whole query is. It sets `$` and the budget, and keeps a write from adding to the data.
import {
  ABSENT,
  type Chain,
  FOCUS,
  link,
  type Location,
  MISS,
  newFoci,
  type QueryStep,
  rewriteAt,
  showValue,
  type Step,
  type Walker,
} from '../../core/src/door.js'
import { newBudget } from './budget.js'
import { meter } from './metering.js'
import type { Root } from './where.js'
import { END_OF_QUERY, modeInside, moveTrail } from './writing.js'

function writeByLocation(selecting: Walker, rest: Walker): Walker['write'] {
  return (value, walk, depth, mode) => {
    const selected = newFoci(true)
    if (value === ABSENT || !selecting.read(value, walk, depth, selected)) return MISS
    return rewriteAt(walk.lens, value, selected.found as Location[], depth, (node, location) =>
      rest.write(node, walk, moveTrail(walk.trail, location), mode),
    )
  }
}

/** The query's own steps. Each run gets its `$` and its budget, if it needs them. */
function linkRooted(step: QueryStep, locating: boolean, rest: Walker): Walker {
  const metered = step.metered!(locating)
  const walker = link(metered ?? step.branches[0].steps, rest)
  if (!metered && !step.usesRoot) return walker
  const rootAt = (value: unknown): Root => ({ value, known: [], budget: metered && newBudget(value) })
  return {
    read(value, walk, depth, into) {
      const outer = walk.root
      walk.root = rootAt(value)
      const hit = walker.read(value, walk, depth, into)
      walk.root = outer
      return hit
    },
    write: (value, walk, depth, mode) => walker.write(value, { ...walk, root: rootAt(value) }, depth, mode),
  }
}

function linkWrite(step: QueryStep, rest: Walker): Walker['write'] {
  if (step.overlaps) return writeByLocation(linkRooted(step, true, FOCUS), rest)
  const walker = linkRooted(step, false, END_OF_QUERY.link(rest))
  return (value, walk, depth, mode) => walker.write(value, walk, depth, modeInside(step, mode))
}

/** Most queries are only ever read, so the other walkers are linked on first use. */
function linkQuery(step: QueryStep, rest: Walker): Walker {
  const reading = linkRooted(step, false, rest)
  let locating: Walker | undefined
  let write: Walker['write'] | undefined
  return {
    read: (value, walk, depth, into) =>
      (into?.locating ? (locating ??= linkRooted(step, true, rest)) : reading).read(value, walk, depth, into),
    write: (value, walk, depth, mode) => (write ??= linkWrite(step, rest))(value, walk, depth, mode),
  }
}

export function query(text: string, selectors: Chain, usesRoot: boolean, remembers: boolean): QueryStep {
  // The generator tells steps apart by identity, so each list is made once.
  const variants = new Map<boolean, readonly Step[] | undefined>()
  const step: QueryStep = {
    kind: 'query',
    branches: [selectors],
    overlaps: selectors.steps.some(({ kind }) => kind === 'each' || kind === 'descendants'),
    usesRoot,
    remembers,
    metered(locating) {
      if (!variants.has(locating)) variants.set(locating, meter(selectors.steps, locating))
      return variants.get(locating)
    },
    link: rest => linkQuery(step, rest),
    print: () => `jsonPath(${showValue(text)})`,
  }
  return step
}
