// The traversals of one level: one loop, whatever the kind of container. Each goes by its `Visiting`.
import {
  type Bounds,
  choosesChild,
  MAY_REMOVE,
  type Mode,
  type Step,
  visitingOf,
} from '../../../core/src/door.js'
import { loopOverDrafts } from '../2-walk/child-drafts.js'
import { emitRead, emitWrite } from '../2-walk/emit.js'
import {
  aside,
  below,
  type Emitter,
  type Goal,
  leavingBy,
  missIf,
  notObject,
  type Place,
  reportsMisses,
  type Written,
} from '../2-walk/place.js'
import type { Part, Rest } from '../2-walk/rest.js'
import { codeOf, isChanged, undoing } from '../2-walk/written.js'

interface Children {
  readonly values: string
  /** The code for how many the step visits. */
  readonly count: string
  /** Emits the loop, or its turns from `from` up to `to`. */
  loop(body: (child: Place, turn: Turn) => void, from?: string, to?: string): void
}

interface Turn {
  /** The variable that counts the turns, and the one for the child's position. */
  readonly i: string
  readonly position: string
  readonly label: string
}

/** How many children lie within `bounds`, and the position of the one in turn `i`. The common bounds need no call. */
function positionsOf(
  bounds: Bounds | undefined,
  length: string,
  { out, program }: Place,
): [count: string, at: (i: string) => string] {
  if (!bounds) return [length, i => i]
  const [start, end, stride] = bounds
  if (start === 0 && end === 1 && stride === 1) return [`(${length} > 0 ? 1 : 0)`, i => i]
  if (start === undefined && end === undefined && stride === -1)
    return [length, i => out.const('position', `${length} - 1 - ${i}`)]
  const range = out.const(
    'range',
    program.call('sliceRange', length, ...bounds.map(bound => program.value(bound))),
  )
  return [`${range}[1]`, i => out.const('position', `${range}[0] + ${i} * ${range}[2]`)]
}

function enter(step: Step, place: Place): Children {
  const { out, program, value } = place
  const { only } = visitingOf(step)!
  if ('endsSearch' in step && step.endsSearch)
    missIf(place, `!(${notObject(value)}) && ${program.call('isValueObject', value)}`)
  const values = only?.isForArrays
    ? value
    : out.const('children', `${program.isArray(value)} ? ${value} : ${program.call('childValues', value)}`)
  missIf(place, only?.isForArrays ? `!${program.isArray(value)}` : `${values} === ${program.undefined}`)
  // Most loops need the keys only for an error, or for a few children, so they are listed on first use.
  const keys = out.lazy('keys', () => program.undefined, 'let')
  const listKeys = (): string => `(${keys()} ??= ${program.call('childKeys', value)} ?? false)`
  const [count, positionAt] = positionsOf(only?.bounds, `${values}.length`, place)

  return {
    values,
    count,
    loop(body, from = '0', to = count) {
      const [label, i, end] = [out.name('each'), out.name('i'), out.name('end')]
      out.block(`${label}: for (let ${i} = ${from}, ${end} = ${to}; ${i} < ${end}; ${i}++)`, () => {
        const position = positionAt(i)
        const key = (): string =>
          only?.isForArrays ? position : `${listKeys()} ? ${keys()}[${position}] : ${position}`
        body(below(place, out.const('child', `${values}[${position}]`), key), { i, position, label })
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
  const visiting = visitingOf(step)!
  const children = enter(step, place)
  if (visiting.needs === 'all') return readAll(children, rest, place, goal)
  if (reportsMisses(place)) missIf(place, `${children.count} === 0`)
  rest = restOf(step, rest, place)

  const takesOne = visiting.needs === 'one' || goal.kind === 'one'
  const stopsEarly = takesOne || (goal.kind === 'probe' && !program.lens.demanding)
  if (goal.exit && stopsEarly) {
    children.loop((child, { label }) => emitRead(rest, leavingBy(child, `continue ${label}`), goal))
    return out.line(place.miss)
  }

  const hit = place.quiet ? undefined : out.let('hit', 'false')
  children.loop((child, { label }) => {
    emitRead(rest, leavingBy(child, `continue ${label}`, place.quiet && !stopsEarly), { kind: goal.kind })
    if (hit) out.line(`${hit} = true`)
    if (stopsEarly) out.line(`break ${label}`)
  })
  if (hit) out.line(`if (!${hit}) ${place.miss}`)
  if (goal.exit) out.line(goal.exit(place.value))
}

/** The turns of a loop that chooses: that of the first child that can be read, or else all of them. */
function chooseChild(children: Children, rest: Rest, place: Place): [from: string, to: string] {
  const chosen = place.out.let('chosen', '-1')
  children.loop((child, { i, label }) => {
    const exit = (): string => `{ ${chosen} = ${i}; break ${label} }`
    emitRead(rest, leavingBy(aside(child), `continue ${label}`), { kind: 'probe', exit })
  })
  return [`${chosen} < 0 ? 0 : ${chosen}`, `${chosen} < 0 ? ${children.count} : ${chosen} + 1`]
}

function write(step: Step, rest: Rest, place: Place, mode: Mode): Written {
  const { out, program, scope, value, drafts } = place
  const visiting = visitingOf(step)!
  const children = enter(step, place)
  const { values } = children
  rest = restOf(step, rest, place)
  const turns = choosesChild(visiting) ? chooseChild(children, rest, place) : []
  const miss = visiting.needs === 'all' ? undoing(place, [scope.results, scope.removals]) : undefined
  const isPlain = out.lazy('isPlain', () => program.call('isPlainContainer', value))
  const edited = out.let('edited')
  const hit = miss ? undefined : out.let('hit', 'false')
  const [copy, needsCopy] = [program.call('itemsOf', values), drafts.needsCopy(values)]

  function writeChild(child: Place, { position, label }: Turn): void {
    const next = emitWrite(rest, leavingBy(child, miss ?? `continue ${label}`), mode)
    if (hit) out.line(`${hit} = true`)
    if (next.code === child.value) return
    out.block(`if (${isChanged(next, child.value, place)})`, () => {
      out.line(`${edited} ??= ${needsCopy ? `${needsCopy} ? ${copy} : ${values}` : copy}`)
      out.line(`${edited}[${position}] = ${codeOf(next, place)}`)
    })
  }
  const noteChildren = loopOverDrafts(place, values, isPlain, forChild =>
    children.loop(
      (child, turn) => {
        forChild(child.value, turn.position, inner => writeChild({ ...child, drafts: inner }, turn))
        if (visiting.needs === 'one') out.line(`break ${turn.label}`)
      },
      ...turns,
    ),
  )

  if (hit) out.line(`if (!${hit}) ${place.miss}`)
  const rebuilt = program.call('withChildren', value, edited, String((mode & MAY_REMOVE) !== 0))
  const result = out.const(`new ${value}`, `${edited} ? ${rebuilt} : ${value}`)
  drafts.note(out, result, () => `${edited} && ${isPlain()}`)
  noteChildren(result)
  return { code: result, isContainer: true }
}

function isChoice(step: Part): boolean {
  const visiting = 'link' in step && visitingOf(step)
  return visiting ? choosesChild(visiting) : false
}

/** A write that chooses a child emits the rest twice, so a rest that would do the same is shared. */
function restOf(step: Step, rest: Rest, { program }: Place): Rest {
  for (let later = rest; isChoice(step) && later.kind === 'step'; later = later.next) {
    if (later.step.branches || isChoice(later.step)) return program.rests.share(rest)
  }
  return rest
}

export const traversal = { read, write } satisfies Emitter
