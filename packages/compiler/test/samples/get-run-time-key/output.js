import { checkKey as lens_checkKey, lookup as lens_lookup } from 'lensmith/internal'; import { get, path } from 'lensmith'

export const nameOf = (state, id) => get_users_name(state, id, 'nobody')

function get_users_name(data, id, fallback) {
  id = lens_checkKey(id, 'path', 2)
  if (typeof data !== 'object' || data === null) return fallback
  const users = data['users']
  if (typeof users !== 'object' || users === null) return fallback
  const item = (typeof id === 'number' ? id < 0 : id === '__proto__') ? lens_lookup(users, id) : users[id]
  if (typeof item !== 'object' || item === null) return fallback
  const name = item['name']
  if (name === undefined || (typeof name === 'function' && !Object.hasOwn(item, 'name'))) return fallback
  return name
}
