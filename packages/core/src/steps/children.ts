// The traversals that take no arguments.
import { type Chain, lensOf } from '../lens.js'
import type { BaseStep } from '../step.js'
import type { Built, Context } from '../types/context.js'
import { linkTraversal, selection, type Visiting } from './traversal.js'

export interface ChildrenStep extends BaseStep<'star' | 'all' | 'some' | 'someLast' | 'first'> {
  /** For the `*` of `..*` and `..[?…]`, which is part of a search and so stays out of value objects. */
  readonly endsSearch?: boolean
}

export const STAR: Visiting = { needs: 'any' }
export const ALL: Visiting = { needs: 'all' }
export const SOME: Visiting = { needs: 'one' }
export const SOME_LAST: Visiting = {
  needs: 'one',
  only: /* @__PURE__ */ selection([undefined, undefined, -1]),
}
export const FIRST: Visiting = { needs: 'one', only: /* @__PURE__ */ selection([0, 1, 1]) }

function traversal(kind: ChildrenStep['kind'], visiting: Visiting): Chain {
  const many = visiting.needs !== 'one'
  return lensOf({ kind, many, link: rest => linkTraversal(visiting, rest), print: () => `${kind}()` })
}

/**
 * Every child in which the rest of the lens hits: elements, Map values, Set members or an object's values.
 *
 * @example
 * get([{ n: 1 }, {}, { n: 3 }], star().to(path('n'))) // [1, 3]
 */
export function star<C extends Context = []>(): Built<C, [['star']]>
export function star(): unknown {
  return traversal('star', STAR)
}

/**
 * Every child, provided that the rest of the lens hits in all of them.
 *
 * @example
 * view([{ n: 1 }, {}], all().to(path('n'))) // { ok: false }
 */
export function all<C extends Context = []>(): Built<C, [['all']]>
export function all(): unknown {
  return traversal('all', ALL)
}

/**
 * The first child in which the rest of the lens hits.
 *
 * @example
 * get([{ id: 1 }, { id: 2, n: 5 }], some().to(matching({ id: 2 }), path('n'))) // 5
 */
export function some<C extends Context = []>(): Built<C, [['some']]>
export function some(): unknown {
  return traversal('some', SOME)
}

/**
 * The last child in which the rest of the lens hits: `some()` from the end.
 *
 * @example
 * get([{ n: 1 }, { n: 2 }, {}], someLast().to(path('n'))) // 2
 */
export function someLast<C extends Context = []>(): Built<C, [['some']]>
export function someLast(): unknown {
  return traversal('someLast', SOME_LAST)
}

/**
 * The first child, whatever its key.
 *
 * @example
 * get({ a: 1, b: 2 }, first()) // 1
 */
export function first<C extends Context = []>(): Built<C, [['first']]>
export function first(): unknown {
  return traversal('first', FIRST)
}
