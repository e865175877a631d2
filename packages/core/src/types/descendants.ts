// What `descendants<Node>()` reaches.
import type { FalseIfGeneric, IsSubtype } from './logic.js'
import type { SlotOf } from './walk/slot.js'

export type DescendantSteps<Node> =
  FalseIfGeneric<IsSubtype<unknown, Node>, Node> extends true
    ? [['unknown', 'many']]
    : [['descendants', Node]]

/** The search also meets the arrays between the nodes and the leaves below them, and a callback must expect those. */
type Descendant<Node> =
  Node | readonly unknown[] | string | number | bigint | boolean | symbol | null | undefined

export type DescendantSlot<Node> = SlotOf<Descendant<Node>, Descendant<Node>, true>
