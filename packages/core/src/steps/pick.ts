import { spread } from '../containers/copy.js'
import { equal } from '../containers/equal.js'
import { lookup } from '../containers/keys.js'
import { type Container, isObject, isPlainObject } from '../containers/kinds.js'
import { wrongArgument } from '../errors/arguments.js'
import { showKey } from '../errors/show.js'
import { type Chain, checkLens, lensOf } from '../lens.js'
import { print, type Show, type BaseStep } from '../step.js'
import { ABSENT, GONE, MISS } from '../symbols.js'
import type { Built, Context, KeyIn, LensUnder, SourceIn } from '../types/context.js'
import type { AnyLens, StepsOfEach } from '../types/lens.js'
import { ADD, DEFER } from '../walk/mode.js'
import type { Walker } from '../walk/walk.js'
import { showField } from './pattern.js'
import { type Field, fieldReader } from './pick-fields.js'

export interface PickStep extends BaseStep<'pick'> {
  readonly fields: readonly Field[]
  readonly branches: readonly Chain[]
}

/** Checks what a write made of the picked object. */
export function checkPicked(next: unknown): Container {
  if (next === GONE)
    throw new TypeError('pick: a pick cannot be removed. Remove its fields with alongside().')
  return isObject(next) ? next : wrongArgument('pick', 'the new value', 'an object', next)
}

/** A many field is a fresh array on every read, so it is compared by content. */
export function checkManyField(name: string, before: unknown, after: unknown): void {
  if (equal(before, after, -1)) return
  throw new TypeError(
    `pick: the field ${showKey(name)} has many foci and cannot be changed. Write through its own lens.`,
  )
}

function linkPick(fields: readonly Field[], rest: Walker): Walker {
  const readFields = fieldReader(fields)
  return {
    read(value, walk, depth, into) {
      const picked = readFields(value, walk, depth)
      return picked !== undefined && rest.read(picked, walk, depth, into)
    },
    write(value, walk, depth, mode) {
      const picked = value === ABSENT ? undefined : readFields(value, walk, depth)
      if (picked === undefined) return MISS
      // The update may change the picked object in place, since that is not part of the input.
      const before = spread(picked)
      const next = rest.write(picked, walk, depth, mode & ~DEFER)
      if (next === MISS) return MISS
      const after = checkPicked(next)
      for (const { name, lens } of fields) {
        const field = lookup(after, name)
        if (Object.is(field, before[name])) continue
        if (lens.many) checkManyField(name, before[name], field)
        else {
          const result = lens.walker.write(value, { ...walk, update: () => field }, depth, ADD)
          if (result !== MISS) value = result
        }
      }
      return value
    },
  }
}

function listFields(given: unknown, optional: boolean): Field[] {
  const argument = optional ? 'optionalFields' : 'fields'
  if (!isPlainObject(given)) wrongArgument('pick', argument, 'an object of lenses', given)
  return Object.entries(given).map(([name, lens]) => ({
    name,
    optional,
    lens: checkLens(lens, 'pick', `the field ${showKey(name)}`),
  }))
}

function printFields(fields: readonly Field[], show: Show): string {
  const printed = fields.map(({ name, lens }) => `${showField(name)}: ${print(lens.steps, show)}`)
  return printed.length > 0 ? `{ ${printed.join(', ')} }` : '{}'
}

/**
 * One object built from named lenses. It misses if a single-focus field of `fields` does.
 * A write sets the changed fields back.
 *
 * @example
 * const fix: { gps: { lat: number; alt?: number } } = { gps: { lat: 51.5 } }
 * get(fix, pick({ lat: path('gps', 'lat') }, { alt: path('gps', 'alt') }))
 * // { lat: 51.5, alt: undefined }
 */
export function pick<
  Fields extends Record<keyof Fields, AnyLens>,
  Optional extends Record<keyof Optional, AnyLens> = {},
  C extends Context = [],
>(
  fields: Fields | Record<string, LensUnder<SourceIn<C>, KeyIn<C>>>,
  optionalFields?: Optional | Record<string, LensUnder<SourceIn<C>, KeyIn<C>>>,
): Built<C, [['pick', StepsOfEach<Fields>, StepsOfEach<Optional>]]>
export function pick(fields: Record<string, unknown>, optionalFields: Record<string, unknown> = {}): unknown {
  const needed = listFields(fields, false)
  const optional = listFields(optionalFields, true)
  const twice = optional.find(({ name }) => Object.hasOwn(fields, name))
  if (twice)
    throw new TypeError(`pick: the field ${showKey(twice.name)} is in both fields and optionalFields`)
  const both = [...needed, ...optional]
  return lensOf({
    kind: 'pick',
    fields: both,
    branches: both.map(field => field.lens),
    gathers: true,
    link: rest => linkPick(both, rest),
    print: show =>
      `pick(${printFields(needed, show)}${optional.length > 0 ? `, ${printFields(optional, show)}` : ''})`,
  })
}
