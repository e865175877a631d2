// A write along keys that is spelt out for plain objects and arrays, and leaves everything else to one call.
// Each spread stands at the site, because one shared by all sites would meet every shape in the program.
import type { Host } from '../4-source/host.js'
import type { KeyCode } from '../4-source/key.js'
import { type Drafts, NO_DRAFTS } from '../2-walk/drafts.js'
import { notObject } from '../2-walk/place.js'
import { emitSurvey, type Survey } from '../4-source/survey.js'
import type { Writer } from '../4-source/writer.js'

export interface Options {
  /** The statement for a parent that is no object. Without one, an absent parent is created. */
  readonly miss: string | undefined
  /** The statement that hands the write to the general code. No callback has run by then. */
  readonly leave: string
  /** The variable that holds the new value at the last key, if that does not depend on the old one. */
  readonly replacement?: string | undefined
}

type DraftsAt = (depth: number) => Drafts

/** The engine inlines only so much into one function, so a longer path spells its tests out. */
const FEW_KEYS = 6

export function notObjectOn(keys: readonly KeyCode[], value: string, host: Host): string {
  return keys.length > FEW_KEYS ? notObject(value) : `!${host.local('isObject')}(${value})`
}

/** The opposite of core's `isSpreadable`. The tag is read at the site, where the engine knows that a shape has none. */
export function notSpreadable(object: string, host: Host): string {
  return `${object}[${host.helper('TAG')}] || !${host.helper('hasPlainPrototype')}(${object})`
}

export const mayBeIndex = (key: KeyCode): boolean => !key.isKnown || typeof key.value === 'number'

export class PlainPath {
  /** The variables for the data and for the value at each key but the last. */
  readonly containers: string[] = []
  /** The variable for the value at the last key. */
  readonly child: string
  readonly #out: Writer
  readonly #host: Host
  readonly #keys: readonly KeyCode[]
  readonly #forces: boolean

  /** Emits the reads, and leaves unless every container can be copied and assigned to. */
  constructor(
    out: Writer,
    host: Host,
    data: string,
    keys: readonly KeyCode[],
    { miss, leave, replacement }: Options,
  ) {
    this.#out = out
    this.#host = host
    this.#keys = keys
    this.#forces = miss === undefined
    const oddities: string[] = []
    this.child = keys.reduce((container, key, depth) => {
      this.containers.push(container)
      const isNoObject = notObjectOn(keys, container, host)
      const mayBeAbsent = this.#mayBeAbsent(depth)
      if (mayBeAbsent) out.line(`if ((${isNoObject}) && ${this.#cannotCreate(container, key)}) ${leave}`)
      else out.line(`if (${isNoObject}) ${miss ?? leave}`)
      const read = key.of(container)
      const child = out[depth < keys.length - 1 ? 'let' : 'const'](
        key.hint,
        mayBeAbsent ? `${container} ? ${read} : ${host.global('undefined')}` : read,
      )
      const isOdd = `${mayBeAbsent ? `${container} && ` : ''}${this.#isOdd(container, key)}`
      // What a run-time key has read means nothing yet: it may be -1 or `__proto__`.
      if (key.isKnown) oddities.push(isOdd)
      else out.line(`if (${isOdd}) ${leave}`)
      return child
    }, data)
    // Storing `undefined` is a change only if the key was not there.
    if (replacement) oddities.push(`${replacement} === ${host.global('undefined')}`)
    // A function may be inherited, and so count as absent. To a replacement, that matters under built-in names alone.
    const last = keys.at(-1)!
    if (!replacement || !last.isKnown || (last.value as string) in Object.prototype)
      oddities.push(`typeof ${this.child} === 'function'`)
    out.line(`if (${oddities.join(' || ')}) ${leave}`)
  }

  /** Replaces the containers that are no drafts by copies, from the top down, and stores `value` at the last key. */
  store(value: string, draftsAt?: DraftsAt): void {
    const { containers } = this
    this.#copy(containers.length, emitSurvey(this.#out, this.#host, containers), draftsAt)
    this.#out.line(`${this.#keys.at(-1)!.of(containers.at(-1)!)} = ${value}`)
  }

  /** As `store`, but deletes the last key. `unchanged` is the statement for when that is not there. */
  drop(unchanged: string): void {
    const [out, host, depth] = [this.#out, this.#host, this.containers.length - 1]
    const [parent, key] = [this.containers[depth]!, this.#keys[depth]!]
    const isHeld = mayBeIndex(key)
      ? `${host.helper('holds')}(${parent}, ${key.code})`
      : `${host.global('Object')}.prototype.hasOwnProperty.call(${parent}, ${key.code})`
    out.line(`if (!${isHeld}) ${unchanged}`)
    const survey = emitSurvey(out, host, this.containers)
    this.#copy(depth, survey)
    if (mayBeIndex(key)) out.line(`${this.#slot(depth)} = ${host.helper('drop')}(${parent}, ${key.code})`)
    else survey.drop(depth, key, this.#slot(depth))
  }

  /** What the copy of a container is assigned to: its variable, and its place in the copy of its parent. */
  #slot(depth: number): string {
    const container = this.containers[depth]!
    return depth > 0 ? `${this.#keys[depth - 1]!.of(this.containers[depth - 1]!)} = ${container}` : container
  }

  #copy(count: number, survey: Survey, draftsAt: DraftsAt = () => NO_DRAFTS): void {
    const host = this.#host
    this.containers.slice(0, count).forEach((container, depth) => {
      let copy = survey.copy(depth)
      if (mayBeIndex(this.#keys[depth]!))
        copy = `${host.global('Array')}.isArray(${container}) ? ${host.helper('itemsOf')}(${container}) : ${copy}`
      if (this.#mayBeAbsent(depth)) copy = `!${container} ? {} : ${copy}`
      const drafts = draftsAt(depth)
      drafts.unlessDraft(this.#out, container, () => {
        this.#out.line(`${this.#slot(depth)} = ${copy}`)
        drafts.note(this.#out, container)
      })
    })
  }

  #mayBeAbsent(depth: number): boolean {
    return this.#forces && depth > 0
  }

  /** Only an absent parent is replaced, and here only by an object in which the key finds nothing inherited. */
  #cannotCreate(container: string, key: KeyCode): string {
    const host = this.#host
    const isPresent = `${container} !== ${host.global('undefined')} && ${container} !== null`
    if (!key.isKnown)
      return `(${isPresent} || typeof ${key.code} === 'number' || ${key.code} in ${host.global('Object')}.prototype)`
    return typeof key.value === 'number' || (key.value as string) in Object.prototype ? 'true' : isPresent
  }

  #isOdd(container: string, key: KeyCode): string {
    const host = this.#host
    const isOddObject = notSpreadable(container, host)
    if (!mayBeIndex(key)) return `(${isOddObject})`
    const isOddArray = `!${host.helper('isPlainIndex')}(${container}, ${key.code})`
    const isProto = key.isKnown ? '' : `${key.code} === '__proto__' || `
    return `(${host.global('Array')}.isArray(${container}) ? ${isOddArray} : ${isProto}${isOddObject})`
  }
}
