// The steps that carry types of their own: an anchor, a declared lens, `iso`, `custom` and `checked`.
import type { AnyAsUnknown, FalseIfGeneric, IsNever, IsSubtype, Not } from '../logic.js'
import type { KeyedSlot, SlotOf, Writable } from './slot.js'
import type { Enter, Fail, State, StateOf } from './state.js'

/** Steps that start with keys as a rule, and so miss on `null` and `undefined` instead of failing. */
export type DeclaredKind = 'on' | 'lens' | 'traversal'

export type CallbackKind = 'filtering' | 'iso' | 'custom'

/**
 * Whether a step that was written for `Input` can take `Focus`.
 *
 * @example Accepts<'lens', Order, Order | null> // true, but `false` for 'iso'
 */
export type Accepts<Kind, Input, Focus> =
  IsSubtype<Focus, Kind extends DeclaredKind ? Input | null | undefined : Input> extends true
    ? Kind extends DeclaredKind
      ? IsOnlyNullish<Focus, Input, Kind>
      : true
    : false

type IsOnlyNullish<Focus, Input, WaitFor> =
  FalseIfGeneric<IsNever<NonNullable<Focus>>, WaitFor> extends true ? IsSubtype<Focus, Input> : true

export type AfterAnchor<At extends State, Source> = StateOf<
  Source,
  At['slot'] | SlotOf<Source, AnyAsUnknown<Source, At>, false>,
  At['miss'] | FalseIfGeneric<Not<IsSubtype<At['focus'], Source>>, At>,
  At['count'],
  At['key']
>

export type AfterDeclared<At extends State, Focus, Counts> = Enter<
  At,
  SlotOf<Focus, AnyAsUnknown<Focus, At>, true>,
  unknown,
  Counts
>

export type AfterIso<At extends State, Seen, Back> = Enter<
  At,
  SlotOf<Seen, Refuses<At, Back> extends true ? never : AnyAsUnknown<Seen, At>, false, At['slot']['needed']>,
  At['key']
>

export type AfterCustom<At extends State, Part> = Enter<At, KeyedSlot<At, Part, false>, At['key']>

export type AfterChecked<At extends State, Input, Output> =
  Refuses<At, Output> extends true
    ? Fail<At, 'The output of the schema does not fit the data there'>
    : Enter<At, SlotOf<At['focus'], AnyAsUnknown<Input, At>, false, At['slot']['needed']>, At['key']>

type Refuses<At extends State, Value> = FalseIfGeneric<
  unknown extends Value
    ? false
    : [At['focus']] extends [never]
      ? false
      : Not<IsSubtype<Value, Writable<At['slot']>>>,
  At
>
