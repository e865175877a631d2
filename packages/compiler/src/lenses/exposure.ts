// A member of a group is constant only if nothing can replace it. This follows a group through one module, from
// use to use, to find the worst that can happen to the member.
import { withoutExporting } from '../modules/commonjs-exports.js'
import { builtInMethod, hasModifier, importOf, referencesTo } from '../syntax/bindings.js'
import { isAssigned, memberOf, parametersOf, unwrap, wrapped } from '../syntax/expressions.js'
import { type Module, moduleOf } from '../syntax/module.js'
import { declarationOf } from '../syntax/scopes.js'
import { ts } from '../syntax/typescript.js'
import { keepsReadonly } from './annotations.js'
import { constructorFor } from './constructors.js'
import { castsOf, entriesOf, type Group, isGroup, keyTakenBy, selfReferences, thisIn } from './groups.js'
import { initializerOf, primitiveOf } from './values.js'

/** One member that is read on the way to a value. */
export interface Read {
  /** `undefined` stands for every member. */
  readonly name: string | undefined
  /** What it is read from: a literal, the exports of a module, or a list that a built-in has made. */
  readonly from: Group | 'exports' | 'list'
}

/** From the mildest to the worst. */
const EXPOSURES = [
  'none',
  /** Code that is out of sight can reach the group, under the type that it was written with. */
  'unseen',
  /** It can do so under a type that allows writing. */
  'writable',
  /** The group is passed on. TypeScript lets a read-only object pass for a writable one. */
  'handed',
  'written',
] as const

export type Exposure = (typeof EXPOSURES)[number]

export function worstOf(exposures: readonly Exposure[]): Exposure {
  return EXPOSURES.findLast(exposure => exposures.includes(exposure)) ?? 'none'
}

/** Whether a value of this type can be written to at the last of `reads`. */
export function allowsWriting(type: ts.TypeNode, reads: readonly Read[]): boolean {
  const route = reads.map(({ name }) => name)
  return !keepsReadonly(type, route)
}

function underTypes(types: readonly ts.TypeNode[], reads: readonly Read[], exposure: Exposure): Exposure {
  return exposure === 'unseen' && types.some(type => allowsWriting(type, reads)) ? 'writable' : exposure
}

const ARRAY_WRITERS = /^(copyWithin|fill|pop|push|reverse|shift|sort|splice|unshift)$/
const ARRAY_READERS = /^(includes|indexOf|join|keys|lastIndexOf|toString)$/
const ARRAY_VISITORS = /^(every|findIndex|flatMap|forEach|map|some)$/
/** These visit the items, and give some of them back. */
const ARRAY_FINDERS = /^(filter|find|findLast)$/
const ARRAY_COPIERS = /^(at|concat|entries|slice|toReversed|toSorted|toSpliced|values|with)$/
const OBJECT_WRITERS = /^(assign|definePropert(y|ies)|deleteProperty|set)$/

const ANY_ITEM: Read = { name: undefined, from: 'list' }

const mayMean = ({ name }: Read, other: string | undefined): boolean =>
  name === undefined || other === undefined || name === other

/** What calling a member does to the object, which it gets as `this`. Its own methods are followed elsewhere. */
function exposureAsThis(group: Group, name: string | undefined, isOwn = true): Exposure | undefined {
  const module = moduleOf(group)
  const exposures = entriesOf(group).flatMap((entry): Exposure | [] => {
    if ('spread' in entry) {
      const source = initializerOf(entry.spread, module)
      const isEarlier = isGroup(source) && source.end <= group.pos
      return isEarlier ? (exposureAsThis(source, name, false) ?? []) : 'unseen'
    }
    if (typeof entry.name === 'string' && name !== undefined && entry.name !== name) return []
    if (!entry.value) return 'unseen'
    const written = ts.isMethodDeclaration(entry.value) ? entry.value : unwrap(entry.value)
    if (isOwn && ts.isFunctionLike(written)) return 'none'
    const value = ts.isMethodDeclaration(written) ? written : initializerOf(written, module)
    const fn = ts.isIdentifier(value) ? declarationOf(value) : value
    if (!fn || !ts.isFunctionLike(fn)) return 'unseen'
    return thisIn(fn).length === 0 ? 'none' : isOwn ? 'handed' : 'unseen'
  })
  return exposures.length > 0 ? worstOf(exposures) : undefined
}

