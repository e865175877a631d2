// The members of a group, with its spreads and computed names worked out.
import { ts } from '../syntax/typescript.js'
import { orUnsure, quote, Unsure, USE_JIT } from '../unsure.js'
import { entriesOf, type Entry, type Group } from './groups.js'
import { checkConstant, type Holder, through, typeHolders } from './holders.js'
import type { Passage } from './passage.js'
import { part, type Term } from './terms.js'
import type { Known } from './values.js'

/** A term, and all by which its value can be reached. */
export interface Held<Node extends ts.Node> {
  readonly term: Term<Node>
  readonly holders: readonly Holder[]
}

export interface Member extends Held<ts.Expression | ts.MethodDeclaration> {
  /** Whether its name has no quotes. */
  readonly isBare: boolean
}

export interface Members {
  /** Those that surely have the value that is written for them. Their holders leave out the group's own. */
  readonly known: ReadonlyMap<string, Member>
  readonly isComplete: boolean
  /** What keeps the members of a spread from being known, if it is worth telling. */
  readonly obstacle: Unsure | undefined
}

/** What listing members has to ask of other expressions. Each gives `undefined` if it is unsure. */
export interface Reader {
  readonly passage: Passage
  constant(term: Term): Known | undefined
  group(term: Term): Held<Group> | undefined
}

/** The group that `term` is and its members, if it is of that kind and none can be added, lost or replaced. */
function wholeGroup(
  term: Term,
  isArray: boolean,
  reader: Reader,
): [Held<Group>, Members['known']] | undefined {
  const group = reader.group(term)
  if (!group || ts.isArrayLiteralExpression(group.term.node) !== isArray) return undefined
  const { known, isComplete, obstacle } = membersOf(group.term, reader)
  if (obstacle) throw obstacle
  if (!isComplete) return undefined
  checkConstant(group.term.node, undefined, group.holders, term.node)
  return [group, known]
}

/** What one entry adds to its group, or `undefined` if even the names are unknown. */
function addedBy(
  entry: Entry,
  group: Term<Group>,
  reader: Reader,
): [string, Member | undefined][] | undefined {
  if ('spread' in entry) {
    const [source, known] =
      wholeGroup(part(group, entry.spread), ts.isArrayLiteralExpression(group.node), reader) ?? []
    if (!source || !known) return undefined
    return Array.from(known, ([name, member]) => [
      name,
      {
        ...member,
        holders: [...member.holders, ...through(source.holders, { name, from: source.term.node })],
      },
    ])
  }
  const { name = '', value, isBare = false } = entry
  const isExpression = value && !ts.isMethodDeclaration(value)
  if (isExpression) reader.passage.evaluated.push(part(group, value))
  // A method is no expression, so at the site it can stay only with its literal.
  else if (group.frame.entered.length === 0) reader.passage.mustRun.push(group)
  const key = typeof name === 'string' ? [name] : reader.constant(part(group, name))
  const holders = isExpression ? typeHolders(value) : []
  return key && [[String(key[0]), value && { term: part(group, value), holders, isBare }]]
}

export function membersOf(group: Term<Group>, reader: Reader): Members {
  const isArray = ts.isArrayLiteralExpression(group.node)
  const known = new Map<string, Member>()
  let [length, isComplete] = [0, true]
  let obstacle: Unsure | undefined
  for (const entry of entriesOf(group.node)) {
    const added = orUnsure(() => addedBy(entry, group, reader))
    if (!added || added instanceof Unsure) {
      ;[isComplete, obstacle] = [false, added]
      // What is unknown may replace any member before it, and in an array it moves all after it.
      if (isArray) break
      known.clear()
      continue
    }
    for (const [name, member] of added) {
      const key = isArray ? String(length++) : name
      if (member) known.set(key, member)
      else known.delete(key)
      isComplete &&= member !== undefined
    }
  }
  if (!isComplete) reader.passage.mustRun.push(group)
  return { known, isComplete, obstacle }
}

export type Listing = ReadonlyMap<string, Member & Held<ts.Expression>>

/** All the members of a constant array or object, unless one is a method. */
export function listingOf(term: Term, kind: 'array' | 'object', reader: Reader): Listing | undefined {
  const [, known] = wholeGroup(term, kind === 'array', reader) ?? []
  const hasMethod = known && [...known.values()].some(member => ts.isMethodDeclaration(member.term.node))
  return hasMethod ? undefined : (known as Listing | undefined)
}

/** The arguments of a call, with each spread replaced by its items. */
export function argumentsOf(
  call: Term<ts.CallExpression>,
  reader: Reader,
  takesKeysOrLenses = false,
): Term[] {
  return call.node.arguments.flatMap(argument => {
    if (!ts.isSpreadElement(argument)) return part(call, argument)
    const listing = listingOf(part(call, argument.expression), 'array', reader)
    const items = listing && Array.from(listing.values(), ({ term }): Term => term)
    // An object among the items could be changed through the list.
    if (items && (takesKeysOrLenses || items.every(item => reader.constant(item)))) return items
    throw new Unsure(
      `The spread ${quote(argument)} has no fixed ${items ? 'items' : 'length'}`,
      `List the arguments, or spread a constant list, ${USE_JIT}`,
    )
  })
}
