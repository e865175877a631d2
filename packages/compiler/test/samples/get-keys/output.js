import { get, path } from 'lensmith'

export const city = order => get_customer_city(order)

function get_customer_city(data) {
  if (!lens_isObject(data)) return undefined
  const customer = data['customer']
  if (!lens_isObject(customer)) return undefined
  return lens_unlessInherited(customer['city'], customer, 'city')
}

function lens_isObject(value) {
  return typeof value === 'object' && value !== null
}

function lens_unlessInherited(value, parent, key) {
  return typeof value === 'function' && !Object.hasOwn(parent, key) ? undefined : value
}