/** Whether a step that is given `argument` only reads it, as `pick`, `parsePath` and `matching` do. */
function isOnlyReadBy(call: ts.CallExpression, argument: ts.Node, module: Module): boolean {
  const imported = importOf(unwrap(call.expression), module)
  const constructor = imported && constructorFor(imported.specifier, imported.name)
  const [role] = constructor?.parameters[call.arguments.indexOf(argument as ts.Expression)] ?? []
  return role === 'fields' || role === 'options' || role === 'pattern'
}

function isOnlyLookedAt({ parent }: ts.Node): boolean {
  if (ts.isBinaryExpression(parent)) return /^(in|[=!]==)$/.test(parent.operatorToken.getText())
  return (
    ts.isTypeQueryNode(parent) ||
    ts.isQualifiedName(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isForInStatement(parent)
  )
}

type Named = ts.Node & { readonly name?: ts.Node | undefined; readonly type?: ts.TypeNode | undefined }

/** Each method gives the exposure of the last of `reads`, starting from the value that the first is read from. */
export class Uses {
  readonly #module: Module
  readonly #result: ts.Node | undefined
  /** The declarations being followed, to end the cycles that variables can form. */
  readonly #open = new Set<ts.Node>()

  /** `result` is what a function returns, if its caller is followed in turn. */
  constructor(module: Module, result?: ts.Node) {
    this.#module = module
    this.#result = result
  }

  /** For all uses of what a declaration binds. */
  of(declaration: Named, reads: readonly Read[]): Exposure {
    if (!declaration.name || this.#open.has(declaration)) return 'unseen'
    this.#open.add(declaration)
    const exposure = this.#ofBinding(declaration, declaration.name, reads)
    this.#open.delete(declaration)
    return underTypes(declaration.type ? [declaration.type] : [], reads, exposure)
  }

  /** For a literal's own methods. */
  inside(group: Group, reads: readonly Read[]): Exposure {
    return worstOf(selfReferences(group).map(use => this.#by(use, reads)))
  }

  #ofBinding(declaration: Named, name: ts.Node, reads: readonly Read[]): Exposure {
    if (!ts.isObjectBindingPattern(name) && !ts.isArrayBindingPattern(name)) {
      const value = ts.isVariableDeclaration(declaration) && declaration.initializer
      const isExported =
        hasModifier(declaration, ts.ModifierFlags.Export) || (value && withoutExporting(value) !== value)
      const exposures = referencesTo(declaration, this.#module).map(use => this.#by(use, reads))
      return worstOf([...exposures, isExported ? 'unseen' : 'none'])
    }
    const [read, ...deeper] = reads as [Read, ...Read[]]
    if (deeper.length === 0) return 'none'
    return worstOf(
      name.elements.map((element: ts.Node) => {
        if (!ts.isBindingElement(element)) return 'none'
        if (element.dotDotDotToken) return this.of(element, [{ ...read, name: undefined }, ...deeper])
        return mayMean(read, keyTakenBy(element)) ? this.of(element, deeper) : 'none'
      }),
    )
  }

  #by(use: ts.Node, reads: readonly Read[]): Exposure {
    return reads.length === 0 ? 'none' : underTypes(castsOf(use), reads, this.#after(wrapped(use), reads))
  }

  #after(node: ts.Node, reads: readonly Read[]): Exposure {
    const { parent } = node
    const deeper = reads.slice(1)
    if (node === this.#result || isOnlyLookedAt(node)) return 'none'
    if (ts.isExportSpecifier(parent) || ts.isExportAssignment(parent)) return 'unseen'
    if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent))
      return parent.expression === node ? this.#byMember(parent, reads) : 'none'
    if (ts.isVariableDeclaration(parent)) return this.of(parent, reads)
    if (ts.isCallExpression(parent)) return this.#asArgument(parent, node, reads)
    if (ts.isConditionalExpression(parent)) return this.#by(parent, reads)
    if (isGroup(parent)) return this.#inLiteral(parent, undefined, reads)
    if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
      return this.#inLiteral(
        parent.parent,
        ts.isIdentifier(parent.name) ? parent.name.text : undefined,
        reads,
      )

    // What is left of the harmless uses hands out the members, which matters only if the one in question lies deeper.
    const isSpread = ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent)
    const isListed = isSpread || ts.isForOfStatement(parent) || ts.isJsxSpreadAttribute(parent)
    if (isListed && deeper.length === 0) return 'none'
    if (isSpread && isGroup(parent.parent))
      return this.#inLiteral(parent.parent, ts.isSpreadElement(parent) ? undefined : reads[0]!.name, deeper)
    if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer))
      return this.of(parent.initializer.declarations[0]!, deeper)
    return 'handed'
  }

  #inLiteral(group: Group, name: string | undefined, reads: readonly Read[]): Exposure {
    if (this.#open.has(group)) return 'unseen'
    const longer = [{ name, from: group }, ...reads]
    this.#open.add(group)
    const exposure = worstOf([this.#by(group, longer), this.inside(group, longer)])
    this.#open.delete(group)
    return exposure
  }

  #byMember(member: ts.Expression, reads: readonly Read[]): Exposure {
    const [read, ...deeper] = reads as [Read, ...Read[]]
    const known = ts.isElementAccessExpression(member) && primitiveOf(member.argumentExpression, this.#module)
    const name = known ? String(known[0]) : memberOf(member)?.name
    const access = wrapped(member)
    const { parent: user } = access
    if (isAssigned(access) || ts.isDeleteExpression(user))
      return mayMean(read, name) || name === 'length' ? 'written' : 'unseen'
    const callee = ts.isCallExpression(user)
      ? user.expression
      : ts.isTaggedTemplateExpression(user) && user.tag
    const { from } = read
    const isList = from === 'list' || (from !== 'exports' && ts.isArrayLiteralExpression(from))
    const isBuiltIn = isList && name !== undefined && !/^\d+$/.test(name)
    if (callee !== access) return mayMean(read, name) && !isBuiltIn ? this.#by(member, deeper) : 'none'
    if (isBuiltIn) return this.#byArrayMethod(name, user, deeper)
    // A module's namespace cannot be written to.
    if (from === 'exports') return 'none'
    const mayBeBuiltIn = from === 'list' || (isList && name === undefined)
    return (!mayBeBuiltIn && exposureAsThis(from, name)) || 'unseen'
  }

  /** `inItem` starts from an item of the array. */
  #byArrayMethod(name: string, call: ts.Node, inItem: readonly Read[]): Exposure {
    if (ARRAY_WRITERS.test(name)) return 'written'
    if (ARRAY_READERS.test(name)) return 'none'
    const [callback] = ts.isCallExpression(call) ? call.arguments.map(unwrap) : []
    const onlyVisits = ARRAY_VISITORS.test(name) || (inItem.length === 0 && ARRAY_FINDERS.test(name))
    if (onlyVisits && callback && ts.isArrowFunction(callback)) {
      const [item, , array] = parametersOf(callback)
      if (!array && !callback.parameters.some(parameter => parameter.dotDotDotToken))
        return item && inItem.length > 0 ? this.of(item, inItem) : 'none'
    }
    return inItem.length > 0 ? 'handed' : ARRAY_COPIERS.test(name) ? 'none' : 'unseen'
  }

  #asArgument(call: ts.CallExpression, argument: ts.Node, reads: readonly Read[]): Exposure {
    const deeper = reads.slice(1)
    const method = call.arguments[0] === argument ? builtInMethod(call.expression) : undefined
    if (method === undefined) return isOnlyReadBy(call, argument, this.#module) ? 'none' : 'handed'
    if (OBJECT_WRITERS.test(method)) return 'written'
    if (method === 'freeze') return ts.isExpressionStatement(call.parent) ? 'none' : this.#by(call, reads)
    if (method === 'keys' || method === 'hasOwn') return 'none'
    if (method !== 'values' && method !== 'entries') return 'handed'
    if (deeper.length === 0) return 'none'
    const pair: Read[] = method === 'entries' ? [{ name: '1', from: 'list' }] : []
    return this.#by(call, [ANY_ITEM, ...pair, ...deeper])
  }
}
