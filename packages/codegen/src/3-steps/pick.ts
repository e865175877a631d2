import { ADD, DEFER, type FieldPlan, type PickStep, planFields } from '../../../core/src/door.js'
import { emitCollectAny, emitRead, emitWrite } from '../2-walk/emit.js'
import { KeyCode } from '../4-source/key.js'
import {
  aside,
  below,
  type Emitter,
  leavingBy,
  missIf,
  notObject,
  type Place,
  reportsMisses,
} from '../2-walk/place.js'
import { FOCUS } from '../2-walk/rest.js'
import { codeOf } from '../2-walk/written.js'
import { ACCESSES, type Use } from './accesses.js'
import { present } from './guards.js'
import { isAbsent, useOf } from './keys.js'

const PATH = ACCESSES.path!

/** Reads the shared prefixes of a pick, each key once. */
class Cells {
  readonly #places: Place[]
  /** The cells that an earlier field has proved to be objects. */
  readonly #objects = new Set<number>()

  constructor(start: Place) {
    this.#places = [start]
  }

  at(id: number): Place {
    return this.#places[id]!
  }

  /** For a field that must hit: misses as soon as a key is absent. */
  demand({ prefix, fresh }: FieldPlan): void {
    prefix.forEach((cell, i) => {
      const parent = this.at(cell.parent)
      const use = useOf(cell.key, cell.step, parent)
      if (!this.#objects.has(cell.parent))
        missIf(
          parent,
          notObject(parent.value),
          below(parent, '', () => use.key.code),
        )
      this.#objects.add(cell.parent)
      if (fresh.includes(cell))
        this.#declare(
          cell.id,
          parent,
          use,
          PATH.read(use, () => use.key.code),
        )
      const at = this.at(cell.id)
      if (i === prefix.length - 1 || reportsMisses(parent)) missIf(parent, isAbsent(PATH, use, at.value), at)
    })
  }

  /** For any other field: an absent key leaves `undefined` in its cell. Gives the condition for the last being absent. */
  attempt({ prefix, fresh }: FieldPlan): string | undefined {
    for (const { id, parent: parentId, key, step } of fresh) {
      const parent = this.at(parentId)
      const use = useOf(key, step, parent)
      const read = PATH.read(use, () => use.key.code)
      const guarded = `${notObject(parent.value)} ? ${parent.program.undefined} : ${read}`
      this.#declare(id, parent, use, this.#objects.has(parentId) ? read : guarded)
    }
    const last = prefix.at(-1)
    return last && isAbsent(PATH, useOf(last.key, last.step, this.at(last.parent)), this.at(last.id).value)
  }

  #declare(id: number, parent: Place, use: Use, code: string): void {
    this.#places[id] = below(
      parent,
      parent.out.const(use.key.hint, code),
      () => PATH.slot(use) ?? use.key.code,
    )
  }
}

/** Gives the variable that holds the field's value. */
function readField(field: FieldPlan, cells: Cells, { out, program }: Place): string {
  const { name, lens, optional, tail, prefix } = field
  const mustHit = !optional && !lens.many
  const absent = mustHit ? cells.demand(field) : cells.attempt(field)
  const at = cells.at(prefix.at(-1)?.id ?? 0)
  if (tail.length === 0)
    return absent ? out.const(name, `${absent} ? ${program.undefined} : ${at.value}`) : at.value

  const rest = at.demanded && mustHit ? program.rests.chain(tail, FOCUS) : program.rests.branch(tail, FOCUS)
  if (lens.many) {
    const found = out.let(name, '[]')
    out.block(absent ? `if (!(${absent}))` : '', () =>
      out.line(`${found} = ${emitCollectAny(rest, at, 'found')}`),
    )
    return found
  }
  const result = out.let(name)
  out.escapable('field', leave => {
    if (absent) out.line(`if (${absent}) ${leave}`)
    emitRead(rest, mustHit ? at : leavingBy(at, leave), {
      kind: 'one',
      exit: focus => `{ ${result} = ${focus}; ${leave} }`,
    })
  })
  return result
}

function readFields(step: PickStep, place: Place): [picked: string, fields: string[]] {
  const cells = new Cells({ ...aside(place), quiet: false })
  const values = planFields(step.fields).map(field => readField(field, cells, place))
  const { program, out } = place
  const keys = step.fields.map(({ name }) => new KeyCode(name, step, program.host))
  // A computed `__proto__` in a literal may be lowered to an assignment.
  const picked = keys.some(({ value }) => value === '__proto__')
    ? keys.reduce((object, key, i) => program.call('put', object, key.code, values[i]!), '{}')
    : `{ ${keys.map((key, i) => `${key.name}: ${values[i]}`).join(', ')} }`
  return [out.const('picked', picked), values]
}

export const pick: Emitter<PickStep> = {
  advance: (step, _rest, place) => ({ ...place, value: readFields(step, place)[0] }),
  write(step, rest, outer, mode) {
    const place = present(outer)
    const { out, program } = place
    const [picked, before] = readFields(step, place)
    const next = emitWrite(rest, { ...place, value: picked }, mode & ~DEFER)
    const after = out.const('after', program.call('checkPicked', codeOf(next, place)))
    const result = out.let('result', place.value)
    step.fields.forEach(({ name, lens }, i) => {
      const { code } = new KeyCode(name, step, program.host)
      const replacement = out.const(`new ${name}`, program.call('lookup', after, code))
      out.block(`if (!${program.host.global('Object')}.is(${replacement}, ${before[i]}))`, () => {
        if (lens.many) return out.line(program.call('checkManyField', code, before[i]!, replacement))
        out.escapable('field', leave => {
          const at = leavingBy(aside({ ...place, value: result }, { replacement }), leave)
          out.line(`${result} = ${emitWrite(program.rests.branch(lens.steps, FOCUS), at, ADD).code}`)
        })
      })
    })
    return { code: result }
  },
}
