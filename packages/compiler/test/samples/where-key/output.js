import { childValues as lens_childValues, childKeys as lens_childKeys } from 'lensmith/internal'; import { exists, star, whereKey } from 'lensmith'

export const isTraced = headers => exists_star_whereKey(headers, name => name.startsWith('x-'))

function exists_star_whereKey(data, callback) {
  const children = Array.isArray(data) ? data : lens_childValues(data)
  if (children === undefined) return false
  let keys = undefined
  each: for (let i = 0, end = children.length; i < end; i++) {
    const child = children[i]
    if (!callback((keys ??= lens_childKeys(data) ?? false) ? keys[i] : i)) continue each
    return true
  }
  return false
}
