import { checkFunction as lens_checkFunction, overPath as lens_overPath, TAG as lens_TAG, hasPlainPrototype as lens_hasPlainPrototype, isPlainIndex as lens_isPlainIndex, copyWide as lens_copyWide, itemsOf as lens_itemsOf, survey as lens_survey } from 'lensmith/internal'; import { over, path } from 'lensmith'

export const addLap = race => over_laps(race, laps => laps + 1)

function over_laps(data, update) {
  if (typeof update !== 'function') lens_checkFunction(update, 'over', 'the update')
  if (!lens_isObject(data)) return data
  let laps = data['laps']
  if (!lens_isObject(laps)) return data
  const item = laps[0]
  if ((data[lens_TAG] || !lens_hasPlainPrototype(data)) || (Array.isArray(laps) ? !lens_isPlainIndex(laps, 0) : laps[lens_TAG] || !lens_hasPlainPrototype(laps)) || typeof item === 'function') return lens_overPath(data, update, ['laps', 0])
  if (item === undefined) return data
  const updated = update(item)
  if (Object.is(updated, item)) return data
  const survey = (lens_seen -= 262144) >= 0 ? lens_seen : (lens_seen = lens_look(lens_seen, data, laps))
  data = survey & 1 ? lens_copyWide(data) : { ...data }
  data['laps'] = laps = Array.isArray(laps) ? lens_itemsOf(laps) : survey & 2 ? lens_copyWide(laps) : { ...laps }
  laps[0] = updated
  return data
}

function lens_isObject(value) {
  return typeof value === 'object' && value !== null
}

function lens_look(last, ...containers) {
  return lens_survey(({ ...rest }) => ({ ...rest }), last, containers)
}

var lens_seen
