// Following a name or a member through constants, groups, functions and imports, to what defines it.
import { withoutExporting } from '../modules/commonjs-exports.js'
import type { Definition, Project } from '../modules/project.js'
import {
  bodyOf,
  hasModifier,
  isConstant,
  isReassigned,
  isUsedTooEarly,
  isVariable,
  rootOf,
  type Variable,
} from '../syntax/bindings.js'
import { type FunctionNode, keyOf, memberOf, unwrap } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { isProvided, withoutHelper } from '../syntax/requires.js'
import { declarationOf, UNCERTAIN } from '../syntax/scopes.js'
import { mayRunBefore } from '../syntax/timing.js'
import { ts } from '../syntax/typescript.js'
import { Obstacle, orUnsure, quote, unlessUnsure, Unsure, USE_JIT } from '../unsure.js'
import { constantOf } from './constants.js'
import type { Context } from './context.js'
import { plainBodyOf, refersToItself, runFunction } from './functions.js'
import { frozenBy, type Group, isGroup, keyTakenBy } from './groups.js'
import {
  checkConstant,
  COMMONJS_EXPORT,
  exposureThrough,
  type Holder,
  holderFor,
  through,
  typeHolders,
} from './holders.js'
import { argumentsOf, type Held, membersOf, type Reader } from './members.js'
import { Passage } from './passage.js'
import { part, stored, type Term } from './terms.js'
import { type Known, literalOf } from './values.js'

export type Origin = { readonly holders: readonly Holder[] } & (
  | Extract<Definition, { kind: 'library' | 'namespace' }>
  | { readonly kind: 'defined'; readonly term: Term<ts.Node> }
)

/** Definitions that name each other in a circle would otherwise be followed for ever. */
const MAX_DEPTH = 500

/** So would constants that each use the one before twice. */
const MAX_HOPS = 500_000

export const IN_PLACE = `Write the lens in place or in a const, ${USE_JIT}`

const defined = (term: Term<ts.Node>): Origin => ({ kind: 'defined', term, holders: [] })

const heldBy = (origin: Origin, ...holders: readonly Holder[]): Origin => ({
  ...origin,
  holders: [...origin.holders, ...holders],
})

/** Answers the questions about one expression, which its reasons quote. */
export class Trace implements Reader {
  readonly passage = new Passage()
  readonly #start: ts.Expression
  readonly #context: Context
  #depth = 0
  #seeksConstant = false

  constructor(start: ts.Expression, context: Context) {
    this.#start = start
    this.#context = context
  }

