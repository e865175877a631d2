import { childValues as lens_childValues } from 'lensmith/internal'; import { get, matching, path, star } from 'lensmith'

export const admins = team => get_star_matching_name(team)

function get_star_matching_name(data) {
  const found = []
  const children = Array.isArray(data) ? data : lens_childValues(data)
  if (children === undefined) return found
  each: for (let i = 0, end = children.length; i < end; i++) {
    const child = children[i]
    if (typeof child !== 'object' || child === null) continue each
    const role = child.role
    if (role !== 'admin') continue each
    const name = child['name']
    if (name === undefined || (typeof name === 'function' && !Object.hasOwn(child, 'name'))) continue each
    found.push(name)
  }
  return found
}
