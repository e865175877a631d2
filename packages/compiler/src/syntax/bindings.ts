// Questions about names that can be answered within one module.
import { turnAt } from '../components/component.js'
import { ts } from './typescript.js'
import { isAssigned, keyOf, memberOf, unwrap, within } from './expressions.js'
import { type Module, moduleOf } from './module.js'
import { perNode } from './node-cache.js'
import { awaitedBy, isLibrary, requiredBy } from './requires.js'
import { declarationOf, declarationsIn, UNCERTAIN } from './scopes.js'

export interface Import {
  readonly specifier: string
  /** `*` for the namespace. */
  readonly name: string
  /** Whether it comes from `await import(…)`. */
  readonly isAwaited?: boolean | undefined
}

/** The module that `expression` is: by `require`, by `await import`, or as a name for lensmith's namespace. */
function namespaceIn(expression: ts.Expression, mayBeName: boolean): Import | undefined {
  const node = unwrap(expression)
  if (ts.isIdentifier(node)) {
    const declaration = mayBeName ? declarationOf(node) : undefined
    const isWhole = declaration && !ts.isBindingElement(declaration)
    const imported = isWhole ? importDeclaredBy(declaration) : undefined
    return imported?.name === '*' && isLibrary(imported.specifier) ? imported : undefined
  }
  const awaited = awaitedBy(node)
  const specifier = awaited ?? requiredBy(node)
  return specifier === undefined ? undefined : { specifier, name: '*', isAwaited: awaited !== undefined }
}

function importTakenBy(variable: Variable): Import | undefined {
  const root = ts.isBindingElement(variable) ? variable.parent.parent : variable
  if (!ts.isVariableDeclaration(root) || !root.initializer) return undefined
  if (ts.isBindingElement(variable)) {
    const isPlain =
      ts.isObjectBindingPattern(variable.parent) && !variable.dotDotDotToken && !variable.initializer
    const name = isPlain ? keyOf(variable.propertyName ?? variable.name) : undefined
    const namespace = name === undefined ? undefined : namespaceIn(root.initializer, true)
    return namespace && { ...namespace, name: name! }
  }
  const member = memberOf(unwrap(root.initializer))
  const namespace = namespaceIn(member?.object ?? root.initializer, false)
  return namespace && member ? { ...namespace, name: member.name } : namespace
}

/** Unlike an import, such a variable can be assigned to, and so can the members of a CommonJS module. */
const importHeldBy = perNode((variable: Variable): Import | undefined => {
  const imported = importTakenBy(variable)
  const module = moduleOf(variable)
  const isPatched = (): boolean =>
    referencesTo(variable, module).some(({ parent }) => memberOf(parent) && isAssigned(parent))
  const isKept = imported && isConstant(variable, module) && !(imported.name === '*' && isPatched())
  return isKept ? imported : undefined
})

export function importDeclaredBy(declaration: ts.Node | undefined): Import | undefined {
  if (!declaration) return undefined
  if (isVariable(declaration)) return importHeldBy(declaration)
  if (ts.isImportEqualsDeclaration(declaration)) {
    const { moduleReference: reference } = declaration
    const specifier =
      ts.isExternalModuleReference(reference) && (reference.expression as ts.StringLiteral).text
    return specifier ? { specifier, name: '*' } : undefined
  }
  let name: string
  if (ts.isImportSpecifier(declaration)) name = (declaration.propertyName ?? declaration.name).text
  else if (ts.isNamespaceImport(declaration)) name = '*'
  else if (ts.isImportClause(declaration)) name = 'default'
  else return undefined
  const { moduleSpecifier, attributes } = ts.findAncestor(declaration, ts.isImportDeclaration)!
  // With attributes, the file is not loaded as the script that it seems to be.
  return attributes ? undefined : { specifier: (moduleSpecifier as ts.StringLiteral).text, name }
}

/** The import that `name` or `namespace.name` stands for. */
export function importOf(node: ts.Expression, module: Module): Import | undefined {
  const member = memberOf(node)
  const root = member?.object ?? node
  // Most calls are ruled out by the first test, which looks into no inner scope.
  const isTopName = ts.isIdentifier(root) && importDeclaredBy(declarationsIn(module.source).get(root.text))
  if (!isTopName && !module.mayImportInside) return undefined
  const imported = ts.isIdentifier(root) ? importDeclaredBy(declarationOf(root)) : undefined
  if (!member) return imported
  return imported?.name === '*' ? { ...imported, name: member.name } : undefined
}

