// Masking what an object's printers show.
import { isObject } from '../../../core/src/door.js'
import { echo } from './fields.js'
import type { Masker } from './masker.js'
import { FAILED, INSPECT, type Printer, prints, viewOf } from './printers.js'
import type { Route } from './route.js'

/** `undefined` leaves the printing to the keys. */
type Pins = Map<Printer, (() => unknown) | undefined>

/**
 * The printers that a stand-in needs, because those of its class would show a secret or fail.
 * `made` is `source` with its keys masked, and the secrets in those were found from `start` on.
 */
export function maskViews(source: object, made: object, route: Route, masker: Masker, start: number): Pins {
  const pins: Pins = new Map()
  let json: unknown
  for (const printer of ['toJSON', INSPECT] as const) {
    if (!prints(made, printer)) continue
    // The copy comes first, since its printer may show a masked key under another name.
    const ofCopy = made === source ? FAILED : viewOf(made, printer)
    const lacksState = made !== source && ofCopy === FAILED
    const view = ofCopy === FAILED ? viewOf(source, printer) : ofCopy
    if (view === FAILED || view === source || view === made) {
      // What a failing printer would show is not known, so the keys are printed instead.
      if (view === FAILED || (view === source && (made !== source || pins.size > 0)))
        pins.set(printer, undefined)
    } else if (printer === INSPECT && typeof view === 'string') {
      // Text has no keys to go by, so it is dropped at any doubt.
      if (lacksState || pins.size > 0 || quotesSecret(view, masker, start))
        pins.set(printer, isObject(json) ? () => json : undefined)
    } else {
      if (lacksState) echo(masker, start)
      const masked = maskView(view, ofCopy !== FAILED, route, masker)
      if (printer === 'toJSON') json = masked
      if (lacksState || !Object.is(masked, view)) pins.set(printer, () => masked)
    }
  }
  return pins
}

function maskView(view: unknown, isOfCopy: boolean, route: Route, masker: Masker): unknown {
  const { scope } = masker
  if (isOfCopy) masker.scope = { ...scope, isMasked: true }
  const masked = masker.visit(view, route)
  masker.scope = scope
  return masked
}

function quotesSecret(text: string, masker: Masker, start: number): boolean {
  return masker.found
    .slice(start)
    .some(([secret]) => typeof secret === 'string' && secret && text.includes(secret))
}
