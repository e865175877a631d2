import { isObject } from '../containers/kinds.js'
import { checkFunction, wrongArgument } from '../errors/arguments.js'
import { showKey, showValue } from '../errors/show.js'
import { lensOf } from '../lens.js'
import type { BaseStep } from '../step.js'
import { ABSENT, GONE, MISS } from '../symbols.js'
import type { Built, Context, Needed } from '../types/context.js'
import type { Defined } from '../types/logic.js'
import { creation, DEFER } from '../walk/mode.js'
import { miss, type Walker } from '../walk/walk.js'

export interface Definition {
  readonly name: string
  get(source: unknown): unknown
  set(source: unknown, value: unknown): unknown
  remove?(source: unknown): unknown
}

export interface CustomStep extends BaseStep<'custom'> {
  readonly definition: Required<Definition>
}

/** Checks a definition and copies it, so that the lens keeps the functions that it was built with. */
export function checkDefinition(given: unknown): Required<Definition> {
  if (!isObject(given)) wrongArgument('custom', 'the definition', 'an object with name, get and set', given)
  const { name, get, set, remove } = given as unknown as Definition
  if (typeof name !== 'string') wrongArgument('custom', 'name', 'a string', name)
  const cannotRemove = (): never => {
    throw new TypeError(
      `custom(${showKey(name)}): the step cannot be removed. Give its definition a remove function.`,
    )
  }
  return {
    name,
    get: checkFunction(get, 'custom', 'get').bind(given),
    set: checkFunction(set, 'custom', 'set').bind(given),
    remove: checkFunction(remove ?? cannotRemove, 'custom', 'remove').bind(given),
  }
}

export function showName(definition: Definition): string {
  return showValue(definition.name)
}

function linkCustom({ get, set, remove }: Required<Definition>, rest: Walker): Walker {
  return {
    read(value, walk, depth, into) {
      const part = get(value)
      return part === undefined ? miss(walk, depth, value) : rest.read(part, walk, depth, into)
    },
    write(value, walk, depth, mode) {
      if (value === ABSENT) return MISS
      const part = get(value)
      if (part === undefined && !creation(mode)) return MISS
      const next = rest.write(part === undefined ? ABSENT : part, walk, depth, mode & ~DEFER)
      if (next === MISS) return MISS
      if (next === GONE) return remove(value)
      return part !== undefined && Object.is(next, part) ? value : set(value, next)
    },
  }
}

/**
 * A step of your own. `get` gives `undefined` for an absent part; `set` and `remove` return the new source.
 *
 * @example
 * const year = custom({
 *   name: 'year',
 *   get: (date: Date) => date.getUTCFullYear(),
 *   set: (date, value) => new Date(new Date(date).setUTCFullYear(value)),
 * })
 */
export function custom<Source, Part, C extends Context = []>(definition: {
  readonly name: string
  get: (source: Source) => Part
  set: (source: Source, value: Defined<Part, C>) => NoInfer<Source>
  remove?: ((source: Source) => NoInfer<Source>) | undefined
}): Built<C, [['custom', Needed<C, Source>, Part]], Source>
export function custom(given: Definition): unknown {
  const definition = checkDefinition(given)
  return lensOf({
    kind: 'custom',
    definition,
    captures: [definition],
    link: rest => linkCustom(definition, rest),
    print: show => `custom(${show(definition, showName)})`,
  })
}
