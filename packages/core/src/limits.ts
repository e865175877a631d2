/** Levels that a walk descends, and keys in one path. */
export const MAX_DEPTH = 512

/** Steps on one route through a lens. Each costs a stack frame. */
export const MAX_STEPS = 2048

/** Steps on one route inside a combinator, so also combinators inside each other. */
export const MAX_INSIDE = 2000

/** Slots that one forced index pads. */
export const MAX_PADDING = 10_000

/** Characters in a path, pointer or query. */
export const MAX_TEXT = 65_536
