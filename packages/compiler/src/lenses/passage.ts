// Asking what an expression is changes nothing, so that an answer may go unused. Once it is used, the code that was
// looked through will not run, and its effects have to be accounted for.
import type { ts } from '../syntax/typescript.js'
import type { Context } from './context.js'
import type { Term } from './terms.js'

/** What has been looked through for the sake of one answer. */
export class Passage {
  /** The terms whose parts are all in these lists, or have no effects. */
  readonly understood: Term<ts.Node>[] = []
  /** Arguments, local constants and members, which are evaluated whether the answer needs them or not. */
  readonly evaluated: Term[] = []
  /** The terms that do something which only running them can. */
  readonly mustRun: Term[] = []
  /** The names of constants that may not have their values yet. */
  readonly early: ts.Identifier[] = []
  /** The expressions of the constants. */
  readonly constants: ts.Node[] = []

  commit(context: Context): void {
    const isLost = ({ frame }: Term): boolean => !frame.isStored
    for (const term of this.understood) context.visited.add(term)
    context.alongTheWay.push(...this.evaluated.filter(isLost))
    context.unused.push(...this.mustRun.filter(isLost).map(({ node }) => node), ...this.early)
    for (const name of this.early) context.early.add(name)
    for (const node of this.constants) context.constants.add(node)
  }
}
