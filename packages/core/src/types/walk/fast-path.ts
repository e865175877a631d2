// The fast path. Most lenses are keys that ordinary objects declare, with perhaps an array on the way, and indexed
// access follows those at a fraction of the walk's cost. It answers as the walk would or not at all, so it has no
// rule or message of its own.
import type { IsGeneric, IsSubtype, IsUnion } from '../logic.js'
import type { KeySlots } from './keys.js'
import type { ShapeOf } from './shape.js'
import type { Slot } from './slot.js'
import type { State, StateOf } from './state.js'
import type { Run } from './walk.js'

/**
 * The state that `Run` ends in, less its `key`. Without that, all lenses that end at a `string` share one state,
 * and with it all that the verbs work out from there.
 *
 * @example RunQuickly<{ a?: { b: 1 } }, ['a', 'b']> // { focus: 1; miss: boolean; count: 'one'; … }
 */
export type RunQuickly<Data, Steps extends unknown[]> = Steps extends unknown
  ? Ended<
      Attempt<Data, Steps>,
      ['star'] extends Steps[number] ? 'many' : 'one',
      Steps['length']
    > extends infer End extends State
    ? End
    : Run<Data, Steps>
  : never

type Attempt<Data, Steps extends unknown[]> = Steps['length'] extends Successor[number]
  ? Follow<Data, Steps, 0>
  : 'unanswered'

/** Counting through the steps costs half of what taking the list apart does. Longer lenses are left to the walk. */
type Successor = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]

type Follow<Parent, Steps extends unknown[], At extends number> = Steps['length'] extends Successor[At]
  ? LastSlots<Parent, Steps[At], Child<Parent, Steps[At]>>
  : Follow<Child<Parent, Steps[At]>, Steps, Successor[At]>

/**
 * `parent?.[step]`, or `unknown` if that needs the walk.
 *
 * @example Child<{ a: 1 } | null, 'a'> // 1 | undefined
 */
type Child<Parent, Step> =
  Step extends PlainKeys<Parent>
    ? (Parent & {})[Step] | IfNullish<Parent, undefined>
    : unknown extends Parent
      ? unknown
      : Step extends number | ['star']
        ? Element<Parent & {}> | undefined
        : Step extends ['on', infer Source]
          ? IsSubtype<Parent, Source & {}> extends true
            ? Source
            : unknown
          : unknown

/** The last step must be a key. A write needs each member of a union apart, and `KeySlots` knows what is optional. */
type LastSlots<Parent, Step, Value> = IsSingle<Parent> | IsSingleName<Step> | IsPresent<Value> extends true
  ? { read: Value; write: Value; absent: false; needed: true; found: true }
  : unknown extends Value
    ? 'unanswered'
    : Step extends string
      ? KeySlots<Parent, Step>
      : 'unanswered'

type IsSingle<T> = true extends IsUnion<T> ? false : true

type IsSingleName<Step> = [Step] extends [string] ? IsSingle<Step> : false

type IsPresent<Value> = undefined extends Value ? false : true

type Ended<Slots, Counts, WaitFor> =
  IsGeneric<Slots, WaitFor> extends true
    ? 'unanswered'
    : [Slots] extends [infer Found extends Slot]
      ? StateOf<Found['read'], Found, Found['absent'], Counts, unknown>
      : 'unanswered'

type IfNullish<Value, Then> = Value extends null | undefined ? Then : never

/** The string keys that every member of `Value` declares, `null` and `undefined` aside, if all are plain. */
type PlainKeys<Value> = string extends keyof (Value & {})
  ? never
  : IsPlain<Value & {}> extends true
    ? keyof (Value & {}) & string
    : never

/** An ordinary object with no index signature. Only such a signature has room for a key that ends in `\0`. */
type IsPlain<Member> = Member extends unknown
  ? ShapeOf<Member> extends 'ordinary'
    ? keyof Member & `${string}\0` extends never
      ? true
      : false
    : false
  : never

/** The elements of an array that is no tuple, else `unknown`. */
type Element<List> = [List] extends [never]
  ? unknown
  : List extends readonly unknown[]
    ? List[number][] extends List
      ? List[number]
      : unknown
    : unknown
