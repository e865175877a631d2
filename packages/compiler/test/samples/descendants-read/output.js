import { tooDeep as lens_tooDeep, isUntaggedLiteral as lens_isUntaggedLiteral, isValueObject as lens_isValueObject, childValues as lens_childValues, childKeys as lens_childKeys } from 'lensmith/internal'; import { descendants, getAll, path } from 'lensmith'

export const urls = tree => getAll_descendants_url(tree)

function getAll_descendants_url(data) {
  const trail = []
  const found = []
  if (!getAll_descendants_url$collect(data, 0, found, trail)) return found
  return found
}
function getAll_descendants_url$text() {
  return 'descendants() ~> path("url")'
}
function getAll_descendants_url$collect(value, depth, found, trail) {
  if (depth > 512) lens_tooDeep(getAll_descendants_url$text(), trail.slice(0, depth))
  let hit = false
  here: {
    if (typeof value !== 'object' || value === null) break here
    const url = value['url']
    if (url === undefined || (typeof url === 'function' && !Object.hasOwn(value, 'url'))) break here
    found.push(url)
    hit = true
  }
  if (typeof value === 'object' && value !== null) {
    below: {
      if (lens_isUntaggedLiteral(value)) {
        if (!getAll_descendants_url$collect2(value, depth, found, trail)) break below
      }
      else {
        if (lens_isValueObject(value)) break below
        if (!getAll_descendants_url$collect3(value, depth, found, trail)) break below
      }
      hit = true
    }
  }
  if (!hit) return false
  return true
}
function getAll_descendants_url$collect2(value, depth, found, trail) {
  let hit = false
  for (const key in value) {
    const child = value[key]
    if ((typeof child !== 'object' || child === null) && depth + 1 <= 512) continue
    if (!Object.prototype.hasOwnProperty.call(value, key)) continue
    trail[depth] = key
    if (!getAll_descendants_url$collect(child, depth + 1, found, trail)) continue
    hit = true
  }
  if (!hit) return false
  return true
}
function getAll_descendants_url$collect3(value, depth, found, trail) {
  const children = Array.isArray(value) ? value : lens_childValues(value)
  if (children === undefined) return false
  let keys = undefined
  let hit = false
  each: for (let i = 0, end = children.length; i < end; i++) {
    const child = children[i]
    if ((typeof child !== 'object' || child === null) && depth + 1 <= 512) continue each
    trail[depth] = (keys ??= lens_childKeys(value) ?? false) ? keys[i] : i
    if (!getAll_descendants_url$collect(child, depth + 1, found, trail)) continue each
    hit = true
  }
  if (!hit) return false
  return true
}
