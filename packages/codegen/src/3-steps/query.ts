// The steps that a JSONPath query is made of, apart from its filters.
import { QUERY, type QueryStep, type Step } from '../../../core/src/door.js'
import { END_OF_QUERY, modeInside } from '../../../jsonpath/src/door.js'
import { emitCollect, emitRead, emitWrite } from '../2-walk/emit.js'
import { depthAt, type Emitter, leavingBy, type Place, trailOf, withScope } from '../2-walk/place.js'
import { FOCUS } from '../2-walk/rest.js'
import { codeOf, mayBeGone } from '../2-walk/written.js'
import { present } from './guards.js'

/** The steps to run, and the place with the `$` and the budget that they need. */
function enter(step: QueryStep, locating: boolean, place: Place): [readonly Step[], Place] {
  const { out, program, value } = place
  const metered = step.metered?.(locating)
  if (metered) place = withScope(place, { budget: out.const('budget', program.call('newBudget', value)) })
  if (step.usesRoot) {
    const root = out.const('root', value)
    place = withScope(place, { root, known: step.remembers ? out.const('known', '[]') : undefined })
  }
  return [metered ?? step.branches[0].steps, place]
}

export const query: Emitter<QueryStep> = {
  read(step, rest, place, goal) {
    const [steps, inside] = enter(step, goal.kind === 'locate', place)
    emitRead(place.program.rests.chain(steps, rest), inside, goal)
  },
  write(step, rest, outer, mode) {
    const { out, program } = outer
    const place = step.overlaps ? present(outer) : outer
    const [steps, inside] = enter(step, step.overlaps, place)
    if (!step.overlaps)
      return emitWrite(program.rests.chain([...steps, END_OF_QUERY], rest), inside, modeInside(step, mode))

    const miss = program.host.helper('MISS')
    const selected = emitCollect(program.rests.chain(steps, FOCUS), inside, 'selected', 'locate')
    const [rewrite, node, location] = [out.name('rewrite'), out.name('node'), out.name('location')]
    out.block(`const ${rewrite} = (${node}, ${location}) =>`, () => {
      const depth = out.const('depth', program.call('moveTrail', trailOf(place), location))
      const at = leavingBy({ ...place, value: node, trail: { depth, keys: [] } }, `return ${miss}`)
      out.line(`return ${codeOf(emitWrite(rest, at, mode), at)}`)
    })
    const code = out.const(
      'written',
      program.call('rewriteAt', program.text(), place.value, selected, depthAt(place), rewrite),
    )
    out.line(`if (${code} === ${miss}) ${place.miss}`)
    return { code, gone: mayBeGone(mode) }
  },
}

export const endOfQuery: Emitter = {
  advance: (_step, _rest, place) => place,
  write: (_step, rest, place, mode) => emitWrite(rest, place, mode & ~QUERY),
}
