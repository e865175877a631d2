// The verbs, for all code that has to know each one: `compile()`, the generator and the compiler.

export interface VerbTraits {
  /** The names of its arguments after the lens. */
  readonly parameters: readonly string[]
  /** How many arguments its data-last form takes, the lens included, if it has one. */
  readonly dataLast?: number
  /** For a verb that gives the new data alone: what it does to a focus that exists. */
  readonly writes?: 'replaces' | 'updates' | 'removes'
  /** Whether it creates missing parents. */
  readonly forces?: boolean
}

const TABLE = {
  get: { parameters: ['fallback'], dataLast: 1 },
  getAll: { parameters: [], dataLast: 1 },
  view: { parameters: [] },
  exists: { parameters: [], dataLast: 1 },
  locate: { parameters: [] },
  set: { parameters: ['value'], dataLast: 2, writes: 'replaces' },
  over: { parameters: ['update'], dataLast: 2, writes: 'updates' },
  forceSet: { parameters: ['value'], dataLast: 2, writes: 'replaces', forces: true },
  forceOver: { parameters: ['update', 'initial'], dataLast: 3, writes: 'updates', forces: true },
  remove: { parameters: [], dataLast: 1, writes: 'removes' },
  pop: { parameters: [] },
  getAndUpdate: { parameters: ['update'] },
} satisfies Record<string, VerbTraits>

export type Verb = keyof typeof TABLE

export const VERBS: Readonly<Record<Verb, VerbTraits>> = TABLE
