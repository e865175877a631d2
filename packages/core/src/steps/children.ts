// The traversals that take no arguments.
import { type Chain, lensOf } from '../lens.js'
import type { StepOf } from '../step.js'
import type { Built, Context } from '../types/context.js'
import { linkTraversal, type Traversal } from './traversal.js'

function traversal(kind: StepOf<'star'>['kind'], many: boolean, how: Traversal): Chain {
  return lensOf({ kind, many, link: rest => linkTraversal(how, rest), print: () => `${kind}()` })
}

/**
 * Every child in which the rest of the lens hits: elements, Map values, Set members or an object's values.
 *
 * @example
 * get([{ n: 1 }, {}, { n: 3 }], star().to(path('n'))) // [1, 3]
 */
export function star<C extends Context = []>(): Built<C, [['star']]>
export function star(): unknown {
  return traversal('star', true, { needs: 'any' })
}

/**
 * Every child, provided that the rest of the lens hits in all of them.
 *
 * @example
 * view([{ n: 1 }, {}], all().to(path('n'))) // { ok: false }
 */
export function all<C extends Context = []>(): Built<C, [['all']]>
export function all(): unknown {
  return traversal('all', true, { needs: 'all' })
}

/**
 * The first child in which the rest of the lens hits.
 *
 * @example
 * get([{ id: 1 }, { id: 2, n: 5 }], some().to(matching({ id: 2 }), path('n'))) // 5
 */
export function some<C extends Context = []>(): Built<C, [['some']]>
export function some(): unknown {
  return traversal('some', false, { needs: 'one' })
}

/**
 * The first child, whatever its key.
 *
 * @example
 * get({ a: 1, b: 2 }, first()) // 1
 */
export function first<C extends Context = []>(): Built<C, [['first']]>
export function first(): unknown {
  return traversal('first', false, { needs: 'any', range: (_parent, length) => [0, Math.min(length, 1), 1] })
}
