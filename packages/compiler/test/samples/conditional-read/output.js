import { checkKey as lens_checkKey, lookup as lens_lookup } from 'lensmith/internal'; import { get, path } from 'lensmith'

const TITLE = ['page', 'title']

export const heading = (state, id) => get_cards_name(state, id ? lens_arm(id) : 1)

function get_cards_name(data, choice) {
  if (choice[0] === 0) {
    const id = choice[1]
    return get_cards_name$run(data, id)
  }
  return get_cards_name$run2(data)
}
function get_cards_name$run(data, id) {
  if (typeof data !== 'object' || data === null) return undefined
  const cards = data['cards']
  if (typeof cards !== 'object' || cards === null) return undefined
  const item = (typeof id === 'number' ? id < 0 : id === '__proto__') ? lens_lookup(cards, id) : cards[id]
  if (typeof item !== 'object' || item === null) return undefined
  const name = item['name']
  if (name === undefined || (typeof name === 'function' && !Object.hasOwn(item, 'name'))) return undefined
  return name
}
function get_cards_name$run2(data) {
  if (!lens_isObject(data)) return undefined
  const page = data['page']
  if (!lens_isObject(page)) return undefined
  return lens_unlessInherited(page['title'], page, 'title')
}

function lens_arm(id) {
  id = lens_checkKey(id, 'path', 2)
  return [0, id]
}

function lens_isObject(value) {
  return typeof value === 'object' && value !== null
}

function lens_unlessInherited(value, parent, key) {
  return typeof value === 'function' && !Object.hasOwn(parent, key) ? undefined : value
}
