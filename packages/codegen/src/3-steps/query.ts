// The steps that a JSONPath query is made of, apart from its filters.
import { QUERY, type QueryStep } from '../../../core/src/door.js'
import { END_OF_QUERY, modeInside } from '../../../jsonpath/src/door.js'
import { emitCollect, emitRead, emitWrite } from '../2-walk/emit.js'
import { depthAt, type Emitter, leavingBy, type Place, trailOf, withScope } from '../2-walk/place.js'
import { FOCUS } from '../2-walk/rest.js'
import { codeOf, mayBeGone } from '../2-walk/written.js'
import { present } from './guards.js'

function withRoot(step: QueryStep, place: Place): Place {
  if (!step.usesRoot) return place
  const root = place.out.const('root', place.value)
  return withScope(place, { root, known: step.remembers ? place.out.const('known', '[]') : undefined })
}

export const query: Emitter<QueryStep> = {
  read: (step, rest, place, goal) =>
    emitRead(place.program.rests.chain(step.branches[0].steps, rest), withRoot(step, place), goal),
  write(step, rest, outer, mode) {
    const { out, program } = outer
    const { steps } = step.branches[0]
    if (!step.overlaps)
      return emitWrite(
        program.rests.chain([...steps, END_OF_QUERY], rest),
        withRoot(step, outer),
        modeInside(step, mode),
      )

    const place = present(outer)
    const miss = program.host.helper('MISS')
    const selected = emitCollect(
      program.rests.chain(steps, FOCUS),
      withRoot(step, place),
      'selected',
      'locate',
    )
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
