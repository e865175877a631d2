// The one step that a whole query is. It sets `$`, and keeps a write from adding to the data.
import {
  ABSENT,
  type Chain,
  creation,
  FOCUS,
  FORCE,
  link,
  type Location,
  MISS,
  type Mode,
  newFoci,
  QUERY,
  type QueryStep,
  rewriteAt,
  showValue,
  type Step,
  type Walker,
} from '../../core/src/door.js'
import type { Root } from './where.js'

/** Where the query's own steps end, and the verb may add keys again. */
export const END_OF_QUERY: Step = {
  kind: 'endOfQuery',
  link: rest => ({
    read: (value, walk, depth, into) => rest.read(value, walk, depth, into),
    write: (value, walk, depth, mode) => rest.write(value, walk, depth, mode & ~QUERY),
  }),
  print: () => '',
}

/** Only forcing, and only through a singular query, creates what the query names. */
export function modeInside(step: QueryStep, mode: Mode): Mode {
  return creation(mode) === FORCE && !step.branches[0].many ? mode : mode | QUERY
}

/** Makes the trail lead to `location`, and gives its depth. */
export function moveTrail(trail: unknown[], location: Location): number {
  for (let i = 0; i < location.length; i++) trail[i] = location[i]
  return location.length
}

function writeByLocation(selecting: Walker, rest: Walker): Walker['write'] {
  return (value, walk, depth, mode) => {
    const selected = newFoci(true)
    if (value === ABSENT || !selecting.read(value, walk, depth, selected)) return MISS
    return rewriteAt(walk.lens, value, selected.found as Location[], depth, (node, location) =>
      rest.write(node, walk, moveTrail(walk.trail, location), mode),
    )
  }
}

function linkQuery(step: QueryStep, rest: Walker): Walker {
  const { steps } = step.branches[0]
  const reading = link(steps, rest)
  const writing = link(steps, END_OF_QUERY.link(rest))
  const write: Walker['write'] = step.overlaps
    ? writeByLocation(link(steps, FOCUS), rest)
    : (value, walk, depth, mode) => writing.write(value, walk, depth, modeInside(step, mode))
  const rootAt = (value: unknown): Root | undefined => (step.usesRoot ? { value, known: [] } : undefined)
  return {
    read(value, walk, depth, into) {
      const outer = walk.root
      walk.root = rootAt(value)
      const hit = reading.read(value, walk, depth, into)
      walk.root = outer
      return hit
    },
    write: (value, walk, depth, mode) => write(value, { ...walk, root: rootAt(value) }, depth, mode),
  }
}

export function query(text: string, selectors: Chain, usesRoot: boolean, remembers: boolean): QueryStep {
  const step: QueryStep = {
    kind: 'query',
    branches: [selectors],
    overlaps: selectors.steps.some(({ kind }) => kind === 'each' || kind === 'descendants'),
    usesRoot,
    remembers,
    link: rest => linkQuery(step, rest),
    print: () => `jsonPath(${showValue(text)})`,
  }
  return step
}
