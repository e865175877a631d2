import { ts } from '../syntax/typescript.js'
import { isReference } from '../syntax/bindings.js'

/** The variables that `root` reads outside the `kept` parts of it. */
export function referencesOutside(root: ts.Node, kept: readonly ts.Node[]): ts.Identifier[] {
  const skipped = new Set(kept)
  const references: ts.Identifier[] = []
  const pending = [root]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (skipped.has(node) || (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))) continue
    if (ts.isIdentifier(node) && isReference(node)) references.push(node)
    ts.forEachChild(node, child => void pending.push(child))
  }
  return references
}
