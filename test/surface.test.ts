// A released API is never broken, so every change to it must show in a diff. To accept one:
//   npx vitest run test/surface --update
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { ts } from 'ts-morph'
import { expect, test } from 'vitest'
import manifest from '../package.json' with { type: 'json' }
import { ENTRIES } from '../scripts/entries.js'

const entries = ENTRIES.map(({ name, specifier }) => ({
  name: specifier,
  types: fileURLToPath(new URL(`../dist/${name}.d.ts`, import.meta.url)),
}))

const options = { module: ts.ModuleKind.NodeNext, types: [], noLib: true }
const program = ts.createProgram(
  entries.map(({ types }) => types),
  options,
)
const checker = program.getTypeChecker()
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })

const targetOf = symbol => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)

function exportsOf({ types }) {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))
  return symbols.toSorted((a, b) => (a.name < b.name ? -1 : 1))
}

function print(declaration) {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
  return text.replace(/^(export |default |declare )+/, '').replace(/import\([^)]*\)\./g, '')
}

/** Adds the types that `node` names, such as options. The programs in types/ folders have tests of their own. */
function addTypesNamedIn(node, found) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
  for (const declaration of (symbol && targetOf(symbol).declarations) || []) {
    const isType = ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration)
    if (!isType || found.has(declaration) || /\/src\/types\//.test(declaration.getSourceFile().fileName))
      continue
    addTypesNamedIn(declaration, found.add(declaration))
  }
  node.forEachChild(child => addTypesNamedIn(child, found))
}

function listing(entry) {
  const symbols = exportsOf(entry)
  const heading = `# ${entry.name}\n\nExports: ${symbols.map(({ name }) => name).join(', ')}`
  const declarations = new Set(symbols.flatMap(symbol => targetOf(symbol).declarations))
  // Only generated code may use that entry, so the types behind it are free to change.
  if (entry.name !== 'lensmith/internal') declarations.forEach(node => addTypesNamedIn(node, declarations))
  return `${heading}\n\n${[...declarations].map(print).join('\n')}\n`
}

test('the exports and declarations are those in surface.txt', () =>
  expect(entries.map(listing).join('\n')).toMatchFileSnapshot('surface.txt'))

test.each(entries)('$name exports at run time just the values that it declares', async entry => {
  const declared = exportsOf(entry).filter(symbol => targetOf(symbol).flags & ts.SymbolFlags.Value)
  const names = declared.map(({ name }) => name)
  expect(Object.keys(await import(entry.name)).toSorted()).toEqual(names)
  const required = Object.keys(createRequire(import.meta.url)(entry.name))
  expect(required.filter(name => name !== '__esModule').toSorted()).toEqual(names)
})

test('package.json exports every entry that is built, and names its types for node10', () => {
  const subpaths = ENTRIES.map(({ specifier }) => specifier.replace('lensmith', '.'))
  expect(Object.keys(manifest.exports)).toEqual([...subpaths, './package.json'])
  expect(Object.keys(manifest.typesVersions['*'])).toEqual(ENTRIES.slice(1).map(({ name }) => name))
})
