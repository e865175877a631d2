import { checkFunction as lens_checkFunction, store as lens_store, blocked as lens_blocked, TAG as lens_TAG, hasPlainPrototype as lens_hasPlainPrototype, copyWide as lens_copyWide, survey as lens_survey } from 'lensmith/internal'; import { iso, over, path } from 'lensmith'

export const next = query => over_page_iso(query, Number, String, page => page + 1)

function over_page_iso(data, number, string, update) {
  const isSettled = lens_seen === 264503296
  number = lens_checkFunction(number, 'iso', 'to')
  string = lens_checkFunction(string, 'iso', 'from')
  if (typeof update !== 'function') lens_checkFunction(update, 'over', 'the update')
  if (typeof data !== 'object' || data === null) return data
  const page = data['page']
  const isPlain = !(data[lens_TAG] || !lens_hasPlainPrototype(data))
  if (page === undefined || (typeof page === 'function' && !Object.hasOwn(data, 'page'))) return data
  const seen = number(page)
  const updated = update(seen)
  const converted = Object.is(updated, seen) ? page : string(updated)
  let newData = data
  if (!(Object.is(converted, page))) {
    if (isPlain) {
      newData = !isSettled && ((lens_seen -= 262144) >= 0 ? lens_seen : (lens_seen = lens_look(lens_seen, data))) & 1 ? lens_copyWide(data) : { ...data }
      newData['page'] = converted
    } else newData = lens_store(data, 'page', converted) ?? lens_blocked(over_page_iso$text(number, string), ['page'], data)
  }
  return newData
}
function over_page_iso$text(number, string) {
  return 'path("page") ~> iso(…)'
}

function lens_look(last, ...containers) {
  return lens_survey(({ ...rest }) => ({ ...rest }), last, containers)
}

var lens_seen
