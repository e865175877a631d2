import type { Step } from '../../../core/src/door.js'
import type { Host } from './host.js'
import { keyLiteral, literal, member, propertyName, type Spelling } from './source.js'
import { spell } from './spelling.js'

/** One key of a step, as code. */
export class KeyCode {
  /** The key itself if it is known; otherwise a stand-in. */
  readonly value: unknown
  readonly isKnown: boolean
  readonly code: string
  readonly #spelling: Spelling | undefined

  /** `isBare` is for a key that belongs to no step. */
  constructor(value: unknown, step: Step | undefined, host: Host, isBare = false) {
    const operand = host.operand(value)
    const isProperty = !operand && (typeof value === 'string' || typeof value === 'number')
    this.value = value
    this.isKnown = !operand
    this.#spelling = isProperty ? (isBare ? { key: value, isBare } : spell(value, step)) : undefined
    if (this.#spelling) this.code = keyLiteral(this.#spelling)
    else this.code = operand?.code ?? (value === undefined ? host.global('undefined') : literal(value))
  }

  /** What to call the value at this key. */
  get hint(): string {
    return this.isKnown && typeof this.value === 'string' ? this.value : 'item'
  }

  /** The key in an object literal. */
  get name(): string {
    return this.#spelling ? propertyName(this.#spelling) : `[${this.code}]`
  }

  of(object: string): string {
    return this.#spelling ? member(object, this.#spelling) : `${object}[${this.code}]`
  }
}
