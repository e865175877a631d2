// Following a name or a member through constants, groups and imports, to the expression that defines it.
import type { Definition } from '../modules/project.js'
import {
  hasEval,
  isConstant,
  isReassigned,
  isUsedTooEarly,
  isVariable,
  rootOf,
  type Variable,
} from '../syntax/bindings.js'
import { memberOf, unwrap } from '../syntax/expressions.js'
import type { Module } from '../syntax/module.js'
import { isProvided, withoutHelper } from '../syntax/requires.js'
import { declarationOf, UNCERTAIN } from '../syntax/scopes.js'
import { mayRunBefore } from '../syntax/timing.js'
import { ts } from '../syntax/typescript.js'
import { quote, Unsure, USE_JIT } from '../unsure.js'
import { type Context, part, type Term, termOf } from './context.js'
import {
  type Exposure,
  exposureBy,
  exposureOf,
  frozenBy,
  type Group,
  isAsConst,
  isFrozen,
  isGroup,
  keyTakenBy,
  memberIn,
  type Read,
  selfReferences,
  worstOf,
} from './groups.js'
import { primitiveOf } from './values.js'

export type Origin =
  | Extract<Definition, { kind: 'library' }>
  | {
      readonly kind: 'defined'
      readonly node: ts.Expression | ts.FunctionDeclaration | ts.MethodDeclaration
      readonly module: Module
    }

/** Something by which a group can be reached, and the members that lead from it to the lens. */
interface Holder {
  readonly reads: readonly Read[]
  exposure(reads: readonly Read[]): Exposure
}

/** Definitions that name each other in a circle would otherwise be followed for ever. */
const MAX_HOPS = 1000

export const IN_PLACE = `Write the lens in place or in a const, ${USE_JIT}`

/** Throws `Unsure` if the expression has no one definition that is in sight. */
export function trace(term: Term, context: Context): Origin {
  return new Trace(term.node, context).expression(term, [])
}

class Trace {
  readonly #start: ts.Expression
  readonly #context: Context
  readonly #holders: Holder[] = []
  #hops = 0

  constructor(start: ts.Expression, context: Context) {
    this.#start = start
    this.#context = context
  }

  /** The origin of what `reads` lead to from `term`. */
  expression(term: Term, reads: readonly Read[]): Origin {
    const { module } = term
    const node = withoutHelper(unwrap(term.node))
    if (this.#hops++ > MAX_HOPS) throw this.#unsure('refers to itself', 'Use recursive()')
    const name = nameRead(node, module)
    if (name !== undefined)
      return this.expression(part(term, (node as unknown as { expression: ts.Expression }).expression), [
        { name },
        ...reads,
      ])
    if (ts.isIdentifier(node)) return this.#name(node, module, reads)
    const receiver = node.kind === ts.SyntaxKind.ThisKeyword && term.bound.get(thisOwner(node)!)
    if (receiver && 'node' in receiver) return this.expression(receiver, reads)

    // An expression that no constant holds would lose its own effects.
    if (this.#holders.length > 0) {
      if (reads.length === 0) return { kind: 'defined', node, module }
      const group = frozenBy(node) ?? node
      if (isGroup(group)) return this.#member(group, module, reads)
    }
    if (
      reads.length > 0 &&
      ts.isCallExpression(this.#start.parent) &&
      this.#start.parent.expression === this.#start
    )
      throw this.#unsure('is neither a step nor a known lens function', IN_PLACE)
    throw reads.length > 0
      ? this.#unsure(
          'is a property of something that is no object literal',
          `Keep the lenses in a frozen object, ${USE_JIT}`,
        )
      : unknownValue(node)
  }

  #name(use: ts.Identifier, module: Module, reads: readonly Read[]): Origin {
    const own =
      reads[0] && isProvided(use, 'exports') && this.#context.project.exportOfCommonJs(reads[0].name, module)
    if (own) return this.#definition(own, use, reads.slice(1))
    const declaration = declarationOf(use)
    if (!declaration)
      throw new Unsure(`${quote(use)} is not declared in this module`, 'Import it, or define it in a const')
    const definition = this.#context.project.follow(declaration, module)
    if (definition.kind !== 'declared' || definition.node !== declaration)
      this.#hold(declaration, module, reads)
    return this.#definition(definition, use, reads)
  }

