// Masking an object that is not plain data. It is shared, copied, or replaced by a stand-in that prints alike.
import {
  type Container,
  COPY,
  copy,
  describeKey,
  isMap,
  isOrdinary,
  isSet,
  kindOf,
  put,
  tagOf,
} from '../../../core/src/door.js'
import { gettersOf } from '../walk/accessors.js'
import { type Contents, maskContents, URL_PARTS } from './contents.js'
import { type Field, isChanged, isSealed, maskFields } from './fields.js'
import type { Masker } from './masker.js'
import { pin, prints, read } from './printers.js'
import { advance, namedKeys, reachesFocus, type Route, twinOf } from './route.js'
import { maskViews } from './views.js'

export function maskObject(source: object, route: Route, masker: Masker): unknown {
  if (namesInseparablePart(source, route)) return masker.hide(source)
  if (ArrayBuffer.isView(source) || isBareDate(source)) return source
  masker.scope ??= {}
  const start = masker.found.length
  const contents = maskContents(source, route, masker)
  const fields = maskFields(source, route, masker, contents !== undefined)
  const isIntact =
    !contents?.changed && (!fields.some(isChanged) || (masker.isHarmless && keepsFieldsFromJson(source)))
  const made = isIntact ? source : assemble(source, contents, fields)
  const pins = maskViews(source, made, route, masker, start)
  if (made === source && pins.size === 0) return source
  const standIn = made === source ? assemble(source, contents, fields) : made
  hideGettersFromJson(standIn, source, fields)
  for (const [printer, print] of pins) pin(standIn, printer, print)
  if (fields.some(({ isShown }) => !isShown)) forwardGetters(standIn, source)
  masker.settle(standIn)
  return standIn
}

const isBareDate = (value: object): boolean =>
  Object.getPrototypeOf(value) === Date.prototype && Reflect.ownKeys(value).length === 0

/** Bytes, and the parts of a URL that its other parts repeat, can only be masked whole. */
function namesInseparablePart(source: object, route: Route): boolean {
  const isUrl = tagOf(source) === 'URL' && isSealed(source)
  if (route.length === 0 || !(isUrl || ArrayBuffer.isView(source))) return false
  return namedKeys(route).some(
    key =>
      !(isUrl && URL_PARTS.includes(key)) &&
      read(source, key) !== undefined &&
      reachesFocus(advance(route, key, twinOf(key), false)),
  )
}

/** Then a cycle among its fields does no harm, as in the bookkeeping of a Mongoose document. */
function keepsFieldsFromJson(source: object): boolean {
  return ['primitive', 'map', 'set'].includes(kindOf(source)) || prints(source, 'toJSON')
}

function assemble(source: object, contents: Contents | undefined, fields: readonly Field[]): object {
  const prototype = Object.getPrototypeOf(source) as object | null
  const made = COPY in source && isOrdinary(source) ? copy(source) : contents?.blank()
  // The keys of a collection that keeps its entries elsewhere are that very place.
  if (made && (isMap(source) || isSet(source)) && Object.getPrototypeOf(made) !== prototype) return made
  const takesFields = (target: object): boolean =>
    fields.every(({ key, isShown, masked }) =>
      Reflect.defineProperty(target, key, {
        value: masked,
        enumerable: isShown,
        writable: true,
        configurable: true,
      }),
    )
  if (made && takesFields(made)) return made
  const bare = Object.create(prototype) as object
  takesFields(bare)
  return bare
}

/** The stand-in for a sealed object has its getters as keys, which JSON did not show. */
function hideGettersFromJson(standIn: object, source: object, fields: readonly Field[]): void {
  const shown = fields.filter(({ isShown }) => isShown)
  const own = shown.filter(({ key }) => Object.hasOwn(source, key))
  if (own.length === shown.length || prints(source, 'toJSON')) return
  pin(standIn, 'toJSON', () => own.reduce<Container>((json, { key, masked }) => put(json, key, masked), {}))
}

/** A getter that needs private state would throw on a stand-in, as the `code` of a `DOMException` does. */
function forwardGetters(standIn: object, source: object): void {
  for (const key of gettersOf(standIn)) {
    const { get, set } = describeKey(standIn, key)!
    const forward = (): unknown => {
      try {
        return get!.call(standIn)
      } catch {
        return get!.call(source)
      }
    }
    Object.defineProperty(standIn, key, { get: forward, set, configurable: true })
  }
}
