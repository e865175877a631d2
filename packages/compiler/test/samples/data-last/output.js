import { setNamed as lens_setNamed, TAG as lens_TAG, hasPlainPrototype as lens_hasPlainPrototype, copyWide as lens_copyWide, survey as lens_survey } from 'lensmith/internal'; import { path, set } from 'lensmith'

export const rename = name => set_name(name)

function set_name(name) {
  return data => set_name$run(data, name)
}
function set_name$run(data, name) {
  if (!lens_isObject(data)) return data
  const name2 = data['name']
  if ((data[lens_TAG] || !lens_hasPlainPrototype(data)) || name === undefined) return lens_setNamed(data, name, ['name'])
  if (Object.is(name, name2)) return data
  const survey = (lens_seen -= 262144) >= 0 ? lens_seen : (lens_seen = lens_look(lens_seen, data))
  data = survey & 1 ? lens_copyWide(data) : { ...data }
  data['name'] = name
  return data
}

function lens_isObject(value) {
  return typeof value === 'object' && value !== null
}

function lens_look(last, ...containers) {
  return lens_survey(({ ...rest }) => ({ ...rest }), last, containers)
}

var lens_seen
