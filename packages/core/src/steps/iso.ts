import { checkFunction } from '../errors/arguments.js'
import { lensOf } from '../lens.js'
import type { BaseStep } from '../step.js'
import { ABSENT, GONE, MISS } from '../symbols.js'
import type { Built, Context, Needed } from '../types/context.js'
import { DEFER } from '../walk/mode.js'
import { removal, type Walker } from '../walk/walk.js'

type Convert = (value: unknown) => unknown

export interface IsoStep extends BaseStep<'iso'> {
  readonly to: Convert
  readonly from: Convert
}

function linkIso(to: Convert, from: Convert, rest: Walker): Walker {
  return {
    read: (value, walk, depth, into) => rest.read(to(value), walk, depth, into),
    write(value, walk, depth, mode) {
      const seen = value === ABSENT ? ABSENT : to(value)
      const next = rest.write(seen, walk, depth, mode & ~DEFER)
      if (next === MISS) return MISS
      if (next === GONE) return removal(value, walk, depth, mode)
      return Object.is(next, seen) ? value : from(next)
    },
  }
}

/**
 * The value seen through a conversion: `to` on the way in, `from` on the way back.
 *
 * @example
 * over({ n: '41' }, path('n').to(iso(Number, String)), n => n + 1) // { n: '42' }
 */
export function iso<Value, Seen, Back extends Value = Value, C extends Context = []>(
  to: (value: Value) => Seen,
  from: (seen: Seen) => Back,
): Built<C, [['iso', Needed<C, Value>, Seen, Back]], Value | Back>
export function iso(to: Convert, from: Convert): unknown {
  return lensOf({
    kind: 'iso',
    to: checkFunction(to, 'iso', 'to'),
    from: checkFunction(from, 'iso', 'from'),
    captures: [to, from],
    link: rest => linkIso(to, from, rest),
    print: () => 'iso(…)',
  })
}
