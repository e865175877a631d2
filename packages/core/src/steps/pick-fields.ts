// Reading the fields of a `pick`, each shared prefix once.
import { define } from '../containers/copy.js'
import { lookup, slotOf } from '../containers/keys.js'
import { type Container, isObject } from '../containers/kinds.js'
import type { Key } from '../errors/arguments.js'
import type { Chain } from '../lens.js'
import { link, type Step } from '../step.js'
import { isPlainKey } from '../walk/plain-keys.js'
import { FOCUS, miss, newFoci, type Walk } from '../walk/walk.js'

export interface Field {
  readonly name: string
  readonly lens: Chain
  readonly optional: boolean
}

/** One key read from an earlier cell. Cell 0 is the value that the pick starts from. */
export interface Cell {
  readonly id: number
  readonly parent: number
  readonly key: Key
  readonly isPlain: boolean
  /** The step that names the key. */
  readonly step: Step
}

export interface FieldPlan extends Field {
  /** The cells along the field's leading `path` keys. */
  readonly prefix: readonly Cell[]
  /** Those of them that no earlier field reads. */
  readonly fresh: readonly Cell[]
  /** The steps after the prefix. */
  readonly tail: readonly Step[]
}

export function planFields(fields: readonly Field[]): FieldPlan[] {
  const below = [new Map<Key, Cell>()]
  return fields.map(field => {
    const { steps } = field.lens
    const end = steps.findIndex(step => step.kind !== 'path')
    const tail = end < 0 ? [] : steps.slice(end)
    const keys = steps
      .slice(0, steps.length - tail.length)
      .flatMap(step => (step.keys as Key[]).map(key => ({ key, step })))
    const fresh: Cell[] = []
    let parent = 0
    const prefix = keys.map(({ key, step }) => {
      let cell = below[parent]!.get(key)
      if (!cell) {
        cell = { id: below.push(new Map()) - 1, parent, key, step, isPlain: isPlainKey(key) }
        below[parent]!.set(key, cell)
        fresh.push(cell)
      }
      parent = cell.id
      return cell
    })
    return { ...field, prefix, fresh, tail }
  })
}

/** The returned function gives the picked object, or `undefined` on a miss. */
export function fieldReader(
  fields: readonly Field[],
): (value: unknown, walk: Walk, depth: number) => Container | undefined {
  const plans = planFields(fields).map(({ name, optional, lens, prefix, fresh, tail }) => ({
    name,
    optional,
    prefix,
    fresh,
    many: lens.many,
    isInherited: name in Object.prototype,
    last: prefix.at(-1)?.id ?? 0,
    walker: tail.length > 0 || prefix.length === 0 ? link(tail, FOCUS) : undefined,
  }))
  const cellCount = plans.reduce((count, { fresh }) => count + fresh.length, 1)

  return (value, walk, depth) => {
    const cells = Array<unknown>(cellCount)
    const picked: Container = {}
    cells[0] = value
    for (let i = 0; i < plans.length; i++) {
      const { name, fresh, walker, last, isInherited } = plans[i]!
      for (let n = 0; n < fresh.length; n++) {
        const { id, parent, key, isPlain } = fresh[n]!
        const container = cells[parent]
        if (!isObject(container)) continue
        const found = isPlain ? container[key] : lookup(container, key)
        cells[id] = typeof found === 'function' ? lookup(container, key) : found
      }
      let field = cells[last]
      if (walker || field === undefined) {
        const { prefix, many, optional } = plans[i]!
        const foci = newFoci()
        const hit =
          retrace(prefix, cells, walk, depth) && walker!.read(field, walk, depth + prefix.length, foci)
        if (!hit && !many && !optional) return undefined
        field = many ? foci.found : foci.found[0]
      }
      if (isInherited) define(picked, name, field)
      else picked[name] = field
    }
    return picked
  }
}

/** Puts the prefix on the trail, as walking it would have. */
function retrace(prefix: readonly Cell[], cells: unknown[], walk: Walk, depth: number): boolean {
  for (const { id, parent, key } of prefix) {
    walk.trail[depth++] = slotOf(cells[parent], key)
    if (cells[id] === undefined) return miss(walk, depth, cells[parent])
  }
  return true
}
