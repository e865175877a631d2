// Which declaration a name means, by JavaScript's scope rules. TypeScript's binder would need a program and a
// checker for each file, and a scope is looked into here only when a name is asked for.
import { ts } from 'ts-morph'

type Declarations = Map<string, ts.Node>

const scopes = new WeakMap<ts.Node, Declarations>()

function declareName(name: ts.BindingName, declaration: ts.Node, into: Declarations): void {
  if (ts.isIdentifier(name)) into.set(name.text, declaration)
  else
    for (const element of name.elements)
      if (ts.isBindingElement(element)) declareName(element.name, element, into)
}

function declareVariables(list: ts.Node | undefined, into: Declarations): void {
  if (!list || !ts.isVariableDeclarationList(list)) return
  for (const declaration of list.declarations) declareName(declaration.name, declaration, into)
}

function declareImports({ importClause: clause }: ts.ImportDeclaration, into: Declarations): void {
  if (!clause || clause.phaseModifier === ts.SyntaxKind.TypeKeyword) return
  const { name, namedBindings } = clause
  if (name) into.set(name.text, clause)
  if (namedBindings && ts.isNamespaceImport(namedBindings)) into.set(namedBindings.name.text, namedBindings)
  else
    for (const element of namedBindings?.elements ?? [])
      if (!element.isTypeOnly) into.set(element.name.text, element)
}

function declareStatement(statement: ts.Statement, into: Declarations): void {
  if (ts.isImportDeclaration(statement)) declareImports(statement, into)
  else if (ts.isVariableStatement(statement)) declareVariables(statement.declarationList, into)
  else if (ts.isModuleDeclaration(statement)) {
    // A namespace may merge with a function or class, which stays what the name means.
    if (!into.has(statement.name.text)) into.set(statement.name.text, statement)
  } else if (
    ts.isFunctionDeclaration(statement) ||
    ts.isClassDeclaration(statement) ||
    ts.isEnumDeclaration(statement) ||
    ts.isImportEqualsDeclaration(statement)
  ) {
    if (statement.name) into.set(statement.name.text, statement)
  }
}

/** A `var` belongs to the whole function, whatever block it stands in. */
function declareHoisted(node: ts.Node, into: Declarations): void {
  ts.forEachChild(node, child => {
    if (ts.isVariableDeclarationList(child)) {
      if (!(child.flags & ts.NodeFlags.BlockScoped)) declareVariables(child, into)
    } else if (
      !ts.isExpression(child) &&
      !ts.isFunctionLike(child) &&
      !ts.isClassLike(child) &&
      !ts.isModuleDeclaration(child)
    ) {
      declareHoisted(child, into)
    }
  })
}

/** Blocks of one namespace or enum see each other's members. Taking those of all of them errs on the safe side. */
function declareMerged(node: ts.Node, into: Declarations): void {
  ts.forEachChild(node, child => {
    if (ts.isEnumMember(child)) into.set(child.name.getText().replace(/^['"]|['"]$/g, ''), child)
    else if (ts.isModuleDeclaration(child) || ts.isModuleBlock(child) || ts.isEnumDeclaration(child))
      declareMerged(child, into)
    if (!ts.isModuleBlock(node) || !ts.canHaveModifiers(child)) return
    if (!ts.getModifiers(child)?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return
    const exported: Declarations = new Map()
    declareStatement(child as ts.Statement, exported)
    for (const name of exported.keys()) into.set(name, node)
  })
}

function gather(scope: ts.Node, into: Declarations): void {
  if (ts.isSourceFile(scope) || ts.isBlock(scope) || ts.isModuleBlock(scope)) {
    const isFunctionBody =
      ts.isFunctionLike(scope.parent) || (scope.parent && ts.isClassStaticBlockDeclaration(scope.parent))
    for (const statement of scope.statements) declareStatement(statement, into)
    if (!ts.isBlock(scope) || isFunctionBody) declareHoisted(scope, into)
    if (ts.isModuleBlock(scope)) declareMerged(scope.getSourceFile(), into)
  } else if (ts.isCaseBlock(scope)) {
    for (const clause of scope.clauses)
      for (const statement of clause.statements) declareStatement(statement, into)
  } else if (ts.isFunctionLike(scope)) {
    if (ts.isFunctionExpression(scope) && scope.name) into.set(scope.name.text, scope)
    for (const parameter of scope.parameters) declareName(parameter.name, parameter, into)
  } else if (ts.isForStatement(scope) || ts.isForInStatement(scope) || ts.isForOfStatement(scope)) {
    declareVariables(scope.initializer, into)
  } else if (ts.isCatchClause(scope) && scope.variableDeclaration) {
    declareName(scope.variableDeclaration.name, scope, into)
  } else if (ts.isClassExpression(scope) && scope.name) into.set(scope.name.text, scope)
  else if (ts.isEnumDeclaration(scope)) declareMerged(scope.getSourceFile(), into)
}

/** The values that `scope` itself declares. */
export function declarationsIn(scope: ts.Node): Declarations {
  let declarations = scopes.get(scope)
  if (!declarations) {
    scopes.set(scope, (declarations = new Map()))
    gather(scope, declarations)
  }
  return declarations
}

/** `undefined` for a global. */
export function declarationOf(identifier: ts.Identifier): ts.Node | undefined {
  for (let inner: ts.Node = identifier; inner.parent; inner = inner.parent) {
    const scope = inner.parent
    // A method's computed name and decorators are evaluated outside it.
    if (ts.isFunctionLike(scope) && (ts.isComputedPropertyName(inner) || ts.isDecorator(inner))) continue
    const declaration = ts.isWithStatement(scope) ? scope : declarationsIn(scope).get(identifier.text)
    if (declaration) return declaration
  }
  return undefined
}
