import { holds as lens_holds, store as lens_store, blocked as lens_blocked, TAG as lens_TAG, hasPlainPrototype as lens_hasPlainPrototype, copyWide as lens_copyWide, removeAt as lens_removeAt, GONE as lens_GONE, survey as lens_survey } from 'lensmith/internal'; import { each, path, remove } from 'lensmith'

export const shown = user => remove_each(user)

function remove_each(data) {
  const isSettled = lens_seen === 264503296
  const isSettled2 = lens_seen2 === 264503296
  const removals = []
  let result = data
  let hit = false
  branch: {
    if (typeof result !== 'object' || result === null) break branch
    let password = result['password']
    const absent = password === undefined || (typeof password === 'function' && !Object.hasOwn(result, 'password'))
    const isPlain = !(result[lens_TAG] || !lens_hasPlainPrototype(result))
    if (absent) {
      if (!lens_holds(result, 'password')) break branch
      password = undefined
    }
    removals.push(['password'])
    let newResult = result
    if (!(Object.is(password, password))) {
      if (isPlain) {
        newResult = !isSettled && ((lens_seen -= 262144) >= 0 ? lens_seen : (lens_seen = lens_look(lens_seen, result))) & 1 ? lens_copyWide(result) : { ...result }
        newResult['password'] = password
      } else newResult = lens_store(result, 'password', password) ?? lens_blocked(remove_each$text(), ['password'], result)
    }
    result = newResult
    hit = true
  }
  branch2: {
    if (typeof result !== 'object' || result === null) break branch2
    let token = result['token']
    const absent2 = token === undefined || (typeof token === 'function' && !Object.hasOwn(result, 'token'))
    const isPlain2 = !(result[lens_TAG] || !lens_hasPlainPrototype(result))
    if (absent2) {
      if (!lens_holds(result, 'token')) break branch2
      token = undefined
    }
    removals.push(['token'])
    let newResult2 = result
    if (!(Object.is(token, token))) {
      if (isPlain2) {
        newResult2 = !isSettled2 && ((lens_seen2 -= 262144) >= 0 ? lens_seen2 : (lens_seen2 = lens_look(lens_seen2, result))) & 1 ? lens_copyWide(result) : { ...result }
        newResult2['token'] = token
      } else newResult2 = lens_store(result, 'token', token) ?? lens_blocked(remove_each$text(), ['token'], result)
    }
    result = newResult2
    hit = true
  }
  if (!hit) return data
  const written = lens_removeAt(remove_each$text(), result, removals, 0)
  return written === lens_GONE ? data : written
}
function remove_each$text() {
  return 'each(path("password"), path("token"))'
}

function lens_look(last, ...containers) {
  return lens_survey(({ ...rest }) => ({ ...rest }), last, containers)
}

var lens_seen, lens_seen2
