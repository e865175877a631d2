// `"sideEffects": false` lets a user's bundler drop whole files. Within a file it keeps each constant whose value
// might run code, with all that the constant names. So in the bundled files, those are marked one by one.
import MagicString from 'magic-string'

/** Whether every bundler can tell that evaluating the node does nothing. */
function isInert(node) {
  switch (node.type) {
    case 'ArrowFunctionExpression':
    case 'ClassExpression':
    case 'FunctionExpression':
    case 'Identifier':
    case 'Literal':
      return true
    case 'UnaryExpression':
      return node.argument.type === 'Literal'
    case 'ArrayExpression':
      return node.elements.every(isInert)
    case 'ObjectExpression':
      return node.properties.every(isInert)
    case 'Property':
      return !node.computed && isInert(node.value)
    default:
      return false
  }
}

const isCall = ({ type }) => type === 'CallExpression' || type === 'NewExpression'

export const pureConstants = () => ({
  name: 'pure-constants',
  renderChunk(code) {
    const text = new MagicString(code)
    const values = this.parse(code)
      .body.flatMap(statement => (statement.declaration ?? statement).declarations ?? [])
      .flatMap(({ init }) => (init && !isInert(init) ? [init] : []))
    for (const value of values) {
      const before = code.slice(code.lastIndexOf('\n', value.start), value.start)
      if (before.includes('__PURE__') && isCall(value) && value.arguments.every(isInert)) continue
      text.appendLeft(value.start, '/* @__PURE__ */ (() => (').prependRight(value.end, '))()')
    }
    return text.toString()
  },
})
