// The code that builds a lens after all, for a call that generated code hands to the runtime.
import { keyLiteral, literal, type Names, propertyName, spell } from '../../../codegen/src/door.js'
import { _, type Chain, isLens, isObject, type Step } from '../../../core/src/door.js'
import type { Resolved } from '../lenses/resolve-lens.js'
import type { Variables } from './arguments.js'
import type { Output } from './output.js'

/** `received` has the variable for each stand-in. */
export function printRecipe(
  { lens: whole, recipes, captures }: Resolved,
  received: ReadonlyMap<unknown, string>,
  args: Variables,
  names: Names,
  output: Output,
): string {
  const selves = new Map<Chain, string>()
  const selectors = new Set(captures.filter(capture => capture.maybeSelector).map(({ standIn }) => standIn))

  function printValue(value: unknown, step: Step): string {
    if (received.has(value)) return received.get(value)!
    if (isLens(value)) return printLens(value as unknown as Chain)
    if (value === _) return output.helper('_')
    if (value === undefined) return output.global('undefined')
    if (Array.isArray(value)) return `[${value.map(item => printValue(item, step)).join(', ')}]`
    if (!isObject(value)) return literal(value)
    const fields = Object.keys(value).map(
      key => `${propertyName(spell(key, step))}: ${printValue(value[key], step)}`,
    )
    return `{ ${fields.join(', ')} }`
  }

  function printLens(lens: Chain): string {
    if (selves.has(lens)) return selves.get(lens)!
    const recipe = recipes.get(lens)!
    if (recipe.kind === 'carrier') return args.variableOf(recipe.node)
    if (recipe.kind === 'recursive') {
      const self = names.unique('self')
      selves.set(recipe.self, self)
      return `${output.imported('lensmith', 'recursive')}(${self} => ${printLens(recipe.body)})`
    }
    const { specifier, name } = recipe.constructor
    const step = lens.steps[0]!
    const values = recipe.args.map(value =>
      name === 'path' && typeof value === 'string' ? keyLiteral(spell(value, step)) : printValue(value, step),
    )
    const call = `${output.imported(specifier, name)}(${values.join(', ')})`
    return selectors.has(recipe.args[0]) ? `typeof ${values[0]} === 'object' ? ${values[0]} : ${call}` : call
  }

  return printLens(whole)
}
