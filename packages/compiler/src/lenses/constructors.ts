// The steps that the compiler knows. It builds real lenses with core's own functions, so limits, checks,
// text parsers and printing are the runtime's. Only the role of each argument is stated here.
import { publicApi as core } from '../../../core/src/door.js'
import { jsonPath } from '../../../jsonpath/src/door.js'

export type Role =
  | 'lens'
  | 'fields'
  | 'body'
  | 'text'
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
  readonly name: string
  readonly build: (...args: unknown[]) => unknown
  readonly parameters: readonly Parameter[]
  /** The role of any further arguments. */
  readonly rest?: Role | undefined
}

type Signature = readonly Parameter[] | { readonly rest: Role }

const SIGNATURES: { [Name in keyof typeof core]?: Signature } = {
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
  first: [],
  slice: [
    ['bound', 'start'],
    ['bound', 'end'],
    ['bound', 'step'],
  ],
  descendants: [],
  recursive: [['body']],
  concat: { rest: 'lens' },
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
  lens: [],
  parsePath: [['text']],
  pointer: [['text']],
}

export function constructorFor(specifier: string, name: string): Constructor | undefined {
  if (specifier === 'lensmith/jsonpath' && name === 'jsonPath') {
    return { name, build: jsonPath as Constructor['build'], parameters: [['text']] }
  }
  if (specifier !== 'lensmith' || !Object.hasOwn(SIGNATURES, name)) return undefined
  const signature = SIGNATURES[name as keyof typeof core]!
  const build = core[name as keyof typeof core] as Constructor['build']
  return 'rest' in signature
    ? { name, build, parameters: [], rest: signature.rest }
    : { name, build, parameters: signature }
}
