// The drafts below a traversal. There may be one for each child, so they are noted in a table: `copies[i]` is the
// copy of row `i`. A table that is out of date only costs a copy.
//
// A write to a row that is known to be a draft needs none of the usual checks. So the innermost loop spells it out for
// that case too, and once more as a loop of its own, for when the change before has left nothing but drafts.
import type { Cell, DraftPlan, Drafts } from './drafts.js'
import type { Place } from './place.js'

/** Has `write` emit the write to `child`, once for each thing that may be known about it. */
export type ForChild = (child: string, position: string, write: (drafts: Drafts) => void) => void

/** Declares, on first use, a table for each of the plans' cells. The result gives the plans for one position. */
function tabulate(
  plans: readonly DraftPlan[],
  length: string,
  place: Place,
): (position: string) => DraftPlan[] {
  const { out, program } = place
  const cells = new Set(plans.flatMap(({ candidates, note }) => (note ? [...candidates, note] : candidates)))
  const tableOf = (cell: Cell): Cell =>
    out.lazy('copies', () => `(${cell()} ??= ${program.host.global('Array')}(${length}))`)
  const tables = [...cells].map(cell => [cell, tableOf(cell)] as const)
  return position => {
    const here = new Map(tables.map(([cell, table]) => [cell, () => `${table()}[${position}]`]))
    return plans.map(plan => ({
      ...plan,
      candidates: plan.candidates.map(cell => here.get(cell)!),
      note: plan.note && here.get(plan.note),
    }))
  }
}

/**
 * Has `loop` emit the loop that writes to the children in `values`, whose parent is plain under `isPlain`.
 * The result is to be called with the variable that holds the new parent.
 */
export function loopOverDrafts(
  place: Place,
  values: string,
  isPlain: () => string,
  loop: (forChild: ForChild) => void,
): (parent: string) => void {
  const { out, program } = place
  const below = place.drafts.inside(isPlain)
  const { allBefore, allAfter } = below.plans[0]?.rows ?? {}
  const plansAt = tabulate(below.plans, `${values}.length`, place)
  const count = allAfter && out.let('drafted', '0')
  const unasked = ([row, ...deeper]: DraftPlan[]): DraftPlan[] => [{ ...row!, candidates: [] }, ...deeper]
  const certain = (plans: DraftPlan[]): Drafts => below.with({ plans: unasked(plans), isCertain: true })

  const rowByRow: ForChild = (child, position, write) => {
    const plans = plansAt(position)
    const [row] = plans
    if (!row?.rows || row.candidates.length === 0) return write(below.with({ plans, count }))
    const isNoted = row.candidates.map(cell => `${child} === ${cell()}`).join(' || ')
    // An empty cell holds `undefined`, and so may a child.
    out.block(`if ((${isNoted}) && ${child} !== ${program.undefined})`, () => {
      if (count) out.line(`${count}++`)
      write(certain(plans))
    })
    out.block('else', () => write(below.with({ plans: unasked(plans), count })))
  }

  if (allBefore) {
    out.block(`if (${values} === ${allBefore()})`, () => {
      if (count) out.line(`${count} = ${values}.length`)
      loop((_child, position, write) => write(certain(plansAt(position))))
    })
    out.block('else', () => loop(rowByRow))
  } else loop(rowByRow)
  return parent => allAfter && out.line(`if (${count} === ${values}.length) ${allAfter()} = ${parent}`)
}
