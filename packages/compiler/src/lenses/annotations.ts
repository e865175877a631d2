// `as const` makes a group's members read-only, but an annotation or a cast gives it another type.
import { keyOf } from '../syntax/expressions.js'
import { declarationOf } from '../syntax/scopes.js'
import { ts } from '../syntax/typescript.js'

/** The names of the members that lead into a value. `undefined` stands for any. */
type Route = readonly (string | undefined)[]

function membersKeepReadonly(members: readonly ts.TypeElement[], route: Route): boolean {
  const [name, ...deeper] = route
  const meant = members.filter(
    member => name === undefined || !member.name || (keyOf(member.name) ?? name) === name,
  )
  return meant.every(member => {
    if (!ts.isPropertySignature(member) && !ts.isIndexSignatureDeclaration(member)) return false
    return deeper.length > 0
      ? keepsReadonly(member.type, deeper)
      : (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Readonly) !== 0
  })
}

/** Whether `type` is seen to forbid a write at the end of `route`. Aliases and interfaces are not looked up. */
export function keepsReadonly(type: ts.TypeNode | undefined, route: Route): boolean {
  if (!type) return false
  const deeper = route.slice(1)
  const isLast = deeper.length === 0
  if (ts.isConstTypeReference(type as ts.Node)) return true
  if (ts.isParenthesizedTypeNode(type)) return keepsReadonly(type.type, route)
  if (ts.isTypeLiteralNode(type)) return membersKeepReadonly(type.members, route)
  if (ts.isArrayTypeNode(type)) return !isLast && keepsReadonly(type.elementType, deeper)
  if (ts.isTypeOperatorNode(type) && type.operator === ts.SyntaxKind.ReadonlyKeyword)
    return isLast || keepsReadonly(type.type, route)
  if (!ts.isTypeReferenceNode(type) || !ts.isIdentifier(type.typeName) || declarationOf(type.typeName))
    return false
  const [first, second] = type.typeArguments ?? []
  switch (type.typeName.text) {
    case 'Readonly':
      return isLast || keepsReadonly(first, route)
    case 'ReadonlyArray':
      return isLast || keepsReadonly(first, deeper)
    case 'Record':
      return !isLast && keepsReadonly(second, deeper)
    default:
      return false
  }
}
