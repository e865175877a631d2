import { removePath as lens_removePath, TAG as lens_TAG, hasPlainPrototype as lens_hasPlainPrototype, copyWide as lens_copyWide, copyWithout as lens_copyWithout, survey as lens_survey } from 'lensmith/internal'; import { path, remove } from 'lensmith'

export const signOut = state => remove_session_token(state)

function remove_session_token(data) {
  if (!lens_isObject(data)) return data
  let session = data['session']
  if (!lens_isObject(session)) return data
  const token = session['token']
  if ((data[lens_TAG] || !lens_hasPlainPrototype(data)) || (session[lens_TAG] || !lens_hasPlainPrototype(session)) || typeof token === 'function') return lens_removePath(data, ['session', 'token'])
  if (!Object.prototype.hasOwnProperty.call(session, 'token')) return data
  const survey = (lens_seen -= 262144) >= 0 ? lens_seen : (lens_seen = lens_look(lens_seen, data, session))
  data = survey & 1 ? lens_copyWide(data) : { ...data }
  if (survey & 2) data['session'] = session = lens_copyWithout(session, 'token')
  else {
    const { 'token': dropped, ...others } = session
    data['session'] = session = others
  }
  return data
}

function lens_isObject(value) {
  return typeof value === 'object' && value !== null
}

function lens_look(last, ...containers) {
  return lens_survey(({ ...rest }) => ({ ...rest }), last, containers)
}

var lens_seen
