// The changes of one `update` or `pipe`, as one function.
//
// The changes run in order, and each follows its leading keys from the root. What comes after those keys is done by
// a function of the change's own. A container that an earlier change has copied is written to in place, for as long as
// it is a draft. Anything but plain containers along the keys is left to code that uses no drafts.
import { FORCE, isWriteVerb, PURGE, traitsOf, type WriteVerb, writeOf } from '../../../core/src/door.js'
import { type Cell, type DraftPlan, Drafts } from '../2-walk/drafts.js'
import type { KeyCode } from '../4-source/key.js'
import { Writer } from '../4-source/writer.js'
import { generate } from '../generate.js'
import { emitIdle, givenTo, hasNoItems, type VerbCall } from './call.js'
import { type Draft, footprintOf, planDrafts, type Use } from './draft-plan.js'
import { leadingKeys, stepsAfter } from './leading-keys.js'
import { emitNewChild, generalPathWrite, isPathWrite } from './path-verbs.js'
import { PlainPath } from './plain-path.js'

/** A data-last call. */
export interface Change extends VerbCall {
  /** The name of the function that makes this change alone. */
  readonly name: string
  /** Under which it is made, if not always, and the statements that then declare its values. */
  readonly condition?: { readonly test: string; readonly lines: readonly string[] } | undefined
  /** Under which its lens is not the one that was compiled, and the code for the change as the runtime makes it. */
  readonly surprise?: { readonly test: string; readonly change: string } | undefined
  /** The statements that declare those of `operands` that are not at hand. */
  readonly prologue: readonly string[]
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

type Write = Change & { readonly verb: WriteVerb }

const isWrite = (turn: Turn): turn is Write => 'verb' in turn && isWriteVerb(turn.verb) && !hasNoItems(turn)

/** The keys that a change can walk by itself. A removal needs its container, so it stops before the last. */
function sharedKeys({ verb, lens, host }: Write): KeyCode[] {
  const keys = leadingKeys(lens.steps, host)
  const [next] = stepsAfter(lens.steps, keys.length)
  const removesLast = writeOf(verb).mode & PURGE && (!next || traitsOf(next).leads !== 'inward')
  return removesLast ? keys.slice(0, -1) : keys
}

const isAllKeys = ({ lens }: Write, keys: readonly KeyCode[]): boolean =>
  keys.length > 0 && stepsAfter(lens.steps, keys.length).length === 0

class TooDeep extends Error {}

class Fusion {
  readonly out: Writer
  readonly declarations: string[] = []
  readonly #data: string
  /** Where each draft is noted, and for a use of rows, the list in which all of them are drafts. */
  readonly #cells = new Map<Draft | Use, Cell>()
  /** The variable for the array in which the changes' own functions note their drafts. */
  readonly #tables: () => string
  #tableCount = 0
  /** The variable that tells that the runtime has made a change, and may have shown any draft. */
  #surprised: string | undefined

  constructor({ data, taken, prologue }: UpdateRequest) {
    this.out = new Writer(taken)
    this.#data = data
    prologue.forEach(statement => this.out.line(statement))
    this.#tables = this.out.lazy('drafts', () => '[]', 'let')
  }

  callback(variable: string): void {
    this.out.line(`if (${variable}) ${this.#data} = ${variable}(${this.#data})`)
  }

