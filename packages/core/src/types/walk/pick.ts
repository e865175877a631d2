// The state after `pick`.
import type { GetResult } from './reading.js'
import type { SlotOf } from './slot.js'
import type { CountOf, HasProblem, MayMiss, State, StateOf } from './state.js'
import type { Run } from './walk.js'

/** @example AfterPick<Start<{ a: 1 }>, { x: ['a'] }, {}> // { focus: { x: 1 }; miss: false; … } */
export type AfterPick<At extends State, Fields, Optional> = StateOf<
  Picked<At['focus'], Fields, Optional>,
  SlotOf<Picked<At['focus'], Fields, Optional>, Picked<At['focus'], Fields, Optional>, false>,
  At['miss'] | { [Name in keyof Fields]: CanMakePickMiss<Run<At['focus'], Fields[Name]>, At> }[keyof Fields],
  At['count'],
  At['key'],
  ProblemOf<Run<At['focus'], Fields[keyof Fields] | Optional[keyof Optional]>, At>
>

/** The condition keeps this name out of hovers and declaration files. */
type Picked<Source, Fields, Optional> = Fields extends unknown
  ? {
      -readonly [Name in keyof (Fields & Optional)]: Name extends keyof Fields
        ? GetResult<Run<Source, Fields[Name]>, never>
        : GetResult<Run<Source, Optional[Name & keyof Optional]>, undefined>
    }
  : never

/** Whether a field can make the whole pick miss. */
type CanMakePickMiss<End extends State, WaitFor> =
  CountOf<End['count']> extends 'many' ? false : MayMiss<End, WaitFor>

type ProblemOf<Ends extends State, WaitFor> = HasProblem<Ends, WaitFor> extends true ? Ends['problem'] : never
