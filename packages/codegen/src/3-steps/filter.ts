// JSONPath filters. `&&` and `||` become jumps, so that the queries inside them can be loops.
import type {
  Charge,
  Compare,
  FilterQuery,
  PatternTest,
  Test,
  Value,
  WhereStep,
} from '../../../core/src/door.js'
import { emitCollectAny, emitProbe, emitWrite } from '../2-walk/emit.js'
import { depthAt, type Emitter, missIf, type Place, withScope } from '../2-walk/place.js'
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
  if (value.kind === 'length') {
    const of = emitValue(value.of, place)
    return out.const(
      'length',
      value.isMetered ? program.call('lengthWithin', place.scope.budget!, of) : program.call('lengthOf', of),
    )
  }
  const nodes = emitCollectAny(...enter(value.query, place), 'nodes')
  return out.const(
    value.kind,
    value.kind === 'count' ? `${nodes}.length` : `${nodes}.length === 1 ? ${nodes}[0] : ${program.undefined}`,
  )
}

/** Against a literal, JavaScript's own operators mean what the RFC's do, but for the order of strings. */
function emitComparison({ operator, left, right, isMetered }: Compare, place: Place): string {
  const [a, b] = [emitValue(left, place), emitValue(right, place)]
  const [known, other] = right.kind === 'literal' ? [right, a] : [left, b]
  if (known.kind === 'literal') {
    if (operator === '==' || operator === '!=') return `${a} ${operator}= ${b}`
    if (typeof known.value === 'number') return `typeof ${other} === 'number' && ${a} ${operator} ${b}`
  }
  return isMetered
    ? place.program.call('compareWithin', place.scope.budget!, a, literal(operator), b)
    : place.program.call('compare', a, literal(operator), b)
}

function emitPatternTest(
  { kind, text, pattern, isMetered, isOwnPattern, run }: PatternTest,
  place: Place,
): string {
  const { host } = place.program
  const args = [emitValue(text, place), emitValue(pattern, place), String(kind === 'match')]
  if (isMetered) args.push(place.scope.budget!, String(isOwnPattern))
  return `${host.operand(run)?.code ?? host.helper('testPattern')}(${args.join(', ')})`
}

function emitCharge(charge: Charge, place: Place): string {
  const { program, scope } = place
  if (charge.for === 'steps') return program.call('spend', scope.budget!, String(charge.steps))
  if (charge.for === 'children') return program.call('spendOnChildren', scope.budget!, place.value)
  return program.call('spendOnSelection', scope.budget!, charge.for === 'location' ? depthAt(place) : '0')
}

/** Emits the statements that the test needs, and gives the expression for its outcome. */
function emitTest(test: Test, place: Place): string {
  const { out } = place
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
      return emitComparison(test, place)
    case 'charge':
      return emitCharge(test, place)
    default:
      return emitPatternTest(test, place)
  }
}

function pass({ test }: WhereStep, place: Place): Place {
  const passes = emitTest(test, withScope(place, { missed: undefined }))
  if (test.kind === 'charge') place.out.line(passes)
  else missIf(place, `!(${passes})`)
  return place
}

export const where: Emitter<WhereStep> = {
  advance: (step, _rest, place) => pass(step, place),
  write: (step, rest, place, mode) => emitWrite(rest, pass(step, place), mode),
}
