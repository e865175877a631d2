// Which argument of a verb's call is its lens.
import { fitsDataLast, takesItems } from '../../../core/src/door.js'
import type { Project } from '../modules/project.js'
import type { Call } from '../sites.js'
import type { Module } from '../syntax/module.js'
import { ts } from '../syntax/typescript.js'
import { Unsure } from '../unsure.js'
import { type Resolved, resolveLens } from './resolve-lens.js'

export interface ResolvedSite extends Call {
  /** The first of `variants`, and the only one unless the lens has conditionals. */
  readonly resolved: Resolved
  readonly variants: readonly Resolved[]
  readonly isDataLast: boolean
}

export function resolveSite(call: Call, module: Module, project: Project): ResolvedSite | Unsure {
  const { arguments: args } = call.node
  const attempt = (node: ts.Expression, isDataLast: boolean): ResolvedSite | Unsure => {
    const variants = resolveLens(node, module, project)
    return variants instanceof Unsure ? variants : { ...call, resolved: variants[0]!, variants, isDataLast }
  }
  const [first, second] = args
  const counted = takesItems(call.verb) ? args.slice(0, 1) : args
  const mayBeDataLast = fitsDataLast(call.verb, args.length) && !counted.some(ts.isSpreadElement)
  const dataLast = mayBeDataLast ? attempt(first!, true) : undefined
  if (dataLast && !(dataLast instanceof Unsure)) return dataLast

  const isListed = first && second && !ts.isSpreadElement(first) && !ts.isSpreadElement(second)
  const dataFirst = isListed
    ? attempt(second, false)
    : new Unsure('The lens is not the second argument as written', 'Pass the data and the lens one by one')
  // Of `append(a, b, c)`, the reason is more likely to be about `b`.
  const seemsDataFirst = takesItems(call.verb) && args.length > 2
  return dataFirst instanceof Unsure && !seemsDataFirst ? (dataLast ?? dataFirst) : dataFirst
}
