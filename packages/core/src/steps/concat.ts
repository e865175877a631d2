import { type Chain, checkLenses, join } from '../lens.js'

/**
 * Composes lenses from left to right, as `a.to(b)` does. `concat()` is the identity.
 *
 * @example
 * get({ tags: ['a', 'b'] }, concat(path('tags'), star())) // ['a', 'b']
 */
export function concat(...lenses: Chain[]): Chain {
  return join(checkLenses(lenses, 'concat'))
}

/**
 * The identity on `S`. What follows it is checked against `S`, and completed in the editor.
 *
 * @example
 * const zoom = lens<{ ui: { zoom: number } }>().to(path('ui', 'zoom'))
 */
export function lens(): Chain {
  return join([])
}
