// A holder is something by which a group can be reached: a variable, an import, or the group's own `this`.
import { hasEval } from '../syntax/bindings.js'
import { unwrap } from '../syntax/expressions.js'
import { type Module, moduleOf } from '../syntax/module.js'
import type { ts } from '../syntax/typescript.js'
import { Obstacle, quote } from '../unsure.js'
import { allowsWriting, type Exposure, type Read, Uses, worstOf } from './exposure.js'
import { castsOf, type Group, isAsConst, isFrozen } from './groups.js'

export interface Holder {
  /** The members that lead from it to the value at hand. */
  readonly reads: readonly Read[]
  readonly exposure?: (reads: readonly Read[]) => Exposure
  /** What an annotation or a cast says that it is. */
  readonly type?: ts.TypeNode
}

export const COMMONJS_EXPORT: Holder = { reads: [], exposure: () => 'unseen' }

/** `result` is what the function around the declaration returns, if the caller's holders are known too. */
export function holderFor(declaration: ts.Node, module: Module, result?: ts.Node): Holder {
  const exposure = (reads: readonly Read[]): Exposure =>
    worstOf([new Uses(module, result).of(declaration, reads), hasEval(module) ? 'unseen' : 'none'])
  return { reads: [], exposure }
}

/** For the casts of an expression, and the annotation of what receives it. */
export function typeHolders(expression: ts.Expression, annotation?: ts.TypeNode): Holder[] {
  return [...castsOf(unwrap(expression)), ...(annotation ? [annotation] : [])].map(type => ({
    reads: [],
    type,
  }))
}

/** The holders of a group, as holders of one of its members. */
export function through(holders: readonly Holder[], read: Read): Holder[] {
  const { from } = read
  const own: Holder[] =
    typeof from === 'string'
      ? []
      : [{ reads: [], exposure: reads => new Uses(moduleOf(from)).inside(from, reads) }]
  return [...holders, ...own].map(holder => ({ ...holder, reads: [...holder.reads, read] }))
}

export function exposureThrough(holders: readonly Holder[]): Exposure {
  const exposure = worstOf(holders.map(({ reads, exposure }) => exposure?.(reads) ?? 'none'))
  const isCancelled = (): boolean => holders.some(({ reads, type }) => type && allowsWriting(type, reads))
  return exposure === 'unseen' && isCancelled() ? 'writable' : exposure
}

/** Throws unless the member of that name, or without a name every member, stays what the literal says. */
export function checkConstant(
  group: Group,
  name: string | undefined,
  holders: readonly Holder[],
  subject: ts.Node,
): void {
  if (isFrozen(group)) return
  const exposure = exposureThrough(through(holders, { name, from: group }))
  const isAsserted = isAsConst(group)
  if (exposure === 'none' || (exposure === 'unseen' && isAsserted)) return

  const freeze = `Wrap the literal ${name === undefined ? '' : `that holds \`${name}\` `}in Object.freeze()`
  const mayAssert = exposure === 'unseen' && moduleOf(group).isTypeScript
  let reason = [
    'that other code could change',
    mayAssert ? `${freeze}, or put \`as const\` after it` : freeze,
  ]
  if (exposure === 'written') reason = ['that is written to', 'Give each member a const of its own']
  else if (exposure === 'handed') reason = ['that is handed on whole, to code that could change it', freeze]
  else if (isAsserted) reason = ['whose declared type cancels `as const`', `${freeze}, or use \`satisfies\``]
  const problem = `${quote(subject)} ${name === undefined ? 'is' : 'comes from'} a group ${reason[0]}`
  throw new Obstacle(problem, reason[1]!)
}
