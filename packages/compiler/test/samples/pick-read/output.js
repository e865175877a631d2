import { get, path, pick } from 'lensmith'

export const summary = event => get_pick(event)

function get_pick(data) {
  if (typeof data !== 'object' || data === null) return undefined
  const sender = data['sender']
  if (typeof sender !== 'object' || sender === null) return undefined
  const login = sender['login']
  if (login === undefined || (typeof login === 'function' && !Object.hasOwn(sender, 'login'))) return undefined
  const id = sender['id']
  if (id === undefined || (typeof id === 'function' && !Object.hasOwn(sender, 'id'))) return undefined
  const picked = { by: login, id: id }
  return picked
}
