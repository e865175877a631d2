// A site becomes a call of a function declared for it alone. Its run-time values stay where they are, as
// arguments, so their order, `await` and `this` mean what they did, and the function gets its own inline caches.
import type { ts } from 'ts-morph'
import { generate, type Host, localName } from '../../../codegen/src/door.js'
import type { Chain } from '../../../core/src/door.js'
import type { Hole } from '../lenses/holes.js'
import type { Resolved } from '../lenses/resolve-lens.js'
import { Unsure } from '../lenses/unsure.js'
import type { Call } from '../sites.js'
import { mayHaveEffects, within } from '../syntax/expressions.js'
import { checkAround, planOperands } from './operands.js'
import type { Output } from './output.js'
import { referencesOutside } from './references.js'
import { isOutOfSight, selectorFallback } from './selector-fallback.js'

function functionName({ verb }: Call, lens: Chain, holes: readonly Hole[]): string {
  const standIns = new Set(holes.map(hole => hole.standIn))
  const words = lens.steps.flatMap(
    step => step.keys?.filter(key => typeof key === 'string' && !standIns.has(key)) ?? step.kind,
  )
  return [verb, ...(words.length > 0 ? (words as string[]).slice(0, 4) : ['lens']).map(localName)].join('_')
}

/** A step checks its values before later arguments are evaluated. That shows if one of those has effects. */
function holesToCheckAtSite(call: Call, holes: readonly Hole[], kept: readonly ts.Expression[]): Set<Hole> {
  const acting = [...kept, ...call.node.arguments.slice(2)].filter(mayHaveEffects)
  const last = acting.at(-1)
  const isEarly = (hole: Hole): boolean =>
    last !== undefined &&
    last.pos >= hole.node.end &&
    !within(last, hole.step) &&
    !hole.address &&
    !hole.maybeSelector
  return new Set(
    holes.filter(
      hole => hole.check && isEarly(hole) && holes.every(other => other === hole || other.node !== hole.node),
    ),
  )
}

/** Replaces the lens by the expressions that stay. They are not touched, so sites inside them can be rewritten too. */
function replaceLens(
  { node }: Call,
  kept: readonly ts.Expression[],
  checked: ReadonlySet<Hole>,
  output: Output,
): void {
  let position = node.arguments[0]!.end
  let closing = ''
  for (const expression of kept) {
    const check = [...checked].find(hole => hole.node === expression)?.check
    const [before, after] = check ? checkAround(check, output) : ['', '']
    output.replace(position, expression.getStart(), `${closing}, ${before}`)
    position = expression.end
    closing = after
  }
  output.replace(position, node.arguments[1]!.end, closing)
}

/** Gives the reason if the site has to stay as it is after all. */
export function rewriteSite(
  call: Call,
  { lens, holes, kept: needed }: Resolved,
  output: Output,
): Unsure | undefined {
  const { verb, node, callee } = call
  const root = node.arguments[1]!
  const references = referencesOutside(root, needed)
  const mayFallBack = holes.some(hole => hole.maybeSelector)
  const passed = mayFallBack
    ? references.filter(reference => isOutOfSight(reference, root, output.module))
    : []
  const kept = [...needed, ...passed].sort((a, b) => a.pos - b.pos)

  const checked = mayFallBack ? new Set<Hole>() : holesToCheckAtSite(call, holes, kept)
  const visible = mayFallBack
    ? [...references, ...referencesOutside(callee, [])].map(reference => reference.text)
    : []
  const { parameters, prologue, variables, byStandIn } = planOperands(kept, holes, checked, visible, output)
  const host: Host = {
    helper: name => output.helper(name),
    global: name => output.global(name),
    operand: value => byStandIn.get(value),
  }
  const name = output.name(functionName(call, lens, holes))
  const source = generate(
    {
      verb,
      lens,
      name,
      parameters: [...parameters.values()],
      operands: variables,
      reserved: visible,
      withoutFallback: verb === 'get' && node.arguments.length === 2,
      prologue: (data, args) => [
        ...selectorFallback(
          holes,
          root,
          parameters,
          built => `${callee.getText()}(${[data, built, ...args].join(', ')})`,
        ),
        ...prologue,
      ],
    },
    host,
  )

  if (source === undefined)
    return new Unsure('The lens is nested too deep to compile', 'Split it into several calls')

  if (!mayFallBack) references.forEach(reference => output.dropped.add(reference))
  output.declare(source, callee)
  output.replace(callee.getStart(), callee.end, name)
  replaceLens(call, kept, checked, output)
  return undefined
}
