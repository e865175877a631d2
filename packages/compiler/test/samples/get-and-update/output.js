import { gathering as lens_gathering, GONE as lens_GONE, drop as lens_drop, blocked as lens_blocked, TAG as lens_TAG, hasPlainPrototype as lens_hasPlainPrototype, copyWithout as lens_copyWithout, store as lens_store, copyWide as lens_copyWide, survey as lens_survey } from 'lensmith/internal'; import { getAndUpdate, path } from 'lensmith'

export const takeId = counter => getAndUpdate_next(counter, id => [id, id + 1])

function getAndUpdate_next(data, update) {
  const isSettled = lens_seen === 264503296
  const isSettled2 = lens_seen2 === 264503296
  const results = []
  const gather = lens_gathering(update, results)
  if (typeof data !== 'object' || data === null) return [results[0], data]
  const next = data['next']
  const isPlain = !(data[lens_TAG] || !lens_hasPlainPrototype(data))
  if (next === undefined || (typeof next === 'function' && !Object.hasOwn(data, 'next'))) return [results[0], data]
  const updated = gather(next)
  let written
  if (updated === lens_GONE) {
    let newData
    if (isPlain && Object.prototype.hasOwnProperty.call(data, 'next')) {
      if (!isSettled && ((lens_seen -= 262144) >= 0 ? lens_seen : (lens_seen = lens_look(lens_seen, data))) & 1) newData = lens_copyWithout(data, 'next')
      else {
        const { 'next': dropped, ...others } = data
        newData = others
      }
    } else newData = lens_drop(data, 'next') ?? lens_blocked(getAndUpdate_next$text(), ['next'], data)
    written = newData
  }
  else {
    let newData2 = data
    if (!(Object.is(updated, next))) {
      if (isPlain) {
        newData2 = !isSettled2 && ((lens_seen2 -= 262144) >= 0 ? lens_seen2 : (lens_seen2 = lens_look(lens_seen2, data))) & 1 ? lens_copyWide(data) : { ...data }
        newData2['next'] = updated
      } else newData2 = lens_store(data, 'next', updated) ?? lens_blocked(getAndUpdate_next$text(), ['next'], data)
    }
    written = newData2
  }
  return [results[0], written]
}
function getAndUpdate_next$text() {
  return 'path("next")'
}

function lens_look(last, ...containers) {
  return lens_survey(({ ...rest }) => ({ ...rest }), last, containers)
}

var lens_seen, lens_seen2
