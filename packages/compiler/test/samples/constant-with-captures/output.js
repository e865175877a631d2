import { childValues as lens_childValues } from 'lensmith/internal'; import { filtering, get, path, star } from 'lensmith'

const large = /* @__PURE__ */ (() => path('lines').to(
  star(),
  filtering(line => line.qty > 10),
))()

export const largeLines = order => get_lines_star_filtering(order, large)

function get_lines_star_filtering(data, large) {
  const callback = large.captures[2][0]
  const found = []
  if (typeof data !== 'object' || data === null) return found
  const lines = data['lines']
  const children = Array.isArray(lines) ? lines : lens_childValues(lines)
  if (children === undefined) return found
  each: for (let i = 0, end = children.length; i < end; i++) {
    const child = children[i]
    if (!callback(child)) continue each
    found.push(child)
  }
  return found
}