  /** `uses` are those of every change. */
  change(change: Change, turn: number, uses: readonly Use[][]): void {
    const { out } = this
    const { condition, surprise } = change
    const isFollowed = (use: Use, depth: number): boolean => uses[turn + 1]?.[depth]?.rows?.follows === use
    const plans = uses[turn]!.map((use, depth) => this.#plan(use, turn, isFollowed(use, depth)))
    const surprisedBefore = this.#surprised
    if (surprise) this.#surprised ??= out.let('surprised', 'false')
    const label = out.name('change')
    out.block(`${label}:${condition ? ` if (${condition.test})` : ''}`, () => {
      const done = `break ${label}`
      condition?.lines.forEach(statement => out.line(statement))
      if (surprise) {
        out.block(`if (${surprise.test})`, () => {
          out.line(`${this.#data} = ${surprise.change}(${this.#data})`)
          out.line(`${this.#surprised} = true`)
          if (this.#tableCount > 0) out.line(`${this.#tables()} = []`)
          out.line(done)
        })
      }
      change.prologue.forEach(statement => out.line(statement))
      if (isWrite(change)) this.#write(change, plans, done, surprisedBefore)
      else out.line(`${this.#data} = ${this.#call(change, change.name, this.#data)}`)
    })
  }

  #newCell(key: Draft | Use, variable?: string): Cell {
    const code = variable ?? `${this.#tables()}[${this.#tableCount++}]`
    return this.#cells.set(key, () => code).get(key)!
  }

  #plan(use: Use, turn: number, isFollowed: boolean): DraftPlan {
    const { candidates, own, rows } = use
    const isWanted = own.wantedUntil > turn
    if (isWanted && !this.#cells.has(own)) {
      const last = own.route.at(-1)
      const hint = `${typeof last === 'object' ? last.hint : 'root'} draft`
      this.#newCell(own, own.isInline ? this.out.let(hint) : undefined)
    }
    return {
      candidates: candidates.map(draft => this.#cells.get(draft)!),
      note: isWanted ? this.#cells.get(own) : undefined,
      rows: rows && {
        allBefore: rows.follows && this.#cells.get(rows.follows),
        allAfter: isFollowed ? this.#newCell(use) : undefined,
      },
    }
  }

  #write(change: Write, plans: readonly DraftPlan[], done: string, surprised: string | undefined): void {
    const { out } = this
    const data = this.#data
    const keys = sharedKeys(change)
    if (keys.length === 0) return out.line(`${data} = ${this.#call(change, change.name, data, 0, plans)}`)
    emitIdle(change, out, done)
    out.escapable('fused', leave => {
      this.#alongKeys(change, keys, plans, { leave, done, surprised })
      out.line(done)
    })
    // Forcing often meets an absent parent, so it gets code of its own for that.
    const isRare = isPathWrite(change) && !(writeOf(change.verb).mode & FORCE)
    out.line(`${data} = ${isRare ? generalPathWrite(change, data) : this.#call(change, change.name, data)}`)
  }

  #alongKeys(
    change: Write,
    keys: readonly KeyCode[],
    plans: readonly DraftPlan[],
    { leave, done, surprised }: { leave: string; done: string; surprised: string | undefined },
  ): void {
    const { out } = this
    const { verb, host } = change
    const isWhole = isAllKeys(change, keys)
    const path = new PlainPath(out, host, this.#data, keys, {
      miss: writeOf(verb).mode & FORCE ? leave : done,
      leave,
      replacement: isWhole ? givenTo(change).replacement : undefined,
    })
    const draftsAt = (depth: number): Drafts => new Drafts({ plans: plans.slice(depth), distrust: surprised })
    if (isWhole) return path.store(emitNewChild(change, path, out, done, draftsAt(keys.length)), draftsAt)

    out.line(`if (${path.child} === ${host.global('undefined')}) ${leave}`)
    const rest = this.#call(change, `${change.name}$rest`, path.child, keys.length, plans.slice(keys.length))
    const next = out.const('next', rest)
    out.line(`if (${host.global('Object')}.is(${next}, ${path.child})) ${done}`)
    path.store(next, draftsAt)
  }

  /** Declares the function that does the rest of a change after `walked` keys, and gives a call of it. */
  #call(change: Change, name: string, value: string, walked = 0, plans: readonly DraftPlan[] = []): string {
    const { verb, lens, host, args, fieldNames, operands } = change
    const data = this.#data
    const usesDrafts = plans.some(({ candidates, note }) => note || candidates.length > 0)
    const others = [...operands, ...args, ...(usesDrafts ? [this.#tables()] : [])]
    const drafts = usesDrafts ? plans : undefined
    const source = generate(
      { verb, lens, name, parameters: [data, ...others], data, args, fieldNames, operands, walked, drafts },
      host,
    )
    if (source === undefined) throw new TooDeep()
    this.declarations.push(source)
    return `${name}(${[value, ...others].join(', ')})`
  }
}

/** The source of function declarations, as `generate` gives it. */
export function generateUpdate(request: UpdateRequest): string | undefined {
  const fusion = new Fusion(request)
  const { out, declarations } = fusion
  const uses = planDrafts(
    request.turns.map(turn => {
      if (!isWrite(turn)) return undefined
      const keys = sharedKeys(turn)
      return footprintOf(turn, keys.length, isAllKeys(turn, keys))
    }),
  )
  try {
    request.turns.forEach((turn, i) =>
      'callback' in turn ? fusion.callback(turn.callback) : fusion.change(turn, i, uses),
    )
  } catch (error) {
    if (error instanceof TooDeep) return undefined
    throw error
  }
  out.line(`return ${request.data}`)
  return [out.declaration(request.name, request.parameters), ...declarations].join('\n')
}
