// The changes of one `update`, as one function.
//
// The changes run in order, and each follows its leading keys from the root. A container that an earlier change
// has copied is written to in place. Such a copy is a draft only until the user's code may have seen it, so
// fusion never shows. Drafts are told by identity, which keeps run-time keys that turn out equal right.
// Anything but plain containers along the keys is left to the change's own function.
import { type Chain, traitsOf, type Verb, VERBS } from '../../../core/src/door.js'
import { generate } from '../generate.js'
import type { Host } from '../4-source/host.js'
import type { KeyCode } from '../4-source/key.js'
import { leadingKeys, stepsAfter } from './leading-keys.js'
import { generalPathWrite, isPathWrite } from './path-verbs.js'
import { PlainPath } from './plain-path.js'
import { Writer } from '../4-source/writer.js'

/** A data-last call. */
export interface Change {
  readonly verb: Verb
  readonly lens: Chain
  readonly host: Host
  /** The name of the function that makes this change alone. */
  readonly name: string
  /** Under which it is made, if not always. */
  readonly condition?: string
  /** The statements that declare those of `args` and `operands` that are no parameters. */
  readonly prologue: readonly string[]
  readonly args: readonly string[]
  readonly operands: readonly string[]
}

/** `callback` is the variable that holds any other change, which may be falsy. */
export type Turn = Change | { readonly callback: string }

export interface UpdateRequest {
  readonly name: string
  readonly parameters: readonly string[]
  readonly prologue: readonly string[]
  readonly data: string
  readonly turns: readonly Turn[]
  /** Every name that the parameters and the prologues declare. */
  readonly taken: Iterable<string>
}

/** The variable that holds the copy made at `keys`, for as long as that may be written to. */
interface Draft {
  readonly keys: readonly KeyCode[]
  readonly variable: string
}

/** A container is compared with no more drafts than this, so that the code grows in step with the changes. */
const MAX_CANDIDATES = 4

const mayBeEqual = (a: KeyCode, b: KeyCode): boolean =>
  !a.isKnown || !b.isKnown || String(a.value) === String(b.value)

const mayBeWithin = ({ keys }: Draft, outer: readonly KeyCode[]): boolean =>
  keys.length >= outer.length && outer.every((key, i) => mayBeEqual(key, keys[i]!))

/** The keys that a change can walk by itself. A removal needs its container, so it stops before the last. */
function sharedKeys({ verb, lens, host }: Change): KeyCode[] {
  const { writes } = VERBS[verb]
  if (!writes) return []
  const keys = leadingKeys(lens.steps, host)
  const [next] = stepsAfter(lens.steps, keys.length)
  return writes === 'removes' && (!next || traitsOf(next).leads !== 'inward') ? keys.slice(0, -1) : keys
}

class TooDeep extends Error {}

class Fusion {
  readonly out: Writer
  readonly declarations: string[] = []
  readonly #data: string
  readonly #drafts: Draft[] = []

  constructor({ data, taken }: UpdateRequest) {
    this.out = new Writer(taken)
    this.#data = data
  }

  callback(variable: string): void {
    this.out.block(`if (${variable})`, () => {
      this.out.line(`${this.#data} = ${variable}(${this.#data})`)
      this.#release(this.#drafts)
    })
  }

  change(change: Change): void {
    const { out } = this
    const keys = sharedKeys(change)
    const earlier = [...this.#drafts]
    const drafts = keys.map((_key, depth) => this.#draftAt(keys.slice(0, depth)))
    const done = out.name('change')
    out.block(`${done}:${change.condition ? ` if (${change.condition})` : ''}`, () => {
      change.prologue.forEach(statement => out.line(statement))
      if (keys.length > 0) {
        out.escapable('fused', leave => {
          this.#fused(change, keys, drafts, earlier, leave, `break ${done}`)
          out.line(`break ${done}`)
        })
      }
      const alone =
        isPathWrite(change) && !VERBS[change.verb].forces
          ? generalPathWrite(change, this.#data)
          : this.#call(change, change.name, this.#data, 0)
      out.line(`${this.#data} = ${alone}`)
      this.#release(earlier)
    })
  }

  #draftAt(keys: readonly KeyCode[]): Draft {
    const isSame = (draft: Draft): boolean =>
      draft.keys.length === keys.length && keys.every((key, i) => key.code === draft.keys[i]!.code)
    let draft = this.#drafts.find(isSame)
    if (!draft)
      this.#drafts.push((draft = { keys, variable: this.out.let(`${keys.at(-1)?.hint ?? 'root'} draft`) }))
    return draft
  }

  #release(drafts: readonly Draft[]): void {
    const variables = drafts.map(({ variable }) => variable)
    if (variables.length > 0) this.out.line(`${variables.join(' = ')} = null`)
  }

  /** Declares the function that does the rest of a change after `walked` keys, and gives a call of it. */
  #call({ verb, lens, host, args, operands }: Change, name: string, value: string, walked: number): string {
    const data = this.#data
    const others = [...operands, ...args]
    const source = generate(
      { verb, lens, name, parameters: [data, ...others], data, args, operands, walked },
      host,
    )
    if (source === undefined) throw new TooDeep()
    this.declarations.push(source)
    return `${name}(${[value, ...others].join(', ')})`
  }

  #fused(
    change: Change,
    keys: KeyCode[],
    drafts: Draft[],
    earlier: Draft[],
    leave: string,
    done: string,
  ): void {
    const { out } = this
    const { verb, lens, host, args } = change
    const { writes, forces } = VERBS[verb]
    const isWhole = stepsAfter(lens.steps, keys.length).length === 0
    const isReplaced = isWhole && writes === 'replaces'
    const replacement = isReplaced ? args[0] : undefined
    const path = new PlainPath(out, host, this.#data, keys, {
      miss: forces ? leave : done,
      leave,
      replacement,
    })
    const { containers, child } = path
    if (!isReplaced) out.line(`if (${child} === ${host.global('undefined')}) ${leave}`)

    if (!isReplaced) this.#release(earlier.filter(draft => mayBeWithin(draft, keys)))
    const updated = (): string =>
      isWhole ? `${args[0]}(${child})` : this.#call(change, `${change.name}$rest`, child, keys.length)
    const next = replacement ?? out.const('next', updated())
    out.line(`if (${host.global('Object')}.is(${next}, ${child})) ${done}`)

    path.store(next, (depth, slot, copy) => {
      const [container, draft] = [containers[depth]!, drafts[depth]!]
      const isNoDraft = earlier
        .filter(other => other.keys.length === depth && mayBeWithin(other, draft.keys))
        .slice(-MAX_CANDIDATES)
        .map(({ variable }) => `${container} !== ${variable}`)
      return `${isNoDraft.length > 0 ? `if (${isNoDraft.join(' && ')}) ` : ''}${slot} = ${draft.variable} = ${copy}`
    })
  }
}

/** The source of function declarations, as `generate` gives it. */
export function generateUpdate(request: UpdateRequest): string | undefined {
  const fusion = new Fusion(request)
  const { out, declarations } = fusion
  request.prologue.forEach(statement => out.line(statement))
  try {
    for (const turn of request.turns) {
      if ('callback' in turn) fusion.callback(turn.callback)
      else fusion.change(turn)
    }
  } catch (error) {
    if (error instanceof TooDeep) return undefined
    throw error
  }
  out.line(`return ${request.data}`)
  return [out.declaration(request.name, request.parameters), ...declarations].join('\n')
}
