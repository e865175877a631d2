// Which declaration a name means, by JavaScript's scope rules. TypeScript's binder would need a program and a
// checker for each file, and a scope is looked into here only when a name is asked for. A test holds the two
// against each other.
import { perNode } from './node-cache.js'
import { ts } from './typescript.js'

/** For a name that is declared twice, or that tools resolve differently. No question about it has an answer. */
export const UNCERTAIN = { kind: -1 } as unknown as ts.Node

type Declarations = Map<string, ts.Node>

const NONE: Declarations = new Map()

/** An overload, or a namespace that merges with a function or class, yields to what holds the value. */
const yields = (node: ts.Node): boolean =>
  ts.isModuleDeclaration(node) || (ts.isFunctionDeclaration(node) && !node.body)

function declare(name: string, declaration: ts.Node, into: Declarations): void {
  const earlier = into.get(name)
  if (!earlier || yields(earlier)) into.set(name, declaration)
  else if (earlier !== declaration && !yields(declaration)) into.set(name, UNCERTAIN)
}

function declareBinding(name: ts.BindingName, declaration: ts.Node, into: Declarations): void {
  if (ts.isIdentifier(name)) return declare(name.text, declaration, into)
  for (const element of name.elements)
    if (ts.isBindingElement(element)) declareBinding(element.name, element, into)
}

function declareVariables(list: ts.Node | undefined, into: Declarations): void {
  if (!list || !ts.isVariableDeclarationList(list)) return
  for (const declaration of list.declarations) declareBinding(declaration.name, declaration, into)
}

function declareImports({ importClause: clause }: ts.ImportDeclaration, into: Declarations): void {
  if (!clause || clause.phaseModifier === ts.SyntaxKind.TypeKeyword) return
  const { name, namedBindings } = clause
  if (name) declare(name.text, clause, into)
  if (namedBindings && ts.isNamespaceImport(namedBindings))
    return declare(namedBindings.name.text, namedBindings, into)
  for (const element of namedBindings?.elements ?? [])
    if (!element.isTypeOnly) declare(element.name.text, element, into)
}

function declareStatement(statement: ts.Statement, into: Declarations): void {
  if (ts.isImportDeclaration(statement)) declareImports(statement, into)
  else if (ts.isVariableStatement(statement)) {
    // A `var` belongs to the whole function, whatever block it stands in.
    if (statement.declarationList.flags & ts.NodeFlags.BlockScoped)
      declareVariables(statement.declarationList, into)
  } else if (ts.isLabeledStatement(statement)) declareStatement(statement.statement, into)
  else if (
    ts.isFunctionDeclaration(statement) ||
    ts.isClassDeclaration(statement) ||
    ts.isEnumDeclaration(statement) ||
    ts.isModuleDeclaration(statement) ||
    ts.isImportEqualsDeclaration(statement)
  ) {
    if (statement.name) declare(statement.name.text, statement, into)
  }
}

/** Visits what is below `root`, and goes on below each node that `visit` returns true for. */
export function descend(root: ts.Node, visit: (node: ts.Node) => boolean): void {
  // A stack and no recursion, because a long chain of `else if` or `+` is a very deep tree.
  const pending = [root]
  const push = (child: ts.Node): void => void (visit(child) && pending.push(child))
  for (let node = pending.pop(); node; node = pending.pop()) ts.forEachChild(node, push)
}

