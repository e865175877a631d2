// `path(key)` is compiled for one key, but `key` may turn out to be a selector, whose keys are not known.
// The generated function then hands that one call to the runtime.
import { ts } from 'ts-morph'
import type { Hole } from '../lenses/holes.js'
import { within } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { declarationOf, declarationsIn } from '../syntax/scopes.js'
import { at } from './operands.js'

/** Whether the generated function, at the top level, cannot see what `reference` means in `root`. */
export function isOutOfSight(reference: ts.Identifier, root: ts.Node, module: Module): boolean {
  const declaration = declarationOf(reference)
  return (
    declaration !== undefined &&
    declaration !== declarationsIn(module.source).get(reference.text) &&
    !within(declaration, root)
  )
}

/** A selector in a carrier shows as a step with another number of keys, or as no step at all. */
function selectorTest({ address, siblings }: Hole, parameter: string): string {
  if (!address) return `typeof ${parameter} === 'function'`
  const optional = (code: string): string =>
    code.replaceAll('].', ']?.').replaceAll('branches[', 'branches?.[')
  const [steps, keys] = [address.slice(0, -3), address.slice(0, -1)].map(part =>
    optional(at(parameter, part)),
  )
  return `${steps}.length !== ${siblings} || ${keys}?.length !== 1`
}

/** The source of `root` with each kept expression replaced by its parameter. */
function rebuild(root: ts.Expression, parameters: ReadonlyMap<ts.Expression, string>): string {
  const { text } = root.getSourceFile()
  let source = ''
  let position = root.getStart()
  for (const [node, name] of parameters) {
    const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : ''
    source += text.slice(position, node.getStart()) + key + name
    position = node.end
  }
  return source + text.slice(position, root.end)
}

/** The first statement of the generated function, or nothing if no key can be a selector. */
export function selectorFallback(
  holes: readonly Hole[],
  root: ts.Expression,
  parameters: ReadonlyMap<ts.Expression, string>,
  callVerb: (lens: string) => string,
): string[] {
  const tests = holes
    .filter(hole => hole.maybeSelector)
    .map(hole => selectorTest(hole, parameters.get(hole.node)!))
  return tests.length > 0 ? [`if (${tests.join(' || ')}) return ${callVerb(rebuild(root, parameters))}`] : []
}
