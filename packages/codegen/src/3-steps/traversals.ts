// `star`, `all`, `some`, `first` and `slice`: one loop, whatever the kind of container.
import { MAY_REMOVE, type Mode, type SliceStep, type Step } from '../../../core/src/door.js'
import { emitRead, emitWrite } from '../2-walk/emit.js'
import {
  aside,
  below,
  type Emitter,
  type Goal,
  leavingBy,
  missIf,
  type Place,
  reportsMisses,
  type Written,
} from '../2-walk/place.js'
import type { Rest } from '../2-walk/rest.js'
import { codeOf, isChanged, undoing } from '../2-walk/written.js'

interface Children {
  readonly values: string
  /** The condition under which the step visits none. */
  readonly none: string
  /** Emits the loop, or the loop from `from` up to `to`. `body` gets the child's place and position, and the label. */
  loop(body: (child: Place, position: string, label: string) => void, from?: string, to?: string): void
}

function enter(step: Step, place: Place): Children {
  const { out, program, value } = place
  const isSlice = step.kind === 'slice'
  const values = isSlice
    ? value
    : out.const('children', `${program.isArray(value)} ? ${value} : ${program.call('childValues', value)}`)
  missIf(place, isSlice ? `!${program.isArray(value)}` : `${values} === ${program.undefined}`)
  // Most loops need the keys only for an error, or for a few children, so they are listed on first use.
  const keys = out.lazy('keys', () => program.undefined, 'let')
  const listKeys = (): string => `(${keys()} ??= ${program.call('childKeys', value)})`
  const bounds = isSlice ? (step as SliceStep).bounds.map(bound => program.value(bound)) : []
  const range = isSlice
    ? out.const('range', program.call('sliceRange', `${values}.length`, ...bounds))
    : undefined
  const count = range
    ? `${range}[1]`
    : step.kind === 'first'
      ? `(${values}.length > 0 ? 1 : 0)`
      : `${values}.length`

  return {
    values,
    none: `${count} === 0`,
    loop(body, from = '0', to = count) {
      const [label, i, end] = [out.name('each'), out.name('i'), out.name('end')]
      out.block(`${label}: for (let ${i} = ${from}, ${end} = ${to}; ${i} < ${end}; ${i}++)`, () => {
        const position = range ? out.const('position', `${range}[0] + ${i} * ${range}[2]`) : i
        const key = (): string => (isSlice ? position : `${listKeys()} ? ${keys()}[${i}] : ${i}`)
        body(below(place, out.const('child', `${values}[${position}]`), key), position, label)
      })
    },
  }
}

function readAll(children: Children, rest: Rest, place: Place, goal: Goal): void {
  const miss = undoing(place, [place.scope.found])
  children.loop(child => emitRead(rest, leavingBy(child, miss), { kind: goal.kind }))
  if (goal.exit) place.out.line(goal.exit(place.value))
}

function read(step: Step, rest: Rest, place: Place, goal: Goal): void {
  const { out, program } = place
  const children = enter(step, place)
  if (step.kind === 'all') return readAll(children, rest, place, goal)
  if (reportsMisses(place)) missIf(place, children.none)
  rest = restOf(step, rest, place)

  const takesOne = step.kind === 'some' || step.kind === 'first' || goal.kind === 'one'
  const stopsEarly = takesOne || (goal.kind === 'probe' && !program.lens.demanding)
  if (goal.exit && stopsEarly) {
    children.loop((child, _position, label) => emitRead(rest, leavingBy(child, `continue ${label}`), goal))
    return out.line(place.miss)
  }

  const hit = place.quiet ? undefined : out.let('hit', 'false')
  children.loop((child, _position, label) => {
    emitRead(rest, leavingBy(child, `continue ${label}`, place.quiet && !stopsEarly), { kind: goal.kind })
    if (hit) out.line(`${hit} = true`)
    if (stopsEarly) out.line(`break ${label}`)
  })
  if (hit) out.line(`if (!${hit}) ${place.miss}`)
  if (goal.exit) out.line(goal.exit(place.value))
}

/** The bounds of the loop for `some`: the first child that can be read, or else all of them. */
function chooseChild(children: Children, rest: Rest, place: Place): [from: string, to: string] {
  const chosen = place.out.let('chosen', '-1')
  children.loop((child, position, label) => {
    const exit = (): string => `{ ${chosen} = ${position}; break ${label} }`
    emitRead(rest, leavingBy(aside(child), `continue ${label}`), { kind: 'probe', exit })
  })
  return [`${chosen} < 0 ? 0 : ${chosen}`, `${chosen} < 0 ? ${children.values}.length : ${chosen} + 1`]
}

function write(step: Step, rest: Rest, place: Place, mode: Mode): Written {
  const { out, program, scope, value } = place
  const children = enter(step, place)
  const isSome = step.kind === 'some'
  rest = restOf(step, rest, place)
  const bounds = isSome ? chooseChild(children, rest, place) : []
  const miss = step.kind === 'all' ? undoing(place, [scope.results, scope.removals]) : undefined
  const edited = out.let('edited')
  const hit = miss ? undefined : out.let('hit', 'false')

  children.loop(
    (child, position, label) => {
      const next = emitWrite(rest, leavingBy(child, miss ?? `continue ${label}`), mode)
      if (hit) out.line(`${hit} = true`)
      out.block(`if (${isChanged(next, child.value, place)})`, () => {
        out.line(`${edited} ??= ${program.call('itemsOf', children.values)}`)
        out.line(`${edited}[${position}] = ${codeOf(next, place)}`)
      })
      if (isSome) out.line(`break ${label}`)
    },
    ...bounds,
  )

  if (hit) out.line(`if (!${hit}) ${place.miss}`)
  const rebuilt = program.call('withChildren', value, edited, String((mode & MAY_REMOVE) !== 0))
  return { code: out.const(`new ${value}`, `${edited} ? ${rebuilt} : ${value}`), isContainer: true }
}

/** A write through `some` emits the rest twice, so a rest that would do the same is shared. */
function restOf(step: Step, rest: Rest, { program }: Place): Rest {
  for (let later = rest; step.kind === 'some' && later.kind === 'step'; later = later.next) {
    if (later.step.branches || later.step.kind === 'some') return program.rests.share(rest)
  }
  return rest
}

export const traversal = { read, write } satisfies Emitter
