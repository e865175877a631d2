import { ts } from '../syntax/typescript.js'
import { type Chain, checkLens, PathError } from '../../../core/src/door.js'
import { quote, Unsure } from '../unsure.js'

/** A literal that the runtime would reject leaves the site as it is, to throw when it runs. */
export function build(construct: () => unknown, call: ts.CallExpression): Chain {
  try {
    return checkLens(construct(), 'transform')
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof PathError)) throw error
    const problem = `${quote(call)} throws when it runs: ${error.message.replace(/\.$/, '')}`
    throw new Unsure(
      problem,
      'Correct the literal',
      error instanceof PathError ? faultIn(call, error.offset) : undefined,
    )
  }
}

/** Where in the source a syntax error lies, counting each escape as the one character that it gives. */
function faultIn({ arguments: [node] }: ts.CallExpression, offset: number | undefined): Unsure['fault'] {
  if (offset === undefined || !node || !ts.isStringLiteralLike(node)) return undefined
  const characters = node.getText().match(/\\(?:u\{\w+\}|u\w{4}|x\w\w|[^])|[^]/g)!
  return { node, position: node.getStart() + characters.slice(0, offset + 1).join('').length }
}
