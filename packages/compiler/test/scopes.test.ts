// The compiler's scope analysis, held against TypeScript's own binder.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { isReference } from '../src/syntax/bindings.js'
import { parseModule } from '../src/syntax/module.js'
import { declarationOf, UNCERTAIN } from '../src/syntax/scopes.js'
import { loadParser, ts } from '../src/syntax/typescript.js'
import { realScripts } from './support/real-scripts.js'

loadParser()

/** Labels, types and the like are no variables. */
function readsVariable(identifier) {
  const { parent } = identifier
  if (!isReference(identifier) || parent.label === identifier || ts.isExportSpecifier(parent)) return false
  return !ts.findAncestor(identifier, node => ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))
}

function checkerFor(modules) {
  const sources = new Map(modules.map(({ source }) => [source.fileName, source]))
  const options = { noLib: true, noResolve: true, types: [], target: ts.ScriptTarget.ESNext }
  const host = { ...ts.createCompilerHost(options), getSourceFile: file => sources.get(file) }
  return ts.createProgram([...sources.keys()], options, host).getTypeChecker()
}

test('every identifier of thousands of real files means what the binder says', () => {
  // As modules, so that their top-level names do not merge, and as TypeScript, so that assignments declare nothing.
  const modules = realScripts(2500)
    .map((file, i) => ({
      origin: file,
      ...parseModule(`${readFileSync(file, 'utf8')}\n;export {}`, `/${i}.ts`),
    }))
    .filter(module => !module.fault)
  const checker = checkerFor(modules)
  const counts = { agreed: 0, uncertain: 0 }
  const wrong = []
  for (const { origin, identifiers, source } of modules) {
    for (const identifier of [...identifiers.values()].flat().filter(readsVariable)) {
      const ours = declarationOf(identifier)
      const symbol = checker.resolveName(identifier.text, identifier, ts.SymbolFlags.Value, true)
      const theirs = (symbol?.declarations ?? []).filter(
        node => node.name && !ts.isTypeOnlyImportDeclaration(node),
      )
      // What holds only types is no value to the binder. We take it for one that is no lens.
      if (ours === UNCERTAIN || (ours && ts.isModuleDeclaration(ours))) counts.uncertain++
      else if (ours ? theirs.includes(ours) : theirs.length === 0) counts.agreed++
      else
        wrong.push(
          `${origin}:${source.getLineAndCharacterOfPosition(identifier.getStart()).line + 1} ${identifier.text}`,
        )
    }
  }
  expect(wrong.slice(0, 20)).toEqual([])
  expect(modules.length).toBeGreaterThan(2000)
  expect(counts.agreed).toBeGreaterThan(50 * counts.uncertain)
})