  /** The definition of a name or a member. Any other expression is its own. Throws if there is none in sight. */
  origin(term: Term): Origin {
    if (this.#context.hops++ > MAX_HOPS) throw tooLarge()
    if (this.#depth > MAX_DEPTH) throw refersToItself(this.#start)
    this.#depth++
    try {
      const origin = this.#follow(term)
      if (origin) this.passage.understood.push(term)
      return origin ?? defined(term)
    } finally {
      this.#depth--
    }
  }

  constant(term: Term, throwsObstacle = false): Known | undefined {
    const operands: Term<ts.Node>[] = []
    const follow = (operand: Term): Term<ts.Node> | undefined => {
      const origin = this.origin(operand)
      if (origin.kind === 'defined') operands.push(origin.term)
      return origin.kind === 'defined' ? origin.term : undefined
    }
    const before = this.#seeksConstant
    this.#seeksConstant = true
    try {
      const known = unlessUnsure(() => constantOf(term, follow), throwsObstacle)
      if (known) this.passage.understood.push(...operands)
      return known
    } finally {
      this.#seeksConstant = before
    }
  }

  group(term: Term): Held<Group> | undefined {
    return unlessUnsure(() => this.#asGroup(this.#opened(this.origin(term))), true)
  }

  /** The origin of a callee, which a function may have returned. */
  callee(term: Term): Origin {
    return this.#opened(this.origin(term))
  }

  /** What a call of the user's function returns. */
  resultOf(call: Term<ts.CallExpression>, fn: Term<FunctionNode>): Term {
    const { result, evaluated, mustBeCalled } = runFunction(call, fn, argumentsOf(call, this))
    this.passage.understood.push(call)
    this.passage.evaluated.push(...evaluated)
    if (mustBeCalled) this.passage.mustRun.push(result)
    return result
  }

  #follow(term: Term): Origin | undefined {
    const node = withoutHelper(unwrap(term.node))
    if (node !== unwrap(term.node)) return this.origin(part(term, node))
    const frozen = frozenBy(node)
    if (frozen && isGroup(unwrap(frozen))) return this.origin(part(term, frozen))
    if (ts.isIdentifier(node)) return literalOf(node) ? undefined : this.#name(node, term)
    if (node.kind === ts.SyntaxKind.ThisKeyword) {
      const receiver = term.frame.bound.get(thisOwner(node)!)
      return receiver && 'node' in receiver ? this.origin(receiver) : undefined
    }
    if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return undefined

    const key = ts.isElementAccessExpression(node) && this.constant(part(term, node.argumentExpression))
    const name = key ? String(key[0]) : memberOf(node)?.name
    if (name === undefined) throw unknownValue(node)
    const own =
      isProvided(node.expression, 'exports') &&
      this.#imported(project => project.exportOfCommonJs(name, term.module))
    if (own) return this.#definition(own, node, term)
    return this.#member(this.origin(part(term, node.expression)), name, term)
  }

  #name(use: ts.Identifier, term: Term): Origin {
    const declaration = declarationOf(use)
    if (!declaration)
      throw new Unsure(`${quote(use)} is not declared in this module`, 'Import it, or define it in a const')
    const definition = this.#imported(project => project.follow(declaration, term.module))
    const origin = this.#definition(definition, use, term)
    const isImport = definition.kind !== 'declared' || definition.node !== declaration
    return isImport ? heldBy(origin, holderFor(declaration, term.module)) : origin
  }

  /** `use` is the name or the member, in `term`, that led to the definition. */
  #definition(definition: Definition, use: ts.Expression, term: Term): Origin {
    if (definition.kind === 'library' || definition.kind === 'namespace')
      return { ...definition, holders: [] }
    const { node, module } = definition
    if (definition.kind === 'exported')
      return heldBy(this.#value(stored(definition.node, module)), COMMONJS_EXPORT)
    if (node === UNCERTAIN)
      throw new Unsure(`${quote(use)} may mean more than one declaration`, 'Give the lens a name of its own')
    if (ts.isExportAssignment(node))
      return heldBy(this.#value(stored(node.expression, module)), holderFor(node, module))

    const argument = ts.isParameter(node) && term.frame.bound.get(node)
    if (argument && 'node' in argument) return heldBy(this.origin(argument), holderIn(node, use, module))
    if (ts.isParameter(isVariable(node) ? rootOf(node) : node)) {
      throw new Unsure(
        `${quote(use)} is a parameter`,
        'Call the verb where the lens is known, or wrap the lens in compile() from lensmith/jit where it is made',
      )
    }
    if (isVariable(node) && isConstant(node, module)) return this.#variable(node, module, use, term)
    if (ts.isFunctionDeclaration(node) && !isReassigned(node, module)) return defined(stored(node, module))
    if (ts.isEnumDeclaration(node) && isFilledBefore(use, node))
      return heldBy(defined(stored(node, module)), holderFor(node, module))
    throw isVariable(node) || ts.isFunctionDeclaration(node)
      ? new Unsure(
          `${quote(use)} is a variable whose value can change`,
          `Give each lens a const of its own, ${USE_JIT}`,
        )
      : this.#unsure('is a property, which can change', `Keep the lenses in a frozen object, ${USE_JIT}`)
  }

  #value(term: Term): Origin {
    this.passage.constants.push(unwrap(term.node))
    return heldBy(this.origin(term), ...typeHolders(term.node))
  }

  #variable(variable: Variable, module: Module, use: ts.Expression, term: Term): Origin {
    if (isUsedTooEarly(use, variable))
      throw new Unsure(
        `${quote(use)} may be used before it is defined`,
        'Move its definition up, outside any condition',
      )
    if (ts.isIdentifier(use) && use.getSourceFile() === module.source && mayRunBefore(use, variable, module))
      this.passage.early.push(use)

    const names: string[] = []
    for (let node: ts.Node = variable; ts.isBindingElement(node); node = node.parent.parent) {
      const name = keyTakenBy(node)
      if (name === undefined)
        throw this.#unsure('is gathered by a rest or a computed name', 'Take it from its group by name')
      // A constant may be `undefined`, which a lens or a group is not.
      if (node.initializer && this.#seeksConstant) throw this.#unsure('may take its default', IN_PLACE)
      names.unshift(name)
    }
    const root = rootOf(variable)
    const local = term.frame.bound.get(root) as Term | undefined
    let origin = this.#value(local ?? stored(withoutExporting(root.initializer!), module))
    if (names.length > 0) origin = heldBy(origin, holderFor(root, module))
    for (const name of names) origin = this.#member(origin, name, term)
    return heldBy(origin, local ? holderIn(variable, use, module) : holderFor(variable, module))
  }

  #member(of: Origin, name: string, term: Term): Origin {
    const origin = this.#opened(of)
    if (origin.kind === 'namespace') {
      const definition = this.#imported(project => project.exportOf(origin, name))
      const holders = through(origin.holders, { name, from: 'exports' })
      return heldBy(this.#definition(definition, term.node, term), ...holders)
    }
    if (origin.kind === 'defined' && ts.isEnumDeclaration(origin.term.node)) {
      const member = origin.term.node.members.find(member => keyOf(member.name) === name)
      const isWritten = exposureThrough(through(origin.holders, { name, from: 'exports' })) === 'written'
      if (member && !isWritten) return defined(part(origin.term, member))
    }
    const group = this.#asGroup(origin)
    // `keys.reduce` is a built-in method of a list, and none of its members.
    if (
      !group ||
      (ts.isArrayLiteralExpression(group.term.node) && name in Array.prototype && name !== 'length')
    ) {
      throw ts.isCallExpression(this.#start.parent) && this.#start.parent.expression === this.#start
        ? this.#unsure('is neither a step nor a known lens function', IN_PLACE)
        : this.#unsure(
            'is a property of something that is no object literal',
            `Keep the lenses in a frozen object, ${USE_JIT}`,
          )
    }
    const { known, obstacle } = membersOf(group.term, this)
    const member = known.get(name)
    if (!member)
      throw (
        obstacle ??
        this.#unsure('is not plainly a member of its group', 'List it there by name, after any spread')
      )
    const from = group.term.node
    checkConstant(from, name, group.holders, this.#start)
    const value = ts.isMethodDeclaration(member.term.node)
      ? defined(member.term)
      : this.origin(member.term as Term)
    return heldBy(value, ...member.holders, ...through(group.holders, { name, from }))
  }

  /** If `origin` is a call of the user's function, the origin of what that returns. */
  #opened(origin: Origin): Origin {
    const node = origin.kind === 'defined' && unwrap(origin.term.node as ts.Expression)
    if (!node || !ts.isCallExpression(node) || memberOf(unwrap(node.expression))?.name === 'to') return origin
    // Most keys that come from a call are not constant, and the function's module would be read for nothing.
    if (this.#seeksConstant) return origin
    const callee = unlessUnsure(() => this.callee(part(origin.term, node.expression)), true)
    const fn = callee && functionAt(callee)
    if (!fn) return origin
    const result = this.resultOf(part(origin.term, node), fn)
    this.passage.understood.push(origin.term)
    const types = typeHolders(result.node, fn.node.type)
    return heldBy(this.#opened(this.origin(result)), ...types, ...origin.holders)
  }

  #asGroup(origin: Origin): Held<Group> | undefined {
    const node = origin.kind === 'defined' && unwrap(origin.term.node as ts.Expression)
    if (!node || !isGroup(node)) return undefined
    this.passage.understood.push(origin.term)
    return { term: part(origin.term, node), holders: origin.holders }
  }

  /** Whatever is wrong with an import is worth telling, whichever question met it. */
  #imported<T>(find: (project: Project) => T): T {
    const found = orUnsure(() => find(this.#context.project))
    if (found instanceof Unsure) throw new Obstacle(found.problem, found.remedy)
    return found
  }

  #unsure(problem: string, remedy: string): Unsure {
    return new Unsure(`${quote(this.#start)} ${problem}`, remedy)
  }
}

export function functionAt(origin: Origin): Term<FunctionNode> | undefined {
  const node = origin.kind === 'defined' && unwrap(origin.term.node as ts.Expression)
  return node && ts.isFunctionLike(node) ? part(origin.term, node as FunctionNode) : undefined
}

/** For a parameter or a local constant of a function whose result is followed into its caller. */
function holderIn(declaration: ts.Node, use: ts.Node, module: Module): Holder {
  const fn = bodyOf(declaration) as FunctionNode
  // A closure runs later, by when the caller may have changed the result.
  return holderFor(declaration, module, bodyOf(use) === fn ? plainBodyOf(fn, module)?.result : undefined)
}

function isFilledBefore(use: ts.Node, declaration: ts.EnumDeclaration): boolean {
  const isInSameRun =
    use.getSourceFile() === declaration.getSourceFile() && bodyOf(use) === bodyOf(declaration)
  return !hasModifier(declaration, ts.ModifierFlags.Ambient) && !(isInSameRun && use.pos < declaration.end)
}

function thisOwner(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(
    node,
    around => (ts.isFunctionLike(around) && !ts.isArrowFunction(around)) || ts.isClassLike(around),
  )
}

export const tooLarge = (): Unsure =>
  new Unsure('The lens is too large to compile', 'Split it into several calls')

/** For an expression that no lens can be worked out from. */
export function unknownValue(node: ts.Node): Unsure {
  if (ts.isLiteralExpression(node) || ts.isFunctionLike(node) || isGroup(node))
    return new Unsure(`${quote(node)} is not a lens`, 'Pass a lens, such as path("a")')
  const isChoice = ts.isBinaryExpression(node) || ts.isElementAccessExpression(node)
  return new Unsure(
    `${quote(node)} is known only at run time`,
    isChoice
      ? 'Choose with test ? a : b, or wrap each lens in compile() from lensmith/jit where it is made'
      : IN_PLACE,
  )
}
