// Compiled sites no longer need their lens constants, but a bundler cannot know that building one has no
// effects. Left alone, the constants would keep the interpreter in the bundle. They are only marked as pure and
// never replaced, so a use that the compiler has not seen still finds its lens.
import { constructorFor } from '../lenses/constructors.js'
import { plainBodyOf } from '../lenses/functions.js'
import { entriesOf, frozenBy, type Group, isGroup } from '../lenses/groups.js'
import { effectsOf, type Resolved, resolveLens } from '../lenses/resolve-lens.js'
import { initializerOf, isSurelyFunction } from '../lenses/values.js'
import { settled, type Waiting } from '../modules/pending.js'
import type { Project } from '../modules/project.js'
import { importOf } from '../syntax/bindings.js'
import { isFunctionLiteral, memberOf, unwrap } from '../syntax/expressions.js'
import { type Module, moduleOf } from '../syntax/module.js'
import { declarationOf } from '../syntax/scopes.js'
import { ts } from '../syntax/typescript.js'
import { Unsure } from '../unsure.js'
import type { Output } from './output.js'

/** What a call returns, if it is of a plain function that stands earlier in the module. */
function returnedTo(call: ts.CallExpression, module: Module): ts.Expression | undefined {
  const callee = initializerOf(call.expression, module)
  const fn = ts.isIdentifier(callee) ? declarationOf(callee) : callee
  const isEarlier = fn && (isFunctionLiteral(fn) || ts.isFunctionDeclaration(fn)) && fn.end <= call.pos
  return isEarlier ? plainBodyOf(fn, module)?.result : undefined
}

function valuesIn(group: Group): ts.Expression[] {
  return entriesOf(group).flatMap(entry =>
    'value' in entry && entry.value && !ts.isMethodDeclaration(entry.value) ? entry.value : [],
  )
}

/** A cheap test, so that no other module is read for the sake of a constant that holds no lens. */
function seemsToHoldLens(expression: ts.Expression, module: Module): boolean {
  const seems = (inner: ts.Expression): boolean => seemsToHoldLens(inner, module)
  let node = unwrap(frozenBy(unwrap(expression)) ?? expression)
  if (isGroup(node)) return valuesIn(node).some(seems)
  while (ts.isCallExpression(node)) {
    const callee = unwrap(node.expression)
    const imported = importOf(callee, module)
    if (imported) return constructorFor(imported.specifier, imported.name) !== undefined
    const member = memberOf(callee)
    if (member?.name !== 'to') {
      const result = returnedTo(node, module)
      return result !== undefined && seems(result)
    }
    if (node.arguments.some(seems)) return true
    node = member.object
  }
  return false
}

function isName(expression: ts.Expression): boolean {
  const node = unwrap(expression)
  const member = memberOf(node)
  return member ? isName(member.object) : ts.isIdentifier(node)
}

/** Whether building a lens or a group, with these run-time values, can neither throw nor do anything else. */
function isPure(found: Pick<Resolved, 'captures' | 'kept'> | Unsure): boolean {
  if (found instanceof Unsure || found.captures.some(capture => capture.check)) return false
  const carriers = new Set(found.captures.filter(capture => capture.carried).map(({ node }) => node))
  return found.kept.every(
    node =>
      isSurelyFunction(node, moduleOf(node)) ||
      (carriers.has(node) ? isName(node) : ts.isIdentifier(unwrap(node))),
  )
}

/** Marks the lens or the group that `expression` is, or else the lenses in that group. Gives whether it marked any. */
function* mark(expression: ts.Expression, project: Project, output: Output): Waiting<boolean> {
  const { module } = output
  const node = unwrap(expression)
  const group = unwrap(frozenBy(node) ?? node)
  const isCandidate = output.constants.has(node) || seemsToHoldLens(node, module)
  // A bundler sees through a plain literal by itself, but not through a call or a spread.
  const isOpaque = isGroup(group)
    ? entriesOf(group).some(entry => 'spread' in entry)
    : ts.isCallExpression(node)
  if (isCandidate && isOpaque) {
    const variants = yield* settled(() => resolveLens(node, module, project))
    const isLens = !(variants instanceof Unsure)
    // A mark covers one call and not those among its arguments, so the whole is made one call.
    if (isLens && variants.length === 1 && isPure(variants[0]!)) {
      output.wrap(node, '/* @__PURE__ */ (() => ', ')()')
      return true
    }
    if (!isLens && isPure(yield* settled(() => effectsOf(node, module, project)))) {
      output.wrap(expression, '/* @__PURE__ */ (() => (', '))()')
      return true
    }
  }
  if (!isGroup(group)) return false
  let isMarked = false
  for (const member of valuesIn(group)) if (yield* mark(member, project, output)) isMarked = true
  if (isMarked && group !== node) output.wrap(node, '/* @__PURE__ */ ', '')
  return isMarked
}

export function* markConstants(project: Project, output: Output): Waiting<void> {
  const { variables, source } = output.module
  const exported = source.statements.filter(ts.isExportAssignment).map(({ expression }) => expression)
  for (const expression of [...variables.map(({ initializer }) => initializer), ...exported])
    if (expression) yield* mark(expression, project, output)
}