  #definition(definition: Definition, use: ts.Identifier, reads: readonly Read[]): Origin {
    const [read, ...deeper] = reads
    if (definition.kind === 'namespace' && read)
      return this.#definition(
        this.#context.project.import(definition.specifier, read.name, definition.importer),
        use,
        deeper,
      )
    if (definition.kind === 'library' && !read) return definition
    if (definition.kind === 'exported') {
      this.#holders.push({ reads, exposure: () => 'unseen' })
      return this.expression(termOf(definition.node, definition.module), reads)
    }
    if (definition.kind !== 'declared') throw this.#unsure('is not a lens', IN_PLACE)

    const { node, module } = definition
    if (node === UNCERTAIN)
      throw new Unsure(`${quote(use)} may mean more than one declaration`, 'Give the lens a name of its own')
    if (ts.isExportAssignment(node)) {
      this.#hold(node, module, reads)
      return this.expression(termOf(node.expression, module), reads)
    }
    if (ts.isParameter(isVariable(node) ? rootOf(node) : node))
      throw new Unsure(`${quote(use)} is a parameter`, `Call the verb where the lens is known, ${USE_JIT}`)
    if (isVariable(node) && isConstant(node, module)) return this.#variable(node, module, use, reads)
    if (ts.isFunctionDeclaration(node) && !read && !isReassigned(node, module))
      return { kind: 'defined', node, module }
    throw isVariable(node) || (ts.isFunctionDeclaration(node) && !read)
      ? new Unsure(
          `${quote(use)} is a variable whose value can change`,
          `Give each lens a const of its own, ${USE_JIT}`,
        )
      : this.#unsure('is a property, which can change', `Keep the lenses in a frozen object, ${USE_JIT}`)
  }

  #variable(variable: Variable, module: Module, use: ts.Identifier, reads: readonly Read[]): Origin {
    if (isUsedTooEarly(use, variable))
      throw new Unsure(
        `${quote(use)} may be used before it is defined`,
        'Move its definition up, outside any condition',
      )
    if (use.getSourceFile() === module.source && mayRunBefore(use, variable, module)) {
      this.#context.unused.push(use)
      this.#context.early.add(use)
    }
    this.#hold(variable, module, reads)
    for (let node: ts.Node = variable; ts.isBindingElement(node); node = node.parent.parent) {
      const name = keyTakenBy(node)
      if (name === undefined)
        throw this.#unsure('is gathered by a rest or a computed name', 'Take it from its group by name')
      reads = [{ name }, ...reads]
    }
    return this.expression(termOf(rootOf(variable).initializer!, module), reads)
  }

  #hold(declaration: ts.Node, module: Module, reads: readonly Read[]): void {
    const exposure = (path: readonly Read[]): Exposure =>
      worstOf([exposureOf(declaration, path, module), hasEval(module) ? 'unseen' : 'none'])
    this.#holders.push({ reads, exposure })
  }

  #member(group: Group, module: Module, reads: readonly Read[]): Origin {
    const [read, ...deeper] = reads as [Read, ...Read[]]
    const member = memberIn(group, read.name)
    if (!member)
      throw this.#unsure('is not plainly a member of its group', 'List it there by name, after any spread')
    read.from = { group, module }
    this.#holders.push({
      reads,
      exposure: path => worstOf(selfReferences(group).map(use => exposureBy(use, path, module))),
    })
    if (!isFrozen(group)) this.#checkKept(read, isAsConst(group))
    if (!ts.isMethodDeclaration(member)) return this.expression(termOf(member, module), deeper)
    if (deeper.length > 0) throw this.#unsure('is a property, which can change', IN_PLACE)
    return { kind: 'defined', node: member, module }
  }

  /** `as const` is taken at its word, unless a write is in sight. */
  #checkKept(read: Read, isAsConst: boolean): void {
    const exposure = worstOf(
      this.#holders
        .filter(({ reads }) => reads.includes(read))
        .map(({ reads, exposure }) => exposure(reads.slice(0, reads.indexOf(read) + 1))),
    )
    if (exposure === 'written')
      throw this.#unsure(
        'is a member of a group that is written to',
        `Give each lens a const of its own, ${USE_JIT}`,
      )
    if (exposure === 'unseen' && !isAsConst) {
      const remedy = `Wrap the literal that holds \`${read.name}\` in Object.freeze()`
      const orAssert = read.from!.module.isTypeScript ? ', or put `as const` after it' : ''
      throw this.#unsure('is a member of a group that other code could change', remedy + orAssert)
    }
  }

  #unsure(problem: string, remedy: string): Unsure {
    return new Unsure(`${quote(this.#start)} ${problem}`, remedy)
  }
}

/** The name of the member that `node` reads, which may be given by a constant. */
function nameRead(node: ts.Expression, module: Module): string | undefined {
  if (!ts.isElementAccessExpression(node)) return memberOf(node)?.name
  const known = primitiveOf(node.argumentExpression, module)
  return known && String(known[0])
}

function thisOwner(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(
    node,
    around => (ts.isFunctionLike(around) && !ts.isArrowFunction(around)) || ts.isClassLike(around),
  )
}

/** For an expression that is neither a call nor a name. */
export function unknownValue(node: ts.Node): Unsure {
  if (ts.isLiteralExpression(node) || ts.isFunctionLike(node) || isGroup(node))
    return new Unsure(`${quote(node)} is not a lens`, 'Pass a lens, such as path("a")')
  const isChoice =
    ts.isConditionalExpression(node) || ts.isBinaryExpression(node) || ts.isElementAccessExpression(node)
  return new Unsure(
    `${quote(node)} is known only at run time`,
    isChoice ? `Choose between calls of the verb instead of between lenses, ${USE_JIT}` : IN_PLACE,
  )
}
