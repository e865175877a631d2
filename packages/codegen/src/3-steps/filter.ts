// JSONPath filters. `&&` and `||` become jumps, so that the queries inside them can be loops.
import type { Comparison, FilterQuery, Test, Value, WhereStep } from '../../../core/src/door.js'
import { emitCollectAny, emitProbe, emitWrite } from '../2-walk/emit.js'
import { type Emitter, missIf, type Place, withScope } from '../2-walk/place.js'
import { FOCUS, type Rest } from '../2-walk/rest.js'
import { literal } from '../4-source/source.js'
import { ACCESSES } from './accesses.js'
import { useOf } from './keys.js'

const startOf = (fromRoot: boolean, place: Place): Place =>
  fromRoot ? { ...place, value: place.scope.root! } : place

function enter({ fromRoot, steps }: FilterQuery, place: Place): [Rest, Place] {
  return [place.program.rests.chain(steps, FOCUS), startOf(fromRoot, place)]
}

function follow(start: Place, key: string | number): Place {
  const { out, program, value } = start
  const access = ACCESSES[typeof key === 'number' ? 'index' : 'own']!
  const use = useOf(key, undefined, start)
  const read = `${access.unfit(value, program)} ? ${program.undefined} : ${access.read(use, () => use.key.code)}`
  return { ...start, value: out.const(use.key.hint, read) }
}

function emitOnce(slot: number, { out, scope }: Place, emitPart: () => string): string {
  out.block(`if (!(${slot} in ${scope.known}))`, () => out.line(`${scope.known}[${slot}] = ${emitPart()}`))
  return `${scope.known}[${slot}]`
}

function emitValue(value: Value, place: Place): string {
  const { out, program } = place
  if (value.kind === 'once') return emitOnce(value.slot, place, () => emitValue(value.part, place))
  if (value.kind === 'literal') return literal(value.value)
  if (value.kind === 'singular') return value.keys.reduce(follow, startOf(value.fromRoot, place)).value
  if (value.kind === 'length')
    return out.const('length', program.call('lengthOf', emitValue(value.of, place)))
  const nodes = emitCollectAny(...enter(value.query, place), 'nodes')
  return out.const(
    value.kind,
    value.kind === 'count' ? `${nodes}.length` : `${nodes}.length === 1 ? ${nodes}[0] : ${program.undefined}`,
  )
}

/** Against a literal, JavaScript's own operators mean what the RFC's do, but for the order of strings. */
function emitComparison(operator: Comparison, left: Value, right: Value, place: Place): string {
  const [a, b] = [emitValue(left, place), emitValue(right, place)]
  const [known, other] = right.kind === 'literal' ? [right, a] : [left, b]
  if (known.kind === 'literal') {
    if (operator === '==' || operator === '!=') return `${a} ${operator}= ${b}`
    if (typeof known.value === 'number') return `typeof ${other} === 'number' && ${a} ${operator} ${b}`
  }
  return place.program.call('compare', a, literal(operator), b)
}

/** Emits the statements that the test needs, and gives the expression for its outcome. */
function emitTest(test: Test, place: Place): string {
  const { out, program } = place
  switch (test.kind) {
    case 'once':
      return emitOnce(test.slot, place, () => emitTest(test.part, place))
    case '&&':
    case '||': {
      const passes = out.let('passes')
      out.escapable('operands', leave =>
        test.operands.forEach((operand, i) => {
          if (i > 0) out.line(`if (${test.kind === '&&' ? '!' : ''}${passes}) ${leave}`)
          out.line(`${passes} = ${emitTest(operand, place)}`)
        }),
      )
      return passes
    }
    case '!':
      return `!(${emitTest(test.operand, place)})`
    case 'exists':
      return emitProbe(...enter(test.query, place))
    case 'compare':
      return emitComparison(test.operator, test.left, test.right, place)
    default:
      return program.call(
        'testPattern',
        emitValue(test.text, place),
        emitValue(test.pattern, place),
        String(test.kind === 'match'),
      )
  }
}

function pass({ test }: WhereStep, place: Place): Place {
  missIf(place, `!(${emitTest(test, withScope(place, { missed: undefined }))})`)
  return place
}

export const where: Emitter<WhereStep> = {
  advance: (step, _rest, place) => pass(step, place),
  write: (step, rest, place, mode) => emitWrite(rest, pass(step, place), mode),
}
