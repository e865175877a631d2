import { lensOf } from '../lens.js'
import type { BaseStep } from '../step.js'
import { _ } from '../symbols.js'
import type { Built, Context } from '../types/context.js'
import type { PatternParameter } from '../types/hints.js'
import { linkGuard, type Predicate } from './filtering.js'
import { copyPattern, matches, showPattern, toMatcher } from './pattern.js'

export interface MatchingStep extends BaseStep<'matching'> {
  readonly pattern: unknown
}

/**
 * Passes the values that fit a pattern: a primitive, `_`, a predicate, or an array or object of patterns.
 *
 * @example
 * const users = [{ name: 'Ada', role: 'admin' }, { name: 'Bo', role: 'clerk' }]
 * get(users, star().to(matching({ role: 'admin' }), path('name'))) // ['Ada']
 */
export function matching<const Pattern, C extends Context = []>(
  pattern: PatternParameter<C, Pattern>,
): Built<C, [['matching', Pattern]]>
export function matching(pattern: unknown): unknown {
  const kept = copyPattern(pattern)
  return lensOf({
    kind: 'matching',
    pattern: kept,
    captures: [kept],
    link: rest => (kept === _ ? rest : linkGuard(toPredicate(toMatcher(kept)), rest)),
    print: show => `matching(${showPattern(kept, leaf => show(leaf, showPattern))})`,
  })
}

function toPredicate(matcher: unknown): Predicate {
  return typeof matcher === 'function' ? (matcher as Predicate) : value => matches(matcher, value)
}
