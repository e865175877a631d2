import { type Chain, showName, showPattern, type Verb } from '../../core/src/door.js'
import { finish } from './2-walk/continuations.js'
import { EMITTERS } from './3-steps/index.js'
import type { Helper, Host } from './4-source/host.js'
import { leadingKeys, stepsAfter } from './1-verbs/leading-keys.js'
import { emitPathRead, emitPathWrite, isPathRead, isPathWrite } from './1-verbs/path-verbs.js'
import { type Place, TrailNeeded, withScope, type Written } from './2-walk/place.js'
import { Program } from './2-walk/program.js'
import { FOCUS } from './2-walk/rest.js'
import { emitNewFocus, emitVerb, withWalkState } from './1-verbs/verbs.js'
import { emitOpening, hasNoItems } from './1-verbs/call.js'
import { type DraftPlan, Drafts } from './2-walk/drafts.js'
import type { Spelling } from './4-source/source.js'

export interface Request {
  readonly verb: Verb
  readonly lens: Chain
  /** The name of the entry function. */
  readonly name: string
  readonly parameters: readonly string[]
  /** The entry function's first statements. */
  readonly prologue?: readonly string[]
  /** The variables that hold the data, and the verb's arguments after the lens. `get` may have none. */
  readonly data: string
  readonly args: readonly string[]
  /** The keys of `fields`, if that is an object literal which nothing else can have changed. */
  readonly fieldNames?: readonly Spelling[] | undefined
  /** The variables that `Host.operand` refers to. */
  readonly operands: readonly string[]
  /** Whether the code is for a compiled lens. No caller inlines that, so it spells out what a site would call. */
  readonly isForValue?: boolean
  /** The names that the prologue declares. */
  readonly taken?: Iterable<string>
  /** For a write: how many of the lens's leading `path` keys have been walked already, to reach `data`. */
  readonly walked?: number
  /** For a change of an `update`: the drafts on its way from `data`. */
  readonly drafts?: readonly DraftPlan[] | undefined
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
  const { verb, lens, name, parameters, data, args, fieldNames, operands, walked = 0, drafts } = request
  const call = { verb, lens, host, args, fieldNames }
  const newFocus = (place: Place): Written => emitNewFocus(call, place)
  const program = new Program({ host, lens, name, operands, emitters: EMITTERS, formats: FORMATS, newFocus })
  const out = program.writer([...parameters, ...(request.taken ?? [])])
  request.prologue?.forEach(statement => out.line(statement))
  if (hasNoItems(call)) {
    out.line(`return ${data}`)
    return out.declaration(name, parameters)
  }

  emitOpening(call, out, `return ${data}`)
  if (isPathRead(call) && !request.isForValue) {
    emitPathRead(call, data, out)
    return out.declaration(name, parameters)
  }
  if (walked === 0 && !drafts && isPathWrite(call)) {
    emitPathWrite(call, data, out)
    return out.declaration(name, parameters)
  }

  const keys = leadingKeys(lens.steps, host)
    .slice(0, walked)
    .map(key => () => key.code)
  const root: Place = {
    program,
    out,
    scope: {},
    trail: { keys },
    drafts: new Drafts({ plans: drafts ?? [] }),
    value: data,
    miss: '',
  }
  const place = withWalkState(keepsTrail ? withScope(root, { trail: out.const('trail', '[]') }) : root)
  emitVerb(call, program.rests.chain(stepsAfter(lens.steps, walked), FOCUS), place)
  finish(program)
  return [out.declaration(name, parameters), ...program.declarations].join('\n')
}
