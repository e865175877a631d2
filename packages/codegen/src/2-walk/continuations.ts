// When steps follow a `self`, what remains of the lens grows with each level and cannot be known at build time.
// It is then passed along as an array of closures, one for each signature with which it may be entered.
import { functionFor, parametersOf, signaturesOfDynamic } from './calls.js'
import type { Place } from './place.js'
import type { Program } from './program.js'
import { remember, type Rest } from './rest.js'

const binders = new WeakMap<Program, Map<Rest, string>>()

/** The code for `rest` as a run-time value. */
export function bindRest(rest: Rest, { program, scope }: Place): string {
  if (rest.kind === 'dynamic') return scope.rest!
  if (!binders.has(program)) binders.set(program, new Map())
  const binder = remember(binders.get(program)!, rest, () => program.functionName('bind'))
  return `${binder}(${[scope.rest, ...program.operands].join(', ')})`
}

/** The condition under which the rest that is passed along is the focus itself. Its array then ends in `true`. */
export function boundIsFocus({ scope }: Place): string {
  return `${scope.rest}.at(-1) === true`
}

/** Writes all pending functions. Each may ask for more, so this repeats until none does. */
export function finish(program: Program): void {
  let declarations: string[]
  do {
    while (program.pending.length > 0) program.pending.shift()!()
    declarations = [...(binders.get(program) ?? [])].map(([rest, name]) => declareBinder(program, rest, name))
  } while (program.pending.length > 0)
  program.declarations.push(...declarations)
}

function declareBinder(program: Program, rest: Rest, name: string): string {
  const out = program.writer()
  const outer = out.name('outer')
  const names = new Map<string, string>()
  out.line('return [')
  for (const signature of signaturesOfDynamic(program).values()) {
    const roles = parametersOf(signature)
    const parameters = roles.map(role => remember(names, role, () => out.name(role)))
    const args = [...parameters.with(roles.indexOf('rest'), outer), ...program.operands]
    out.line(`  (${parameters.join(', ')}) => ${functionFor(program, rest, signature)}(${args.join(', ')}),`)
  }
  if (rest.kind === 'focus') out.line('  true,')
  out.line(']')
  return out.declaration(name, [outer, ...program.operands])
}
