// What `descendants<Node>()` reaches.
import type { IsSubtype, Surely } from './logic.js'
import type { SlotOf } from './slot.js'

export type DescendantSteps<Node> =
  Surely<IsSubtype<unknown, Node>, Node> extends true ? [['unknown', 'many']] : [['descendants', Node]]

/** The search also meets the arrays between the nodes and the leaves below them, and a callback must expect those. */
type Descendant<Node> =
  Node | readonly unknown[] | string | number | bigint | boolean | symbol | null | undefined

export type DescendantSlot<Node> = SlotOf<Descendant<Node>, Descendant<Node>, true>
