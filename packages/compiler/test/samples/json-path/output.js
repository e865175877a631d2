import { touch as lens_touch, childValues as lens_childValues } from 'lensmith/internal'; import { get } from 'lensmith'
import { jsonPath } from 'lensmith/jsonpath'

export const cheap = shop => get_query(shop)

function get_query(data) {
  const found = []
  if (typeof data !== 'object' || data === null || Array.isArray(data)) return found
  const books = Object.prototype.hasOwnProperty.call(data, 'books') ? data['books'] : lens_touch(data, 'books')
  const children = Array.isArray(books) ? books : lens_childValues(books)
  if (children === undefined) return found
  each: for (let i = 0, end = children.length; i < end; i++) {
    const child = children[i]
    const price = typeof child !== 'object' || child === null || Array.isArray(child) ? undefined : Object.prototype.hasOwnProperty.call(child, 'price') ? child['price'] : lens_touch(child, 'price')
    if (!(typeof price === 'number' && price < 10)) continue each
    if (typeof child !== 'object' || child === null || Array.isArray(child)) continue each
    const title = Object.prototype.hasOwnProperty.call(child, 'title') ? child['title'] : lens_touch(child, 'title')
    if (title === undefined) continue each
    found.push(title)
  }
  return found
}
