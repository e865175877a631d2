// `or`, `alongside`, `each` and `and`. Their branches rejoin in one shared function for the rest of the lens.
import { creation, DEFER, MAY_REMOVE, type Mode, PURGE, type Step } from '../../../core/src/door.js'
import { emitCollect, emitRead, emitWrite } from '../2-walk/emit.js'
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
} from '../2-walk/place.js'
import type { Rest } from '../2-walk/rest.js'
import { Outcome, undoing } from '../2-walk/written.js'

function branchesOf(step: Step, rest: Rest, { program: { rests } }: Place): Rest[] {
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

/** Puts off the removals of `write` until it is done, so that indices mean the input's. */
function deferring(place: Place, mode: Mode, write: (at: Place, mode: Mode) => string): Written {
  const { out, program } = place
  if (!(mode & MAY_REMOVE) || mode & DEFER) return { code: write(place, mode) }
  const removals = out.const('removals', '[]')
  const written = write(withScope(place, { removals }), mode | DEFER)
  return {
    code: out.const('written', program.call('removeAt', program.text(), written, removals, depthAt(place))),
    gone: 'maybe',
  }
}

/** Each branch writes to the result of the one before. `nextRepeat` is the code for each one's `repeat`. */
function writeAll(branches: Rest[], place: Place, outerMode: Mode, nextRepeat?: string): Written {
  const { out, scope } = place
  const miss = undoing(place, [scope.results, outerMode & DEFER ? scope.removals : undefined])
  return deferring(leavingBy(place, miss), outerMode, (at, mode) => {
    for (const branch of branches) {
      const from = nextRepeat ? withScope(at, { repeat: out.const('repeat', nextRepeat) }) : at
      at = {
        ...at,
        value: emitWrite(branch, from, mode).code,
        absent: creation(mode) ? undefined : at.absent,
      }
    }
    return at.value
  })
}

export const each: Emitter = {
  read(step, rest, place, goal) {
    const { out, program } = place
    const stopsEarly = goal.kind === 'probe' && !program.lens.demanding
    const hit = out.let('hit', 'false')
    for (const branch of branchesOf(step, rest, place)) {
      out.escapable('branch', leave => {
        if (stopsEarly) out.line(`if (${hit}) ${leave}`)
        emitRead(branch, leavingBy(place, leave), { kind: goal.kind })
        out.line(`${hit} = true`)
      })
    }
    out.line(`if (!${hit}) ${place.miss}`)
    if (goal.exit) out.line(goal.exit(place.value))
  },
  write: (step, rest, outer, outerMode) =>
    deferring(outer, outerMode, (place, mode) => {
      const { out, absent } = place
      const [value, hit] = [out.let('result', place.value), out.let('hit', 'false')]
      const stillAbsent = absent && creation(mode) ? `(${absent} && !${hit})` : absent
      for (const branch of branchesOf(step, rest, place)) {
        out.escapable('branch', leave => {
          const at = leavingBy({ ...place, value, absent: stillAbsent }, leave)
          out.line(`${value} = ${emitWrite(branch, at, mode).code}`)
          out.line(`${hit} = true`)
        })
      }
      out.line(`if (!${hit}) ${place.miss}`)
      return value
    }),
}

export const alongside: Emitter = {
  read(step, rest, place, goal) {
    const at = leavingBy(place, undoing(place, [place.scope.found]))
    for (const branch of branchesOf(step, rest, place)) emitRead(branch, at, { kind: goal.kind })
    if (goal.exit) place.out.line(goal.exit(place.value))
  },
  write: (step, rest, place, mode) => writeAll(branchesOf(step, rest, place), place, mode),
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
    if (creation(mode)) return writeAll(branches, place, mode)
    ifPresent(place, () => agree(branches, place))
    if (mode & PURGE) return writeAll(branches, place, mode)
    // A search turns `set` and forcing into `over`, so they too answer once per focus.
    const echo = out.const('echo', program.call('echoing', scope.repeat ?? '(focus, make) => make()'))
    return writeAll(branches, place, mode, `${echo}()`)
  },
}
