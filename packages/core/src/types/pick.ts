// The state after `pick`.
import type { Got } from './reading.js'
import type { SlotOf } from './slot.js'
import type { CountOf, HasProblem, MayMiss, State, StateOf } from './state.js'
import type { Run } from './walk.js'

export type AfterPick<At extends State, Fields, Optional> = StateOf<
  Picked<At['focus'], Fields, Optional>,
  SlotOf<Picked<At['focus'], Fields, Optional>, Picked<At['focus'], Fields, Optional>, false>,
  At['miss'] | { [Name in keyof Fields]: Spoils<Run<At['focus'], Fields[Name]>, At> }[keyof Fields],
  At['count'],
  At['key'],
  ProblemOf<Run<At['focus'], Fields[keyof Fields] | Optional[keyof Optional]>, At>
>

/** The condition keeps this name out of hovers and declaration files. */
type Picked<Source, Fields, Optional> = Fields extends unknown
  ? {
      -readonly [Name in keyof (Fields & Optional)]: Name extends keyof Fields
        ? Got<Run<Source, Fields[Name]>, never>
        : Got<Run<Source, Optional[Name & keyof Optional]>, undefined>
    }
  : never

/** Whether a field can make the whole pick miss. */
type Spoils<End extends State, Ready> = CountOf<End['count']> extends 'many' ? false : MayMiss<End, Ready>

type ProblemOf<Ends extends State, Ready> = HasProblem<Ends, Ready> extends true ? Ends['problem'] : never
