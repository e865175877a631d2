// Which argument of a verb's call is its lens.
import { VERBS } from '../../../core/src/door.js'
import type { Project } from '../modules/project.js'
import type { Call } from '../sites.js'
import type { Module } from '../syntax/module.js'
import { ts } from '../syntax/typescript.js'
import { Unsure } from '../unsure.js'
import { type Resolved, resolveLens } from './resolve-lens.js'

export interface ResolvedSite extends Call {
  readonly resolved: Resolved
  readonly isDataLast: boolean
}

export function resolveSite(call: Call, module: Module, project: Project): ResolvedSite | Unsure {
  const { arguments: args } = call.node
  const attempt = (node: ts.Expression, isDataLast: boolean): ResolvedSite | Unsure => {
    const resolved = resolveLens(node, module, project)
    return resolved instanceof Unsure ? resolved : { ...call, resolved, isDataLast }
  }
  const [first, second] = args
  const mayBeDataLast = args.length === VERBS[call.verb].dataLast && !args.some(ts.isSpreadElement)
  const dataLast = mayBeDataLast ? attempt(first!, true) : undefined
  if (dataLast && !(dataLast instanceof Unsure)) return dataLast

  const isListed = first && second && !ts.isSpreadElement(first) && !ts.isSpreadElement(second)
  const dataFirst = isListed
    ? attempt(second, false)
    : new Unsure('The lens is not the second argument as written', 'Pass the data and the lens one by one')
  return dataFirst instanceof Unsure ? (dataLast ?? dataFirst) : dataFirst
}
