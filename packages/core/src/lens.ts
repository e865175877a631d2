import { type Key, wrongArgument } from './errors/arguments.js'
import { PathError } from './errors/path-error.js'
import { showValue } from './errors/show.js'
import { MAX_DEPTH, MAX_STEPS } from './limits.js'
import { contains, link, print, type Show, type Step } from './step.js'
import type { AnyLens } from './types/lens.js'
import { FOCUS, type Walker } from './walk/walk.js'

const BRAND = /* @__PURE__ */ Symbol.for('lensmith.lens')

/** The verbs of a lens that `compile` made. Each takes the verb's arguments, less the lens. */
export type CompiledVerbs = Record<
  | 'get'
  | 'getAll'
  | 'view'
  | 'exists'
  | 'locate'
  | 'over'
  | 'set'
  | 'forceSet'
  | 'forceOver'
  | 'remove'
  | 'getAndUpdate',
  (data: unknown, first?: unknown, second?: unknown) => never
>

/** A lens as the library sees it: a flat list of steps. */
export class Chain {
  declare readonly brand: symbol
  declare readonly steps: readonly Step[]
  /** The steps on the longest route through the lens. */
  declare readonly reach: number
  /** The keys, if the lens is nothing but `path` steps with plain keys. Those are read in one loop. */
  declare readonly keys: readonly Key[] | undefined
  declare readonly compiled: CompiledVerbs | undefined
  #walker: Walker | undefined
  #many: boolean | undefined
  #demanding: boolean | undefined

  constructor(steps: readonly Step[], reach: number, keys?: readonly Key[], compiled?: CompiledVerbs) {
    this.brand = BRAND
    this.steps = steps
    this.reach = reach
    this.keys = keys
    this.compiled = compiled
  }

  get walker(): Walker {
    return (this.#walker ??= link(this.steps, FOCUS))
  }

  get many(): boolean {
    return (this.#many ??= contains(this.steps, step => step.many, false))
  }

  /** Whether the lens holds a `required`. */
  get demanding(): boolean {
    return (this.#demanding ??= !this.keys && contains(this.steps, step => step.kind === 'required', true))
  }

  to(...lenses: unknown[]): Chain {
    return join([this, ...checkLenses(lenses, 'to')])
  }

  toString(): string {
    return print(this.steps, showArgument)
  }
}

const showArgument: Show = (value, format = showValue) => format(value as never)

/**
 * Whether a value is a lens, made by this copy of the package or by another.
 *
 * @example
 * isLens(path('a')) // true
 * isLens('a') // false
 */
export function isLens(value: unknown): value is AnyLens {
  return (value as Chain | undefined)?.brand === BRAND
}

export function checkLens(value: unknown, caller: string, argument = 'the second argument'): Chain {
  return isLens(value)
    ? (value as unknown as Chain)
    : wrongArgument(caller, argument, 'a lens, such as path("a")', value)
}

export function checkLenses(values: readonly unknown[], caller: string): Chain[] {
  return values.map((value, i) =>
    isLens(value) ? (value as unknown as Chain) : checkLens(value, caller, `argument ${i + 1}`),
  )
}

/** The lens of one step. */
export function lensOf<S extends Step>(step: S): Chain {
  const inside = step.branches?.reduce((longest, branch) => Math.max(longest, branch.reach), 0) ?? 0
  const reach = inside + (step.keys?.length ?? 1)
  checkSize(step.keys?.length ?? 0, reach)
  return new Chain([step], reach)
}

export function join(lenses: readonly Chain[]): Chain {
  const steps: Step[] = []
  let keys: Key[] | undefined = []
  let [keyCount, reach] = [0, 0]
  for (const lens of lenses) {
    for (const step of lens.steps) {
      steps.push(step)
      keyCount += step.keys?.length ?? 0
    }
    checkSize(keyCount, (reach += lens.reach))
    if (lens.keys) keys?.push(...lens.keys)
    else if (lens.steps.length > 0) keys = undefined
  }
  return new Chain(steps, reach, steps.length > 0 ? keys : undefined)
}

export function checkSize(keyCount: number, reach: number): void {
  if (keyCount <= MAX_DEPTH && reach <= MAX_STEPS) return
  const limit = keyCount > MAX_DEPTH ? `${MAX_DEPTH} keys` : `${MAX_STEPS} steps in a row`
  throw new PathError('limit', `A lens holds at most ${limit}. Reach the value in several calls.`)
}
