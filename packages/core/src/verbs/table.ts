// The verbs, for all code that has to know each one: `compile()`, the generator and the compiler.
import {
  APPEND,
  ASSIGN,
  CONVERT,
  DELETE,
  ENSURE,
  FORCE_OVER,
  FORCE_SET,
  OVER,
  SET,
  type Whereabouts,
  type Write,
} from './writes.js'

/** What a verb's argument after the lens is called. `items` is all that remain, as one array. */
export type Parameter = 'fallback' | 'replacement' | 'update' | 'initial' | 'fields' | 'items'

export interface VerbTraits {
  readonly parameters: readonly Parameter[]
  /** How many of those its data-last form takes, if it has one. */
  readonly dataLast?: number
  /** For a verb that gives the new data alone. Such a verb has a short form, and fuses. */
  readonly write?: Write | Write<Whereabouts>
  /** Whether a `compile()` that is carried out at build time generates its code. Every verb would be too much to ship. */
  readonly isPrebuilt?: boolean
}

const TABLE = {
  get: { parameters: ['fallback'], dataLast: 0, isPrebuilt: true },
  getAll: { parameters: [], dataLast: 0, isPrebuilt: true },
  view: { parameters: [] },
  exists: { parameters: [], dataLast: 0, isPrebuilt: true },
  locate: { parameters: [] },
  pop: { parameters: [] },
  getAndUpdate: { parameters: ['update'] },

  set: { parameters: ['replacement'], dataLast: 1, write: SET, isPrebuilt: true },
  over: { parameters: ['update'], dataLast: 1, write: OVER, isPrebuilt: true },
  forceSet: { parameters: ['replacement'], dataLast: 1, write: FORCE_SET },
  forceOver: { parameters: ['update', 'initial'], dataLast: 2, write: FORCE_OVER },
  remove: { parameters: [], dataLast: 0, write: DELETE },
  convert: { parameters: ['update'], dataLast: 1, write: CONVERT },
  ensure: { parameters: ['fallback'], dataLast: 1, write: ENSURE },
  assign: { parameters: ['fields'], dataLast: 1, write: ASSIGN },
  append: { parameters: ['items'], dataLast: 1, write: APPEND },
} satisfies Record<string, VerbTraits>

export type Verb = keyof typeof TABLE

export type WriteVerb = { [V in Verb]: (typeof TABLE)[V] extends { write: object } ? V : never }[Verb]

export const VERBS: Readonly<Record<Verb, VerbTraits>> = TABLE

export function isWriteVerb(verb: Verb): verb is WriteVerb {
  return VERBS[verb].write !== undefined
}

export function writeOf(verb: WriteVerb): Write | Write<Whereabouts> {
  return TABLE[verb].write
}

/** Whether the verb takes any number of arguments after the lens. */
export function takesItems(verb: Verb): boolean {
  return VERBS[verb].parameters.includes('items')
}

/** Whether a call with `count` arguments is data-last if the first of them is a lens. */
export function fitsDataLast(verb: Verb, count: number): boolean {
  return takesItems(verb) ? count > 0 : count - 1 === VERBS[verb].dataLast
}
