// Finding the calls of verbs, and reporting on them.
import { ts } from './syntax/typescript.js'
import { type Verb, VERBS } from '../../core/src/door.js'
import { obstacleInComponent } from './components/obstacles.js'
import { isCompile } from './lenses/constructors.js'
import { Unsure } from './unsure.js'
import { importOf } from './syntax/bindings.js'
import { unwrap, within } from './syntax/expressions.js'
import type { Module } from './syntax/module.js'
import type { Site } from './types.js'
import { isWaiver } from './waivers.js'

export interface Call {
  readonly verb: Verb
  readonly node: ts.CallExpression
  /** The name of the verb as written, without casts or parentheses. */
  readonly callee: ts.Expression
}

/** Calls are found by their binding to the import, in source order. */
export function findCalls(module: Module): Call[] {
  const calls = module.calls.flatMap(node => {
    const callee = unwrap(node.expression)
    const imported = importOf(callee, module)
    const isVerb = imported?.specifier === 'lensmith' && Object.hasOwn(VERBS, imported.name)
    return isVerb ? [{ verb: imported.name as Verb, node, callee }] : []
  })
  return calls.sort((a, b) => a.callee.pos - b.callee.pos)
}

/** What keeps a call from compiling, whatever its lens. */
export function obstacleTo({ node, callee }: Call, module: Module): Unsure | undefined {
  return importOf(callee, module)?.isAwaited
    ? new Unsure('The verb is loaded with import()', 'Import it with a declaration')
    : obstacleInComponent(node, module)
}

/** The calls of `compile` from lensmith/jit that have one plain argument. They are no sites. */
export function findCompiles(module: Module): ts.CallExpression[] {
  return module.calls.filter(node => {
    const imported = importOf(unwrap(node.expression), module)
    if (!imported || !isCompile(imported) || imported.isAwaited) return false
    return (
      node.arguments.length === 1 &&
      !ts.isSpreadElement(node.arguments[0]!) &&
      !obstacleInComponent(node, module)
    )
  })
}

export function findUpdates(module: Module): ts.CallExpression[] {
  return module.calls.filter(node => {
    const imported = importOf(unwrap(node.expression), module)
    return imported?.specifier === 'lensmith' && (imported.name === 'update' || imported.name === 'pipe')
  })
}

/** A call of a verb, or a statement that re-exports one, and what became of it. */
export interface Finding {
  readonly verb: string
  readonly node: ts.Node
  /** Where it is reported, and what a waiver has to stand above. */
  readonly start: number
  readonly unsure: Unsure | undefined
}

export function describeSite({ verb, node, start, unsure }: Finding, module: Module): Site {
  const fault = unsure?.fault && within(unsure.fault.node, node) ? unsure.fault.position : undefined
  const { line, character } = module.source.getLineAndCharacterOfPosition(fault ?? start)
  const site = { file: module.file, line: line + 1, column: character + 1, verb, compiled: !unsure }
  return unsure ? { ...site, reason: unsure.message } : site
}

/** Whether the line above says `// lensmith-runtime`. */
export function isWaived({ start }: Finding, { source, text }: Module): boolean {
  const { line } = source.getLineAndCharacterOfPosition(start)
  const starts = source.getLineStarts()
  return line > 0 && isWaiver(text.slice(starts[line - 1], starts[line]))
}
