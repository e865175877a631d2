import type { ts } from './typescript.js'

/**
 * Something worked out once for a node, and kept on it. In a `WeakMap` a value that points back into the tree would
 * keep the whole tree alive through the quick collections, and leave it to the slow ones.
 */
export function perNode<Node extends ts.Node, Value>(workOut: (node: Node) => Value): (node: Node) => Value {
  const key = Symbol()
  return node => {
    const holder = node as Node & { [key]?: Value }
    if (!(key in holder)) holder[key] = workOut(node) as never
    return holder[key] as Value
  }
}
