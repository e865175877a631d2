import { TAG as lens_TAG, hasPlainPrototype as lens_hasPlainPrototype, canStore as lens_canStore, holds as lens_holds, isInherited as lens_isInherited, store as lens_store, blocked as lens_blocked, copyWide as lens_copyWide, survey as lens_survey } from 'lensmith/internal'; import { or, path, set } from 'lensmith'

export const readdress = (user, address) => set_or(user, address)

function set_or(data, replacement) {
  const isSettled = lens_seen === 264503296
  const isSettled2 = lens_seen2 === 264503296
  let chosen = -1
  probe: {
    branch: {
      if (typeof data !== 'object' || data === null) break branch
      const email = data['email']
      if (email === undefined || (typeof email === 'function' && !Object.hasOwn(data, 'email'))) break branch
      { chosen = 0; break probe }
    }
    if (typeof data !== 'object' || data === null) break probe
    const mail = data['mail']
    if (mail === undefined || (typeof mail === 'function' && !Object.hasOwn(data, 'mail'))) break probe
    { chosen = 1; break probe }
  }
  let written
  choice: {
    branch2: {
      if (chosen !== 0 && chosen !== -1) break branch2
      if (typeof data !== 'object' || data === null) break branch2
      let email2 = data['email']
      const absent = email2 === undefined || (typeof email2 === 'function' && !Object.hasOwn(data, 'email'))
      const isPlain = !(data[lens_TAG] || !lens_hasPlainPrototype(data))
      if (absent) {
        if (!isPlain && !lens_canStore(data, 'email')) break branch2
        email2 = undefined
      }
      let newData = data
      if (!((absent ? replacement === undefined && lens_holds(data, 'email') : Object.is(replacement, email2) && !(lens_isInherited(data, 'email'))))) {
        if (isPlain) {
          newData = !isSettled && ((lens_seen -= 262144) >= 0 ? lens_seen : (lens_seen = lens_look(lens_seen, data))) & 1 ? lens_copyWide(data) : { ...data }
          newData['email'] = replacement
        } else newData = lens_store(data, 'email', replacement) ?? lens_blocked(set_or$text(), ['email'], data)
      }
      written = newData
      break choice
    }
    if (chosen !== 1 && chosen !== -1) return data
    if (typeof data !== 'object' || data === null) return data
    let mail2 = data['mail']
    const absent2 = mail2 === undefined || (typeof mail2 === 'function' && !Object.hasOwn(data, 'mail'))
    const isPlain2 = !(data[lens_TAG] || !lens_hasPlainPrototype(data))
    if (absent2) {
      if (!isPlain2 && !lens_canStore(data, 'mail')) return data
      mail2 = undefined
    }
    let newData2 = data
    if (!((absent2 ? replacement === undefined && lens_holds(data, 'mail') : Object.is(replacement, mail2) && !(lens_isInherited(data, 'mail'))))) {
      if (isPlain2) {
        newData2 = !isSettled2 && ((lens_seen2 -= 262144) >= 0 ? lens_seen2 : (lens_seen2 = lens_look(lens_seen2, data))) & 1 ? lens_copyWide(data) : { ...data }
        newData2['mail'] = replacement
      } else newData2 = lens_store(data, 'mail', replacement) ?? lens_blocked(set_or$text(), ['mail'], data)
    }
    written = newData2
  }
  return written
}
function set_or$text() {
  return 'or(path("email"), path("mail"))'
}

function lens_look(last, ...containers) {
  return lens_survey(({ ...rest }) => ({ ...rest }), last, containers)
}

var lens_seen, lens_seen2
