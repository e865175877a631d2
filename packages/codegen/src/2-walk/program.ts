import { type Chain, print, type Show, showValue, type Step } from '../../../core/src/door.js'
import type { Helper, Host } from '../4-source/host.js'
import { type Emitter, type Emitters, keysAt, type Place, type Written } from './place.js'
import { type Part, remember, type Rest, Rests } from './rest.js'
import { literal, Names, stringLiteral } from '../4-source/source.js'
import { Writer } from '../4-source/writer.js'

/** Names that a step's `print` may ask for as the format of a run-time value. */
export type Formats = ReadonlyMap<unknown, Helper>

export interface Setting {
  readonly host: Host
  readonly lens: Chain
  /** The name of the entry function. It holds a `_`, which no local name does. The others add `$` and more. */
  readonly name: string
  /** The variables that hold the lens's run-time values. Every function of the program receives them. */
  readonly operands: readonly string[]
  readonly emitters: Emitters
  readonly formats: Formats
  /** What the verb makes of the focus at a place, if it writes. */
  readonly newFocus: (place: Place) => Written
}

/** All the functions generated for one verb over one lens. */
export class Program {
  readonly host: Host
  readonly lens: Chain
  readonly name: string
  readonly operands: readonly string[]
  readonly rests = new Rests()
  readonly declarations: string[] = []
  /** The names of shared functions, by what they walk and by signature. */
  readonly functions = new Map<Rest, Map<string, string>>()
  /** Work put off until the function being written is done. */
  readonly pending: (() => void)[] = []
  readonly #setting: Setting
  readonly #names = new Names()
  readonly #numbers = new Map<Step, number>()
  #textFunction: string | undefined

  constructor(setting: Setting) {
    this.host = setting.host
    this.lens = setting.lens
    this.name = setting.name
    this.operands = setting.operands
    this.#setting = setting
  }

  get undefined(): string {
    return this.host.global('undefined')
  }

  emitterFor(step: Part): Emitter<Part> {
    return this.#setting.emitters[step.kind] as Emitter<Part>
  }

  newFocus(place: Place): Written {
    return this.#setting.newFocus(place)
  }

  /** A number that stands for a step at run time. */
  numberOf(step: Step): number {
    return remember(this.#numbers, step, () => this.#numbers.size)
  }

  functionName(purpose: string): string {
    return this.#names.unique(`${this.name}$${purpose}`)
  }

  writer(parameters: readonly string[] = []): Writer {
    return new Writer([...this.operands, ...parameters])
  }

  /** The code for a value of the lens. */
  value(value: unknown): string {
    return this.host.operand(value)?.code ?? (value === undefined ? this.undefined : literal(value))
  }

  call(helper: Helper, ...args: string[]): string {
    return `${this.host.helper(helper)}(${args.join(', ')})`
  }

  isArray(value: string): string {
    return `${this.host.global('Array')}.isArray(${value})`
  }

  /** Longer to read than `Object.hasOwn`, but up to twice as fast. */
  hasOwnFast(object: string, key: string): string {
    return `${this.host.global('Object')}.prototype.hasOwnProperty.call(${object}, ${key})`
  }

  /** A call of a helper that takes the printed lens and the keys walked, as those that throw do. */
  failure(helper: Helper, at: Place, ...details: string[]): string {
    return this.call(helper, this.text(), keysAt(at), ...details)
  }

  /** The code for the printed lens. It is a call, so that the text stands once and is built only when needed. */
  text(): string {
    if (this.#textFunction === undefined) {
      const out = this.writer()
      out.line(`return ${this.#printed()}`)
      this.#textFunction = this.functionName('text')
      this.declarations.push(out.declaration(this.#textFunction, this.operands))
    }
    return `${this.#textFunction}(${this.operands.join(', ')})`
  }

  #printed(): string {
    const shown: string[] = []
    // Printing escapes control characters, so a NUL can only be one of these marks.
    const show: Show = (value, format) => {
      const operand = this.host.operand(value)
      if (!operand) return showValue(value)
      shown.push(this.call(this.#setting.formats.get(format) ?? 'showValue', operand.code))
      return '\0'
    }
    const pieces = print(this.lens.steps, show).split('\0')
    return pieces.map((piece, i) => (i === 0 ? '' : `${shown[i - 1]} + `) + stringLiteral(piece)).join(' + ')
  }
}
