// The steps that the compiler knows. It builds real lenses with core's own functions, so limits, checks,
// text parsers and printing are the runtime's. Only the role of each argument is stated here.
import { type Kind, publicApi as core } from '../../../core/src/door.js'
import { jsonPath } from '../../../jsonpath/src/door.js'

export type Role =
  | 'lens'
  | 'fields'
  | 'body'
  | 'text'
  | 'options'
  | 'pattern'
  | 'key'
  | 'integer'
  | 'bound'
  | 'function'
  | 'schema'
  | 'definition'
  | 'label'
  | 'anything'

/** A role, and what core calls the argument in its errors. */
export type Parameter = readonly [role: Role, name?: string]

export interface Constructor {
  readonly specifier: string
  readonly name: string
  readonly build: (...args: unknown[]) => unknown
  readonly parameters: readonly Parameter[]
  /** The role of any further arguments. */
  readonly rest?: Role | undefined
}

type Signature = readonly Parameter[] | { readonly rest: Role }

/** A step that is exported under the name of its kind needs a signature. The others are parts of such steps. */
const STEPS: { [K in Kind]: K extends keyof typeof core ? Signature : 'inner' } = {
  path: { rest: 'key' },
  indifferent: { rest: 'key' },
  own: [['key']],
  index: [['integer', 'the position']],
  entry: [['anything']],
  keyOr: [['key'], ['anything']],
  matching: [['pattern']],
  filtering: [['function', 'the predicate']],
  whereKey: [['function', 'the predicate']],
  star: [],
  all: [],
  some: [],
  someLast: [],
  first: [],
  slice: [
    ['bound', 'start'],
    ['bound', 'end'],
    ['bound', 'step'],
  ],
  descendants: [],
  recursive: [['body']],
  or: { rest: 'lens' },
  alongside: { rest: 'lens' },
  each: { rest: 'lens' },
  and: { rest: 'lens' },
  pick: [['fields'], ['fields']],
  required: [['lens']],
  iso: [
    ['function', 'to'],
    ['function', 'from'],
  ],
  checked: [['schema']],
  custom: [['definition']],
  debug: [['label']],
  pointer: [['text']],
  position: 'inner',
  self: 'inner',
  query: 'inner',
  where: 'inner',
  endOfQuery: 'inner',
}

/** These make lenses of several steps, or of none. */
const COMPOSERS: { [Name in keyof typeof core]?: Signature } = {
  concat: { rest: 'lens' },
  lens: [],
  parsePath: [['text'], ['options']],
}

const SIGNATURES = new Map<string, Signature | 'inner'>([
  ...Object.entries(STEPS),
  ...Object.entries(COMPOSERS),
])

export const isCompile = ({ specifier, name }: { specifier: string; name: string }): boolean =>
  specifier === 'lensmith/jit' && name === 'compile'

export function constructorFor(specifier: string, name: string): Constructor | undefined {
  if (specifier === 'lensmith/jsonpath' && name === 'jsonPath') {
    return { specifier, name, build: jsonPath as Constructor['build'], parameters: [['text']] }
  }
  const signature = SIGNATURES.get(name)
  if (specifier !== 'lensmith' || !signature || signature === 'inner') return undefined
  const build = core[name as keyof typeof core] as Constructor['build']
  return 'rest' in signature
    ? { specifier, name, build, parameters: [], rest: signature.rest }
    : { specifier, name, build, parameters: signature }
}
