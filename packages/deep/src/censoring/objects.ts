// Masking an object that is not plain data. It is shared, copied, or replaced by a stand-in that prints alike.
import {
  type Container,
  COPY,
  copy,
  describeKey,
  enumerableKeys,
  isClassless,
  isMap,
  isOrdinary,
  isSet,
  kindOf,
  put,
} from '../../../core/src/door.js'
import { gettersOf } from '../walk/accessors.js'
import { type Contents, maskContents, namesInseparablePart } from './contents.js'
import { hideStore, type Field, isError, maskFields, needsCopy } from './fields.js'
import type { WayIn } from './masker.js'
import { isMessage, placeholderFor } from './node.js'
import { FAILED, INSPECT, prints, read, setKey } from './printers.js'
import { maskViews } from './views.js'

export const maskObject: WayIn = (source, route, around = {}, masker) => {
  if (namesInseparablePart(source, route)) return masker.hide(source, around)
  if (ArrayBuffer.isView(source) || isBare(source)) return source
  const scope = kindOf(source) === 'opaque' ? { ...around, isReadOnly: true } : around
  const placeholder = placeholderFor(source, route, scope, masker)
  if (placeholder) return placeholder

  const { tally } = masker
  const contents = maskContents(source, route, scope, masker)
  const fields = maskFields(source, route, scope, masker, contents !== undefined)
  const isHarmless = masker.tally === tally && !masker.refersOutward && keepsFieldsFromJson(source)
  const isIntact = !contents?.changed && (isHarmless || !fields.some(needsCopy))
  let made = isIntact ? source : assemble(source, contents, fields)
  // The store of a message's headers is known, and has been masked.
  if (!isIntact && !isMessage(source)) {
    for (const { key, holdsSecret } of fields)
      if (holdsSecret && describeKey(source, key)?.get) hideStore(made, source, key, masker)
  }

  const views = maskViews(source, made, route, scope, masker, tally)
  if (isIntact && !views.some(view => view.differs)) return source
  // A secret that only a printer shows lies somewhere in the keys, in a form that is not known.
  const replacement = fields.length > 0 || contents ? views.find(view => view.showsMore) : undefined
  if (replacement) made = fromView(source, replacement.masked, contents, fields)
  else if (isIntact) made = assemble(source, contents, fields)

  hideGettersFromJson(made, source, fields)
  for (const { printer, masked, differs } of views)
    if (differs || replacement) setKey(made, printer, masked === FAILED ? undefined : () => masked)
  if (replacement || fields.some(({ isShown }) => !isShown))
    forwardGetters(made, source, (value, key) => masker.field(value, key, route, scope, false))
  return masker.noteMade(made)
}

/** A Date or a function with nothing added to it. */
function isBare(value: object): boolean {
  if (typeof value === 'function')
    return !prints(value, 'toJSON') && !prints(value, INSPECT) && enumerableKeys(value).length === 0
  return Object.getPrototypeOf(value) === Date.prototype && Reflect.ownKeys(value).length === 0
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
    fields.every(({ key, masked, isShown }) => setKey(target, key, masked, isShown))
  if (made && takesFields(made)) return made
  const bare = Object.create(prototype) as object
  takesFields(bare)
  return bare
}

/** A stand-in that holds nothing but a masked view. An Error stays one, with its hidden fields. */
function fromView(
  source: object,
  view: unknown,
  contents: Contents | undefined,
  fields: readonly Field[],
): object {
  const isKept = ({ key, isShown }: Field): boolean => !isShown || key === 'name' || key === 'message'
  const made = isError(source)
    ? assemble(source, contents, fields.filter(isKept))
    : (Object.create(Object.getPrototypeOf(source)) as object)
  if (!isClassless(view)) setKey(made, INSPECT, () => view)
  else for (const key of Object.keys(view)) setKey(made, key, view[key], true)
  return made
}

/** The stand-in for a sealed object has its getters as keys, which JSON did not show. */
function hideGettersFromJson(standIn: object, source: object, fields: readonly Field[]): void {
  if (fields.every(({ key, isShown }) => !isShown || Object.hasOwn(source, key)) || prints(source, 'toJSON'))
    return
  const own = Object.keys(standIn).filter(key => Object.hasOwn(source, key))
  setKey(standIn, 'toJSON', () =>
    own.reduce<Container>((json, key) => put(json, key, read(standIn, key)), {}),
  )
}

/** A getter that needs state which a stand-in lacks would throw, as the `code` of a `DOMException` does. */
function forwardGetters(
  standIn: object,
  source: object,
  mask: (value: unknown, key: PropertyKey) => unknown,
): void {
  for (const key of gettersOf(standIn)) {
    const { get, set } = describeKey(standIn, key)!
    const forward = (): unknown => {
      const value = read(source, key, standIn)
      return value === FAILED || value === undefined ? mask(get!.call(source), key) : value
    }
    Object.defineProperty(standIn, key, { get: forward, set, configurable: true })
  }
}
