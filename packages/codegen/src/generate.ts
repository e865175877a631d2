import { type Chain, showName, showPattern, type Verb, VERBS } from '../../core/src/door.js'
import { finish } from './continuations.js'
import { EMITTERS } from './emitters/index.js'
import type { Helper, Host } from './host.js'
import { type Place, TrailNeeded, withScope } from './place.js'
import { Program } from './program.js'
import { VERB_EMITTERS, wholeLens, withRecursionState } from './verbs.js'

export interface Request {
  readonly verb: Verb
  readonly lens: Chain
  /** The name of the entry function. It takes the data, then `parameters`, then the verb's other arguments. */
  readonly name: string
  readonly parameters: readonly string[]
  /** The entry function's first statements, given the names of the data and of the verb's other arguments. */
  readonly prologue?: (data: string, args: readonly string[]) => readonly string[]
  /** The variables, parameters or declared by the prologue, that `Host.operand` refers to. */
  readonly operands: readonly string[]
  /** Names that the prologue uses, and that no variable may hide. */
  readonly reserved?: readonly string[]
  /** Leaves out the `fallback` of `get`. */
  readonly withoutFallback?: boolean
}

const FORMATS = new Map<unknown, Helper>([
  [showPattern, 'showPattern'],
  [showName, 'showName'],
])

/**
 * The source of function declarations, the entry function first, that do what `verb` does over `lens`.
 * `undefined` if the lens is nested too deep for that, and has to be interpreted.
 */
export function generate(request: Request, host: Host, keepsTrail = false): string | undefined {
  try {
    return generateProgram(request, host, keepsTrail)
  } catch (error) {
    // Keeping a trail through shared functions costs time, so it is done only if some code turns out to read it.
    if (error instanceof TrailNeeded) return generate(request, host, true)
    if (error instanceof RangeError) return undefined
    throw error
  }
}

function generateProgram(request: Request, host: Host, keepsTrail: boolean): string {
  const { verb, lens, name, parameters, operands } = request
  const program = new Program({ host, lens, name, operands, emitters: EMITTERS, formats: FORMATS })
  const out = program.writer([...parameters, ...(request.reserved ?? [])])
  const data = out.name('data')
  const args = request.withoutFallback ? [] : VERBS[verb].parameters.map(parameter => out.name(parameter))
  request.prologue?.(data, args).forEach(statement => out.line(statement))

  const root: Place = { program, out, scope: {}, trail: { keys: [] }, value: data, miss: '' }
  const place = withRecursionState(keepsTrail ? withScope(root, { trail: out.const('trail', '[]') }) : root)
  VERB_EMITTERS[verb](wholeLens(place), place, args)
  finish(program)
  return [out.declaration(name, [data, ...parameters, ...args]), ...program.declarations].join('\n')
}
