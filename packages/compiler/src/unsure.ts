import type { ts } from './syntax/typescript.js'

/** Why a site stays as written. It is thrown from wherever the doubt arises, and is no `Error`: nothing is wrong. */
export class Unsure {
  readonly problem: string
  readonly remedy: string
  readonly message: string
  /** The spot in a literal that is at fault. */
  readonly fault: { readonly node: ts.Node; readonly position: number } | undefined

  constructor(problem: string, remedy: string, fault?: Unsure['fault']) {
    this.problem = problem
    this.remedy = remedy
    this.message = `${problem}. ${remedy}.`
    this.fault = fault
  }
}

/** A doubt about what may well be a constant: its group could change, or its module cannot be read. */
export class Obstacle extends Unsure {}

/** The result of `attempt`, or the doubt that it throws. */
export function orUnsure<T>(attempt: () => T): T | Unsure {
  try {
    return attempt()
  } catch (error) {
    if (error instanceof Unsure) return error
    throw error
  }
}

/** `undefined` in place of a doubt. An obstacle may be thrown on, since it tells the user more than a general reason. */
export function unlessUnsure<T>(attempt: () => T, throwsObstacle = false): T | undefined {
  const result = orUnsure(attempt)
  if (throwsObstacle && result instanceof Obstacle) throw result
  return result instanceof Unsure ? undefined : result
}

/** A short excerpt of source, for a reason. */
export function quote(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, ' ')
  return `\`${text.length > 48 ? `${text.slice(0, 47)}…` : text}\``
}

export const USE_JIT = 'or speed it up at run time with compile() from lensmith/jit'
