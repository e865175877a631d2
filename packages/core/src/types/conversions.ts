// The steps that carry types of their own: an anchor, a declared lens, `iso`, `custom` and `checked`.
import type { IsNever, IsSubtype, Not, Safe, Surely } from './logic.js'
import type { KeyedSlot, SlotOf, Writable } from './slot.js'
import type { Enter, Fail, State, StateOf } from './state.js'

/** Steps that start with keys as a rule, and so miss on `null` and `undefined` instead of failing. */
export type DeclaredKind = 'on' | 'lens' | 'traversal'

export type CallbackKind = 'filtering' | 'iso' | 'custom'

/** Whether a step that was written for `Input` can take `Focus`. */
export type Accepts<Kind, Input, Focus> =
  IsSubtype<Focus, Kind extends DeclaredKind ? Input | null | undefined : Input> extends true
    ? Kind extends DeclaredKind
      ? IsOnlyNullish<Focus, Input, Kind>
      : true
    : false

type IsOnlyNullish<Focus, Input, Ready> =
  Surely<IsNever<NonNullable<Focus>>, Ready> extends true ? IsSubtype<Focus, Input> : true

export type AfterAnchor<At extends State, Source> = StateOf<
  Source,
  At['slot'] | SlotOf<Source, Safe<Source, At>, false>,
  At['miss'] | Surely<Not<IsSubtype<At['focus'], Source>>, At>,
  At['count'],
  At['key']
>

export type AfterDeclared<At extends State, Focus, Counts> = Enter<
  At,
  SlotOf<Focus, Safe<Focus, At>, true>,
  unknown,
  Counts
>

export type AfterIso<At extends State, Seen, Back> = Enter<
  At,
  SlotOf<Seen, Refuses<At, Back> extends true ? never : Safe<Seen, At>, false, At['slot']['needed']>,
  At['key']
>

export type AfterCustom<At extends State, Part> = Enter<At, KeyedSlot<At, Part, false>, At['key']>

export type AfterChecked<At extends State, Input, Output> =
  Refuses<At, Output> extends true
    ? Fail<At, 'The output of the schema does not fit the data there'>
    : Enter<At, SlotOf<At['focus'], Safe<Input, At>, false, At['slot']['needed']>, At['key']>

type Refuses<At extends State, Value> = Surely<
  unknown extends Value
    ? false
    : [At['focus']] extends [never]
      ? false
      : Not<IsSubtype<Value, Writable<At['slot']>>>,
  At
>
