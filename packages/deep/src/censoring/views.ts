// Masking what an object's printers show.
import { isObject } from '../../../core/src/door.js'
import type { Masker, Scope } from './masker.js'
import { FAILED, INSPECT, type Printer, prints, viewOf } from './printers.js'
import type { Route } from './route.js'

interface View {
  readonly printer: Printer
  /** What the printer is to show. `FAILED` leaves the printing to the keys. */
  readonly masked: unknown
  /** Whether the printer itself would show something else. */
  readonly differs: boolean
  /** Whether it showed a secret that was not found in the keys. */
  readonly showsMore?: boolean
}

/** `made` is `source` with its keys masked, and the secrets in those were found since `tally`. */
export function maskViews(
  source: object,
  made: object,
  route: Route,
  around: Scope,
  masker: Masker,
  tally: number,
): View[] {
  const quotesSecret = (text: string): boolean =>
    masker.secretsSince(tally).some(([secret]) => typeof secret === 'string' && text.includes(secret))

  function maskView(printer: Printer, json?: View): View | undefined {
    if (!prints(made, printer)) return undefined
    // The copy comes first, since its printer may show a masked key under another name.
    const ofCopy = made === source ? FAILED : viewOf(made, printer)
    const view = ofCopy === FAILED ? viewOf(source, printer) : ofCopy
    const lacksState = made !== source && ofCopy === FAILED
    const isInDoubt = lacksState || !!json?.differs

    // What a failing printer would show is not known, so the keys are printed instead.
    if (view === FAILED) return { printer, masked: FAILED, differs: true }
    if (view === source || view === made)
      return { printer, masked: FAILED, differs: view !== made || isInDoubt }
    // Text has no keys to go by, so it is dropped at any doubt.
    if (typeof view === 'string' && printer === INSPECT)
      return {
        printer,
        masked: isObject(json?.masked) ? json.masked : FAILED,
        differs: isInDoubt || quotesSecret(view),
      }
    if (typeof view === 'string' && quotesSecret(view) && view === viewOf(source, printer))
      return { printer, masked: masker.hide(view, around), differs: true }

    const scope = isInDoubt ? masker.echoing(around, tally) : around
    const shownBy = ofCopy === FAILED ? (scope.viewOf ?? 'source') : 'copy'
    const before = masker.tally
    const masked = masker.visit(view, route, { ...scope, isReadOnly: true, viewOf: shownBy })
    const isChanged = !Object.is(masked, view)
    const isNew = isInDoubt
      ? masker.secretsSince(before).some(([secret]) => !scope.echoes?.has(secret))
      : masker.tally > before
    return { printer, masked, differs: lacksState || isChanged, showsMore: isChanged && isNew }
  }

  const json = maskView('toJSON')
  return [json, maskView(INSPECT, json)].filter(view => view !== undefined)
}
