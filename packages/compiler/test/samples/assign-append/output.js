import { checkFields as lens_checkFields, assignPath as lens_assignPath, TAG as lens_TAG, hasPlainPrototype as lens_hasPlainPrototype, assigned as lens_assigned, copyWide as lens_copyWide, appendPath as lens_appendPath, cannotAppend as lens_cannotAppend, appended as lens_appended, survey as lens_survey } from 'lensmith/internal'; import { append, assign, path } from 'lensmith'

export const resize = (state, width, height) => assign_window(state, { width, height })

export const log = entry => append_log([entry])

function assign_window(data, fields) {
  const isSettled = lens_seen === 264503296
  if (typeof fields !== 'object' || fields === null) lens_checkFields(fields)
  if (!lens_isObject(data)) return data
  const window = data['window']
  if ((data[lens_TAG] || !lens_hasPlainPrototype(data)) || typeof window === 'function') return lens_assignPath(data, fields, ['window'])
  if (window === undefined) return data
  let assigned = window
  if (typeof window !== 'object' || window === null || window[lens_TAG] || !lens_hasPlainPrototype(window) || fields.width === undefined || fields.height === undefined) assigned = lens_assigned(window, fields, 'path("window")', ['window'])
  else if (!Object.is(window.width, fields.width) || !Object.is(window.height, fields.height)) {
    assigned = !isSettled && ((lens_seen -= 262144) >= 0 ? lens_seen : (lens_seen = lens_look(lens_seen, window))) & 1 ? lens_copyWide(window) : { ...window }
    assigned.width = fields.width
    assigned.height = fields.height
  }
  if ((assigned === window || window !== window)) return data
  const survey = (lens_seen2 -= 262144) >= 0 ? lens_seen2 : (lens_seen2 = lens_look(lens_seen2, data))
  data = survey & 1 ? lens_copyWide(data) : { ...data }
  data['window'] = assigned
  return data
}

function append_log(items) {
  return data => append_log$run(data, items)
}
function append_log$run(data, items) {
  if (items.length === 0) return data
  if (!lens_isObject(data)) return data
  const log = data['log']
  if ((data[lens_TAG] || !lens_hasPlainPrototype(data)) || typeof log === 'function') return lens_appendPath(data, items, ['log'])
  const appended = lens_appended(log, items) ?? lens_cannotAppend('path("log")', ['log'], log)
  if (appended === log) return data
  const survey = (lens_seen3 -= 262144) >= 0 ? lens_seen3 : (lens_seen3 = lens_look(lens_seen3, data))
  data = survey & 1 ? lens_copyWide(data) : { ...data }
  data['log'] = appended
  return data
}

function lens_isObject(value) {
  return typeof value === 'object' && value !== null
}

function lens_look(last, ...containers) {
  return lens_survey(({ ...rest }) => ({ ...rest }), last, containers)
}

var lens_seen, lens_seen2, lens_seen3