function isStrict(source: ts.SourceFile): boolean {
  const [first] = source.statements
  return ts.isExternalModule(source) || (first !== undefined && /^(['"])use strict\1/.test(first.getText()))
}

function declareHoisted(body: ts.Node, into: Declarations): void {
  descend(body, node => {
    if (ts.isVariableDeclarationList(node)) {
      if (!(node.flags & ts.NodeFlags.BlockScoped)) declareVariables(node, into)
      return false
    }
    // Outside strict mode, a function in a block is also assigned to a variable of the function around it.
    if (
      ts.isFunctionDeclaration(node) &&
      node.name &&
      node.parent !== body &&
      !isStrict(body.getSourceFile())
    )
      into.set(node.name.text, UNCERTAIN)
    return !(
      ts.isExpression(node) ||
      ts.isFunctionLike(node) ||
      ts.isClassLike(node) ||
      ts.isModuleDeclaration(node)
    )
  })
  // A `var` that repeats a parameter starts out with that parameter's value.
  if (!body.parent || !ts.isFunctionLike(body.parent)) return
  for (const name of declarationsIn(body.parent).keys()) {
    const declaration = into.get(name)
    const isVariable =
      declaration && (ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration))
    if (isVariable && !isBlockScoped(declaration)) into.set(name, UNCERTAIN)
  }
}

export function isBlockScoped(declaration: ts.Node): boolean {
  return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped) !== 0
}

function membersOf(block: ts.ModuleDeclaration | ts.EnumDeclaration): string[] {
  if (ts.isEnumDeclaration(block))
    return block.members.map(({ name }) => name.getText().replace(/['"`[\]]/g, ''))
  const { body } = block
  if (!body || !ts.isModuleBlock(body)) return body && ts.isModuleDeclaration(body) ? [body.name.text] : []
  // An ambient namespace exports all that it declares, so taking every name errs on the safe side.
  return [...declarationsIn(body).keys()]
}

/** The blocks of one namespace or enum see each other's members. */
function declareMerged({ name }: ts.ModuleDeclaration | ts.EnumDeclaration, into: Declarations): void {
  descend(name.getSourceFile(), node => {
    if ((ts.isModuleDeclaration(node) || ts.isEnumDeclaration(node)) && node.name.text === name.text)
      for (const member of membersOf(node)) into.set(member, UNCERTAIN)
    return true
  })
}

function gather(scope: ts.Node): Declarations {
  const into: Declarations = new Map()
  if (ts.isSourceFile(scope) || ts.isBlock(scope) || ts.isModuleBlock(scope)) {
    for (const statement of scope.statements) declareStatement(statement, into)
    const { parent } = scope
    if (!ts.isBlock(scope) || ts.isFunctionLike(parent) || ts.isClassStaticBlockDeclaration(parent))
      declareHoisted(scope, into)
  } else if (ts.isCaseBlock(scope)) {
    for (const clause of scope.clauses)
      for (const statement of clause.statements) declareStatement(statement, into)
  } else if (ts.isFunctionLike(scope)) {
    for (const parameter of scope.parameters) declareBinding(parameter.name, parameter, into)
    if (ts.isFunctionExpression(scope) && scope.name && !into.has(scope.name.text))
      into.set(scope.name.text, scope)
  } else if (ts.isForStatement(scope) || ts.isForInStatement(scope) || ts.isForOfStatement(scope)) {
    if (scope.initializer && isBlockScoped(scope.initializer)) declareVariables(scope.initializer, into)
  } else if (ts.isCatchClause(scope) && scope.variableDeclaration) {
    declareBinding(scope.variableDeclaration.name, scope.variableDeclaration, into)
  } else if (ts.isClassExpression(scope) && scope.name) into.set(scope.name.text, scope)
  else if (ts.isModuleDeclaration(scope) || ts.isEnumDeclaration(scope)) declareMerged(scope, into)
  return into.size > 0 ? into : NONE
}

const gathered = perNode(gather)

/** The values that `scope` itself declares. */
export function declarationsIn(scope: ts.Node): Declarations {
  // These are the most common ancestors of a name, and declare nothing.
  const isPlain =
    ts.isCallExpression(scope) || ts.isPropertyAccessExpression(scope) || ts.isVariableDeclaration(scope)
  return isPlain ? NONE : gathered(scope)
}

/** `undefined` for a global. */
export function declarationOf(identifier: ts.Identifier): ts.Node | undefined {
  for (let inner: ts.Node = identifier, below = inner; inner.parent; below = inner, inner = inner.parent) {
    const scope = inner.parent
    // A method's computed name and its decorators are evaluated outside it.
    if (ts.isFunctionLike(scope) && (ts.isComputedPropertyName(inner) || ts.isDecorator(inner))) continue
    if (ts.isWithStatement(scope) && inner === scope.statement) return UNCERTAIN
    const declaration = declarationsIn(scope).get(identifier.text)
    // Compilers disagree on whether a parameter's decorator sees the parameters.
    if (declaration) return ts.isParameter(inner) && ts.isDecorator(below) ? UNCERTAIN : declaration
  }
  return undefined
}
