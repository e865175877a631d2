import { checkKey as lens_checkKey, checkFunction as lens_checkFunction, forceOverPath as lens_forceOverPath, TAG as lens_TAG, hasPlainPrototype as lens_hasPlainPrototype, isPlainIndex as lens_isPlainIndex, holds as lens_holds, copyWide as lens_copyWide, itemsOf as lens_itemsOf, survey as lens_survey } from 'lensmith/internal'; import { forceOver, path } from 'lensmith'

export const count = (log, page) => forceOver_hits(log, page, hits => hits + 1, 0)

function forceOver_hits(data, page, update, initial) {
  page = lens_checkKey(page, 'path', 2)
  if (typeof update !== 'function') lens_checkFunction(update, 'forceOver', 'the update')
  plain: {
    if (!lens_isObject(data)) break plain
    let hits = data['hits']
    if ((!lens_isObject(hits)) && (hits !== undefined && hits !== null || typeof page === 'number' || page in Object.prototype)) break plain
    const item = hits ? hits[page] : undefined
    if (hits && (Array.isArray(hits) ? !lens_isPlainIndex(hits, page) : page === '__proto__' || hits[lens_TAG] || !lens_hasPlainPrototype(hits))) break plain
    if ((data[lens_TAG] || !lens_hasPlainPrototype(data)) || typeof item === 'function') break plain
    const updated = update(item === undefined ? initial : item)
    if (Object.is(updated, item) && (!(item === undefined) || (hits && lens_holds(hits, page)))) return data
    const survey = (lens_seen -= 262144) >= 0 ? lens_seen : (lens_seen = lens_look(lens_seen, data, hits))
    data = survey & 1 ? lens_copyWide(data) : { ...data }
    data['hits'] = hits = !hits ? {} : Array.isArray(hits) ? lens_itemsOf(hits) : survey & 2 ? lens_copyWide(hits) : { ...hits }
    hits[page] = updated
    return data
  }
  return lens_forceOverPath(data, update, initial, ['hits', page])
}

function lens_isObject(value) {
  return typeof value === 'object' && value !== null
}

function lens_look(last, ...containers) {
  return lens_survey(({ ...rest }) => ({ ...rest }), last, containers)
}

var lens_seen
