// `or`, `alongside` and `and`. Their branches rejoin in one shared function for the rest of the lens.
import type { Step } from '../../../core/src/step.js'
import { creation, DEFER, MAY_REMOVE, type Mode, PURGE } from '../../../core/src/walk/mode.js'
import { emitCollect, emitRead, emitWrite } from '../emit.js'
import {
  aside,
  depthAt,
  type Emitter,
  type Goal,
  leavingBy,
  missIf,
  type Place,
  withScope,
  type Written,
} from '../place.js'
import type { Rest } from '../rest.js'
import { Outcome, undoing } from '../written.js'

export function branchesOf(step: Step, rest: Rest, { program: { rests } }: Place): Rest[] {
  const joined = step.branches!.length > 1 || step.kind !== 'alongside' ? rests.share(rest) : rest
  return step.branches!.map(branch => rests.branch(branch.steps, joined))
}

/** Runs `emit` only if the value is there. */
function ifPresent(place: Place, emit: () => void): void {
  if (place.absent === undefined) emit()
  else place.out.block(`if (!${place.absent})`, emit)
}

/** Tries the branches in turn. `emit` falls through on a hit. */
function firstHit(
  branches: Rest[],
  place: Place,
  emit: (branch: Rest, at: Place, i: number) => void,
  exits: boolean,
): void {
  const { out } = place
  const attempts = (done?: string): void =>
    branches.forEach((branch, i) => {
      if (i === branches.length - 1) return emit(branch, place, i)
      out.escapable('branch', leave => {
        emit(branch, leavingBy(place, leave), i)
        if (done) out.line(done)
      })
    })
  if (exits) attempts()
  else out.escapable('choice', attempts)
}

export const or: Emitter = {
  read(step, rest, place, goal) {
    firstHit(
      branchesOf(step, rest, place),
      place,
      (branch, at) => emitRead(branch, at, goal),
      goal.exit !== undefined,
    )
  },
  write(step, rest, place, mode) {
    const { out } = place
    const branches = branchesOf(step, rest, place)
    const chosen = out.let('chosen', '-1')
    ifPresent(place, () =>
      out.escapable('probe', leave => {
        const probe = (branch: Rest, at: Place, i: number): void =>
          emitRead(branch, at, { kind: 'probe', exit: () => `{ ${chosen} = ${i}; ${leave} }` })
        firstHit(branches, leavingBy(aside(place), leave), probe, true)
      }),
    )
    const outcome = new Outcome(place, 'written')
    const write = (branch: Rest, at: Place, i: number): void => {
      out.line(`if (${chosen} !== ${i} && ${chosen} !== -1) ${at.miss}`)
      outcome.assign(emitWrite(branch, at, mode))
    }
    firstHit(branches, place, write, false)
    return outcome
  },
}

/** Each branch writes to the result of the one before. `nextUpdate` is the code for each one's update function. */
function writeEach(branches: Rest[], place: Place, mode: Mode, nextUpdate?: string): Written {
  const { out, program } = place
  const removals = mode & MAY_REMOVE && !(mode & DEFER) ? out.const('removals', '[]') : undefined
  const miss = undoing(place, [place.scope.results, removals ? undefined : place.scope.removals])
  let at = leavingBy(removals ? withScope(place, { removals }) : place, miss)
  for (const branch of branches) {
    const from = nextUpdate ? withScope(at, { update: out.const('update', nextUpdate) }) : at
    const { code } = emitWrite(branch, from, removals ? mode | DEFER : mode)
    at = { ...at, value: code, absent: creation(mode) ? undefined : at.absent }
  }
  if (!removals) return { code: at.value }
  return {
    code: out.const('written', program.call('removeAt', program.text(), at.value, removals, depthAt(place))),
    gone: 'maybe',
  }
}

export const alongside: Emitter = {
  read(step, rest, place, goal) {
    const at = leavingBy(place, undoing(place, [place.scope.found]))
    for (const branch of branchesOf(step, rest, place)) emitRead(branch, at, { kind: goal.kind })
    if (goal.exit) place.out.line(goal.exit(place.value))
  },
  write: (step, rest, place, mode) => writeEach(branchesOf(step, rest, place), place, mode),
}

/** Misses unless all branches hit with equal foci. */
function agree(branches: Rest[], place: Place): void {
  const { program } = place
  const expected = emitCollect(branches[0]!, leavingBy(place, place.miss), 'expected')
  for (const branch of branches.slice(1)) {
    const foci = emitCollect(branch, leavingBy(place, place.miss), 'foci')
    missIf(place, `!(${program.call('sameFoci', expected, foci)} ?? ${program.failure('tooDeep', place)})`)
  }
}

export const and: Emitter = {
  read(step, rest, place, goal: Goal) {
    const branches = branchesOf(step, rest, place)
    agree(branches, place)
    if (goal.kind !== 'probe' || place.program.lens.demanding) emitRead(branches[0]!, place, goal)
    else if (goal.exit) place.out.line(goal.exit(place.value))
  },
  write(step, rest, place, mode) {
    const { out, program, scope } = place
    const branches = branchesOf(step, rest, place)
    if (creation(mode)) return writeEach(branches, place, mode)
    ifPresent(place, () => agree(branches, place))
    if (mode & PURGE) return writeEach(branches, place, mode)
    // A search turns `set` and forcing into `over`, so they too answer once per focus.
    const echo = out.const('echo', program.call('echoing', scope.update ?? `() => ${scope.replacement}`))
    return writeEach(branches, withScope(place, { replacement: undefined }), mode, `${echo}()`)
  },
}
