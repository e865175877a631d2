import { MISS as lens_MISS, tooDeep as lens_tooDeep } from 'lensmith/internal'; import { get, or, path, recursive } from 'lensmith'

const innermost = /* @__PURE__ */ (() => recursive(self => or(path('cause').to(self), path('message'))))()

export const rootCause = error => get_recursive(error)

function get_recursive(data) {
  const trail = []
  const focus = get_recursive$read(data, 0, trail, 0)
  if (focus === lens_MISS) return undefined
  return focus
}
function get_recursive$text() {
  return 'recursive(self => or(path("cause") ~> self, path("message")))'
}
function get_recursive$read(value, depth, trail, turns) {
  branch: {
    if (typeof value !== 'object' || value === null) break branch
    const cause = value['cause']
    if (cause === undefined || (typeof cause === 'function' && !Object.hasOwn(value, 'cause'))) break branch
    if (turns >= 512 || depth + 1 > 512) lens_tooDeep(get_recursive$text(), [...trail.slice(0, depth), 'cause'])
    trail[depth] = 'cause'
    const focus = get_recursive$read(cause, depth + 1, trail, turns + 1)
    if (focus === lens_MISS) break branch
    return focus
  }
  if (typeof value !== 'object' || value === null) return lens_MISS
  const message = value['message']
  if (message === undefined || (typeof message === 'function' && !Object.hasOwn(value, 'message'))) return lens_MISS
  return message
}
