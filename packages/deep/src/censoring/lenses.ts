// From the steps of a lens to the stops and gates of a route.
import {
  canRead,
  Chain,
  type Container,
  EXISTING,
  isObject,
  type Key,
  KeyStep,
  type Location,
  lookup,
  MISS,
  pathOf,
  type PathPart,
  startWalk,
  type Step,
  traitsOf,
  type Update,
  type Walk,
} from '../../../core/src/door.js'
import { converts, placesOf } from '../walk/places.js'
import { prints } from './printers.js'
import { type Gate, Stop } from './route.js'

const lensOfSteps = (steps: readonly Step[]): Chain => new Chain(steps, steps.length)

/** A walk that has come by `key`, as `whereKey` needs. */
function walkFrom(key: unknown, lens: Chain, update?: Update): Walk {
  const walk = startWalk(lens, update, { entersValueObjects: true })
  if (key !== undefined) walk.trail.push(key)
  return walk
}

/** A position from the end, or a key in any spelling, means different keys in different data. */
const isLiteral = (step: Step, key: unknown): boolean =>
  step.kind === 'entry' || (step.kind !== 'indifferent' && !(typeof key === 'number' && key < 0))

export function addLens(start: Stop, lens: Chain): void {
  follow(start, lens.steps, []).isFocus = true
}

export function addPath(start: Stop, parts: readonly PathPart[]): void {
  let stop = start
  for (const part of parts) {
    if (typeof part !== 'object') stop = follow(stop, pathOf([part]).steps, [])
    else stop = part.isSearch ? stop.atAnyDepth() : stop.afterAnyChild()
  }
  stop.isFocus = true
}

/** Leaves the whole lens to find its own foci, before the walk has changed anything. */
export function addLocatedLens(start: Stop, lens: Chain): void {
  locating(start, lens.steps).isFocus = true
}

/** Adds `steps`, and gives the stop where they end. `after` is the rest of the lens around a branch. */
function follow(stop: Stop, steps: readonly Step[], after: readonly Step[]): Stop {
  for (const [i, step] of steps.entries()) {
    const { leads, choosesBy } = traitsOf(step)
    const rest = (): Step[] => [...steps.slice(i + 1), ...after]
    if (leads === 'outOfData' || choosesBy === 'rest' || ('usesRoot' in step && step.usesRoot)) {
      locating(stop, [step, ...rest()]).isFocus = true
      return new Stop()
    }
    if (step.keys) stop = followKeys(stop, step as KeyStep)
    else if (leads === 'nowhere') stop = guarding(stop, step, guardOf(step))
    else if (choosesBy === 'value') stop = locating(stop, [step])
    else stop = fanOut(stop, step, (from, branch) => follow(from, branch.steps, rest()))
  }
  return stop
}

function followKeys(stop: Stop, step: KeyStep): Stop {
  const { fits } = step.access
  // An object that is no array may still print as one.
  if (fits !== isObject)
    stop = guarding(stop, fits, value => fits(value) || (isObject(value) && prints(value, 'toJSON')))
  for (const key of step.keys) {
    const alone = (): Step => new KeyStep(step.kind, step.access as never, [key])
    stop = isLiteral(step, key) ? stop.after(key) : locating(stop, [alone()])
  }
  return stop
}

/** Goes on to every branch, to every child, or to every depth. */
function fanOut(stop: Stop, step: Step, followBranch: (from: Stop, branch: Chain) => Stop): Stop {
  if (traitsOf(step).leads === 'inward') return stop.afterAnyChild()
  if (!step.branches) return stop.atAnyDepth()
  const end = new Stop()
  for (const branch of step.branches) followBranch(stop, branch).join(end)
  return end
}

function guardOf(step: Step): (value: unknown, key: unknown) => boolean {
  const lens = lensOfSteps([step])
  return (value, key) => {
    const walk = walkFrom(key, lens)
    return canRead(lens.walker, value, walk, walk.trail.length)
  }
}

function guarding(stop: Stop, id: unknown, passes: (value: unknown, key: unknown) => boolean): Stop {
  const gates = (stop.gates ??= new Map<unknown, Gate>())
  const next = gates.get(id)?.next ?? new Stop()
  gates.set(id, { next, open: (value, key) => (passes(value, key) ? next : undefined), force: () => next })
  return next
}

/** For steps that the walk cannot follow: they find their own places, from the value that it has come to. */
function locating(stop: Stop, steps: readonly Step[]): Stop {
  const [lens, next, isConverting] = [lensOfSteps(steps), new Stop(), converts(steps)]
  const write: Gate['write'] = (value, key, hide) => {
    const walk = walkFrom(key, lens, hide)
    const written = lens.walker.write(value, walk, walk.trail.length, EXISTING)
    return written === MISS ? value : written
  }
  const open: Gate['open'] = (value, key) => {
    let start: Stop | undefined
    for (const found of placesOf(value, lens, 'censor', walkFrom(key, lens))) {
      const place = key === undefined ? found : found.slice(1)
      const keys = isConverting ? storedPart(value, place) : place
      keys.reduce<Stop>((from, key) => from.after(key), (start ??= new Stop())).join(next)
    }
    return start
  }
  let anywhere: Stop | undefined
  const force = (): Stop => {
    if (!anywhere) followLoosely((anywhere = new Stop()), steps, new Map()).join(next)
    return anywhere
  }
  ;(stop.gates ??= new Map()).set(lens, { next, open, force, write: isConverting ? write : undefined })
  return next
}

/** As much of a place as lies in the data, and so leads to the value that was converted. */
function storedPart(data: unknown, place: Location): Location {
  const end = place.findIndex(key => {
    data = isObject(data) && !isObject(key) ? lookup(data as Container, key as Key) : undefined
    return data === undefined
  })
  return end < 0 ? place : place.slice(0, end)
}

/** As `follow`, were every guard to pass and every child and branch to be taken. A conversion is a focus. */
function followLoosely(stop: Stop, steps: readonly Step[], ends: Map<Chain, [Stop, Stop]>): Stop {
  // A recursive lens comes back to a branch that is still being added.
  const followBranch = (from: Stop, branch: Chain): Stop => {
    if (!ends.has(branch)) {
      const [first, last] = [new Stop(), new Stop()]
      followLoosely(first, branch.steps, ends.set(branch, [first, last])).join(last)
    }
    const [first, last] = ends.get(branch)!
    from.join(first)
    return last
  }
  for (const step of steps) {
    const { leads } = traitsOf(step)
    if (leads === 'outOfData') stop.isFocus = true
    else if (!step.keys) stop = leads === 'nowhere' ? stop : fanOut(stop, step, followBranch)
    else for (const key of step.keys) stop = isLiteral(step, key) ? stop.after(key) : stop.afterAnyChild()
  }
  return stop
}