/** The name of the method, if `callee` is `Object.name` or `Reflect.name`. */
export function builtInMethod(callee: ts.Expression): string | undefined {
  const { object, name } = memberOf(unwrap(callee)) ?? {}
  const isBuiltIn =
    object && ts.isIdentifier(object) && /^(Object|Reflect)$/.test(object.text) && !declarationOf(object)
  return isBuiltIn ? name : undefined
}

export function hasModifier(node: ts.Node, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node as ts.Declaration) & flag) !== 0
}

export type Variable = ts.VariableDeclaration | ts.BindingElement

export function isVariable(node: ts.Node | undefined): node is Variable {
  return node !== undefined && (ts.isVariableDeclaration(node) || ts.isBindingElement(node))
}

/** The declaration that a variable stands in: itself, or the one that destructures into it. */
export function rootOf(variable: Variable): ts.VariableDeclaration | ts.ParameterDeclaration {
  return ts.isBindingElement(variable) ? ts.walkUpBindingElementsAndPatterns(variable) : variable
}

/** Whether a variable keeps the value that its declaration gives it: a `const`, or one that nothing assigns to. */
export function isConstant(variable: Variable, module: Module): boolean {
  const root = rootOf(variable)
  if (!ts.isVariableDeclaration(root) || !root.initializer) return false
  if ((root.parent.flags & ts.NodeFlags.BlockScoped) === ts.NodeFlags.Const) return true
  // What a namespace exports is a property, which anyone can assign to.
  const isProperty = ts.isModuleBlock(root.parent.parent.parent) && hasModifier(root, ts.ModifierFlags.Export)
  return !isProperty && !isReassigned(variable, module)
}

/** Whether an identifier refers to a variable, unlike the name of a property or a declaration. */
export function isReference(identifier: ts.Identifier): boolean {
  const parent = identifier.parent as ts.Node & { name?: ts.Node; propertyName?: ts.Node }
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return true
  return parent.name !== identifier && parent.propertyName !== identifier
}

type Named = ts.Node & { readonly name?: ts.Node | undefined }

/** The identifiers that mean a declaration, and those that may. */
export function referencesTo(declaration: Named, module: Module): ts.Identifier[] {
  return namesakesOf(declaration, module).filter(use => mayMean(use, declaration))
}

function namesakesOf({ name }: Named, module: Module): readonly ts.Identifier[] {
  return name && ts.isIdentifier(name) ? module.identifiers.get(name.text)! : []
}

function mayMean(use: ts.Identifier, declaration: ts.Node): boolean {
  const meant = isReference(use) && declarationOf(use)
  return meant === declaration || meant === UNCERTAIN
}

/** `eval` can use any variable without being seen to. */
export const hasEval = (module: Module): boolean => module.identifiers.get('eval')?.some(isReference) ?? false

export function isReassigned(declaration: Named, module: Module): boolean {
  return (
    hasEval(module) ||
    namesakesOf(declaration, module).some(use => isAssigned(use) && mayMean(use, declaration))
  )
}

export function bodyOf(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node, ancestor => ts.isFunctionLike(ancestor) || ts.isPropertyDeclaration(ancestor))
}

/** The parts of a component run in their own order, wherever they stand in the file. */
function comesBefore(use: ts.Node, declaration: ts.Node): boolean {
  const { component } = moduleOf(use)
  const lead = component ? turnAt(component, declaration.getStart()) - turnAt(component, use.getStart()) : 0
  return lead === 0 ? use.pos < declaration.end : lead > 0
}

/** Whether `use` is seen to run, or may run, without the variable's declaration having done so. */
export function isUsedTooEarly(use: ts.Node, variable: Variable): boolean {
  const root = rootOf(variable)
  const statement = root.parent.parent
  const around = ts.isVariableStatement(statement) ? statement.parent : statement
  // A declaration that is one arm of an `if`, or the body of a loop, may never run.
  if (!('statements' in around) && around !== statement) return true
  if (use.getSourceFile() !== root.getSourceFile()) return !ts.isSourceFile(around)
  return !within(use, around) || (comesBefore(use, root) && bodyOf(use) === bodyOf(root))
}
