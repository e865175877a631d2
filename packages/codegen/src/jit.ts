import {
  type AnyLens,
  Chain,
  checkLens,
  type CompiledVerbs,
  contains,
  FEW_BRANCHES,
  publicApi,
  takesItems,
  type Verb,
  VERBS,
} from '../../core/src/door.js'
import { generate } from './generate.js'
import type { Helper, Host } from './4-source/host.js'
import * as internal from './internal.js'
import { declareLocal, type Local } from './4-source/locals.js'
import { remember } from './2-walk/rest.js'
import { isLiteral } from './4-source/source.js'

type Run = NonNullable<CompiledVerbs['get']>

let isAllowed: boolean | undefined

/** Asked once, because a content security policy reports every refusal. */
function mayGenerateCode(): boolean {
  try {
    isAllowed ??= new Function('return true')() as boolean
  } catch {
    isAllowed = false
  }
  return isAllowed
}

function interpreted(verb: Verb, lens: Chain): Run {
  const run = publicApi[verb] as (...args: unknown[]) => never
  if (takesItems(verb)) return (data, items) => run(data, lens, ...(items as unknown[]))
  return (data, first, second) => run(data, lens, first, second)
}

function build(verb: Verb, lens: Chain): Run {
  const helpers = new Set<Helper>()
  const values = new Map<unknown, string>()
  const locals = new Set<Local>()
  const declarations: string[] = []
  const host: Host = {
    helper: name => (helpers.add(name), `lens_${name}`),
    global: name => name,
    variable(hint) {
      const name = `${hint}_${declarations.length}`
      declarations.push(`let ${name}`)
      return name
    },
    local: name => (locals.add(name), `local_${name}`),
    operand: value =>
      isLiteral(value) ? undefined : { code: remember(values, value, () => `value_${values.size}`) },
  }
  const args = VERBS[verb].parameters
  const entry = { name: `${verb}_lens`, parameters: ['data', ...args], data: 'data', args }
  // The interpreter copies a wide container once for all its branches, where generated code would for each.
  if (contains(lens.steps, step => !step.gathers && (step.branches?.length ?? 0) > FEW_BRANCHES, true))
    return interpreted(verb, lens)
  const source = generate({ verb, lens, ...entry, operands: [], isForValue: true }, host)
  // A query brings its own `testPattern`, unless an earlier release made it.
  if (source === undefined || helpers.has('testPattern')) return interpreted(verb, lens)
  declarations.push(...[...locals].map(local => declareLocal(local, host)), source)
  const parameters = [...[...helpers].map(name => `lens_${name}`), ...values.values()]
  const factory = new Function(...parameters, `'use strict'\n${declarations.join('\n')}\nreturn ${verb}_lens`)
  return factory(
    ...[...helpers].map(name => internal[name as keyof typeof internal]),
    ...values.keys(),
  ) as Run
}

/**
 * An equal lens that runs generated code wherever it is passed or stored. The plugin makes that code at build
 * time if it can see the lens. Otherwise each verb's code is made on first use, so compile once and keep the
 * result; where `eval` is forbidden, such a lens comes back as it is.
 *
 * @example
 * const column = compile(parsePath(config.column))
 * rows.map(row => get(row, column))
 */
export function compile<L extends AnyLens>(lens: L): L
export function compile(lens: unknown): unknown {
  const chain = checkLens(lens, 'compile', 'the argument')
  if (chain.generated || !mayGenerateCode()) return lens
  const verbs = {} as Record<Verb, Run>
  for (const verb of Object.keys(VERBS) as Verb[]) {
    verbs[verb] = (...args) => (verbs[verb] = build(verb, chain))(...args)
  }
  return new Chain(chain.steps, chain.reach, chain.keys, verbs)
}
