import { childValues as lens_childValues } from 'lensmith/internal'; import { all, path, view } from 'lensmith'

export const prices = lines => view_all_price(lines)

function view_all_price(data) {
  const found = []
  const children = Array.isArray(data) ? data : lens_childValues(data)
  if (children === undefined) return { ok: false }
  const before = found.length
  each: for (let i = 0, end = children.length; i < end; i++) {
    const child = children[i]
    if (typeof child !== 'object' || child === null) { found.length = before; return { ok: false } }
    const price = child['price']
    if (price === undefined || (typeof price === 'function' && !Object.hasOwn(child, 'price'))) { found.length = before; return { ok: false } }
    found.push(price)
  }
  return { ok: true, value: found }
}
