import { setNamed as lens_setNamed, TAG as lens_TAG, hasPlainPrototype as lens_hasPlainPrototype, copyWide as lens_copyWide, survey as lens_survey } from 'lensmith/internal'; import { path, set } from 'lensmith'

export const zoom = (state, level) => set_ui_zoom(state, level)

function set_ui_zoom(data, replacement) {
  if (!lens_isObject(data)) return data
  let ui = data['ui']
  if (!lens_isObject(ui)) return data
  const zoom = ui['zoom']
  if ((data[lens_TAG] || !lens_hasPlainPrototype(data)) || (ui[lens_TAG] || !lens_hasPlainPrototype(ui)) || replacement === undefined) return lens_setNamed(data, replacement, ['ui', 'zoom'])
  if (Object.is(replacement, zoom)) return data
  const survey = (lens_seen -= 262144) >= 0 ? lens_seen : (lens_seen = lens_look(lens_seen, data, ui))
  data = survey & 1 ? lens_copyWide(data) : { ...data }
  data['ui'] = ui = survey & 2 ? lens_copyWide(ui) : { ...ui }
  ui['zoom'] = replacement
  return data
}

function lens_isObject(value) {
  return typeof value === 'object' && value !== null
}

function lens_look(last, ...containers) {
  return lens_survey(({ ...rest }) => ({ ...rest }), last, containers)
}

var lens_seen
