// A lens with conditionals is worked out once for each way in which their tests can turn out. Each is a variant.
import { literal } from '../../../codegen/src/door.js'
import { _, type Chain, isObject, print, type Step } from '../../../core/src/door.js'
import type { ts } from '../syntax/typescript.js'
import { quote, Unsure } from '../unsure.js'
import type { Capture } from './captures.js'

/** How one conditional has turned out in a variant. */
export interface Choice {
  readonly node: ts.ConditionalExpression
  readonly passes: boolean
  /** For one that is not written at the site: the carrier that it is part of, and the lens which that then is. */
  carrier?: { readonly node: ts.Expression; readonly lens: Chain }
}

interface Variant {
  readonly choices: readonly Choice[]
  readonly captures: readonly Capture[]
}

/** Each variant has code of its own. */
const MAX_VARIANTS = 32

/** `workOut` is told how the first tests turn out, and takes any further one to pass. */
export function eachVariant<V extends Variant>(workOut: (outcomes: readonly boolean[]) => V): V[] {
  const variants = [workOut([])]
  for (;;) {
    const outcomes = variants.at(-1)!.choices.map(({ passes }) => passes)
    const last = outcomes.lastIndexOf(true)
    if (last < 0) break
    if (variants.length === MAX_VARIANTS)
      throw new Unsure(
        `The conditionals give more than ${MAX_VARIANTS} lenses`,
        'Split it into several calls',
      )
    variants.push(workOut([...outcomes.slice(0, last), false]))
  }
  checkToldApart(variants)
  return variants
}

/** The primitives that a lens holds whatever its captures are, by the code that reads each, such as `?.steps?.length`. */
export type Features = ReadonlyMap<string, unknown>

function featuresOf(lens: Chain, { captures }: Variant): Features {
  const standIns = new Set(captures.map(({ standIn }) => standIn))
  const features = new Map<string, unknown>()
  const noteList = <T>(
    items: readonly T[],
    access: string,
    note: (item: T, access: string) => void,
  ): void => {
    features.set(`${access}?.length`, items.length)
    items.forEach((item, i) => note(item, `${access}?.[${i}]`))
  }
  const noteValue = (value: unknown, access: string): void => {
    if (standIns.has(value) || value === _) return
    if (Array.isArray(value)) noteList(value, access, noteValue)
    else if (!isObject(value)) features.set(access, value)
    else for (const [key, part] of Object.entries(value)) noteValue(part, `${access}?.[${literal(key)}]`)
  }
  const noteStep = ({ kind, captures, branches }: Step, access: string): void => {
    features.set(`${access}?.kind`, kind)
    if (captures) noteList(captures, `${access}?.captures`, noteValue)
    if (branches && kind !== 'self') noteList(branches, `${access}?.branches`, noteLens)
  }
  const noteLens = ({ steps }: Chain, access: string): void => noteList(steps, `${access}?.steps`, noteStep)
  noteLens(lens, '')
  return features
}

/** By carrier, the features of the lens that it is in this variant. */
export function featuresByCarrier(variant: Variant): Map<ts.Expression, Features> {
  const carriers = variant.choices.flatMap(({ carrier }) => carrier ?? [])
  return new Map(carriers.map(({ node, lens }) => [node, featuresOf(lens, variant)]))
}

/** Lenses with one outline differ only in values, and code that takes a value from the carrier suits any. */
const outline = (lens: Chain): string => print(lens.steps, value => (typeof value === 'function' ? 'f' : '?'))

/** Throws if a carrier could have all the features of one variant while it needs the code of another. */
function checkToldApart(variants: readonly Variant[]): void {
  const lenses = variants.flatMap(variant => {
    const carriers = new Map(variant.choices.map(({ carrier }) => [carrier?.node, carrier]))
    return [...carriers.values()].flatMap(carrier =>
      carrier ? { ...carrier, features: featuresOf(carrier.lens, variant) } : [],
    )
  })
  lenses.forEach((a, i) => {
    for (const b of lenses.slice(0, i)) {
      const differs = ([access, value]: [string, unknown]): boolean =>
        b.features.has(access) && !Object.is(b.features.get(access), value)
      if (a.node !== b.node || [...a.features].some(differs) || outline(a.lens) === outline(b.lens)) continue
      throw new Unsure(
        `${quote(a.node)} is one of several lenses that have the same steps and keys`,
        'Write the conditional in the call',
      )
    }
  })
}
