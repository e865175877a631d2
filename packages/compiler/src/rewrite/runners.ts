// The functions that run a verb over a lens whose run-time values are at hand.
import { generate, Names, type Request } from '../../../codegen/src/door.js'
import { type Resolved, tooDeep } from '../lenses/resolve-lens.js'
import type { Declared } from './operands.js'

/** The functions of one site, gathered so that none is declared if one cannot be generated. */
export class Runners {
  readonly name: string
  readonly sources: string[] = []
  readonly #data: string
  readonly #names: Names
  readonly #functionNames = new Names()

  /** `data` is the variable that holds the data. */
  constructor(name: string, data: string, names: Names) {
    this.name = name
    this.#data = data
    this.#names = names
  }

  /** Generates one more. `args` hold the verb's arguments after the lens. Throws `Unsure`. */
  add(
    verb: Pick<Request, 'verb' | 'fieldNames' | 'isForValue'>,
    { lens }: Resolved,
    operands: Declared,
    args: readonly string[],
    purpose = 'run',
  ): { name: string; call: string } {
    const { variables, host } = operands
    const [data, taken] = [this.#data, this.#names.taken]
    const name = this.#functionNames.unique(`${this.name}$${purpose}`)
    const parameters = [data, ...variables, ...args]
    const source = generate({ ...verb, lens, name, parameters, data, args, operands: variables, taken }, host)
    if (source === undefined) throw tooDeep()
    this.sources.push(source)
    return { name, call: `${name}(${parameters.join(', ')})` }
  }
}
