// What other code may assume about each kind of step. Nothing else keeps a list of kinds.
import type { Kind, Step, StepOf } from './step.js'
import { ALL, FIRST, SOME, SOME_LAST, STAR } from './steps/children.js'
import { slicing } from './steps/slice.js'
import type { Visiting } from './steps/traversal.js'

export interface Traits {
  /**
   * Where the step leads: to a key or child of the value, to the value itself, to a value that it computes,
   * or to wherever its branches or its search lead.
   */
  readonly leads: 'inward' | 'nowhere' | 'outOfData' | 'onward'
  /** Whether two runs on one value can be told apart, by a log or by the key that led there. */
  readonly isSituated: boolean
  /** What decides which children or branches it takes: nothing, as it takes all; the value; or where the rest hits. */
  readonly choosesBy: 'nothing' | 'value' | 'rest'
}

const INWARD: Traits = { leads: 'inward', isSituated: false, choosesBy: 'value' }
const IN_PLACE: Traits = { leads: 'nowhere', isSituated: false, choosesBy: 'value' }
const SITUATED: Traits = { leads: 'nowhere', isSituated: true, choosesBy: 'value' }
const COMPUTED: Traits = { leads: 'outOfData', isSituated: false, choosesBy: 'value' }
const ONWARD: Traits = { leads: 'onward', isSituated: false, choosesBy: 'rest' }
const EVERY_CHILD: Traits = { leads: 'inward', isSituated: false, choosesBy: 'nothing' }
const CHILDREN_THAT_HIT: Traits = { leads: 'inward', isSituated: false, choosesBy: 'rest' }
const EVERY_WAY: Traits = { leads: 'onward', isSituated: false, choosesBy: 'nothing' }

const TRAITS: Record<Kind, Traits> = {
  path: INWARD,
  own: INWARD,
  index: INWARD,
  entry: INWARD,
  keyOr: INWARD,
  indifferent: INWARD,
  pointer: INWARD,
  position: INWARD,
  star: EVERY_CHILD,
  all: CHILDREN_THAT_HIT,
  some: CHILDREN_THAT_HIT,
  someLast: CHILDREN_THAT_HIT,
  first: INWARD,
  slice: INWARD,

  matching: IN_PLACE,
  filtering: IN_PLACE,
  checked: IN_PLACE,
  where: IN_PLACE,
  endOfQuery: IN_PLACE,
  whereKey: SITUATED,
  debug: SITUATED,

  iso: COMPUTED,
  custom: COMPUTED,
  pick: COMPUTED,

  descendants: EVERY_WAY,
  recursive: ONWARD,
  self: ONWARD,
  or: ONWARD,
  alongside: ONWARD,
  each: EVERY_WAY,
  and: ONWARD,
  required: ONWARD,
  query: EVERY_WAY,
}

export function traitsOf(step: Step): Traits {
  return TRAITS[step.kind]
}

const VISITING: Partial<Record<string, Visiting>> = {
  star: STAR,
  all: ALL,
  some: SOME,
  someLast: SOME_LAST,
  first: FIRST,
} satisfies Record<StepOf<'star'>['kind'], Visiting>

/** For a traversal of one level: which children it visits, and when it stops. */
export function visitingOf(step: Step): Visiting | undefined {
  return step.kind === 'slice' ? slicing(step.bounds) : VISITING[step.kind]
}
