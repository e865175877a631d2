import { copyPattern as lens_copyPattern, toMatcher as lens_toMatcher, childValues as lens_childValues, matches as lens_matches, itemsOf as lens_itemsOf, GONE as lens_GONE, withChildren as lens_withChildren } from 'lensmith/internal'; import { matching, remove, some } from 'lensmith'

export const without = (cards, id) => remove_some_matching(cards, id)

function remove_some_matching(data, id) {
  id = lens_copyPattern(id)
  const matcher = lens_toMatcher(id)
  const children = Array.isArray(data) ? data : lens_childValues(data)
  if (children === undefined) return data
  let chosen = -1
  each: for (let i = 0, end = children.length; i < end; i++) {
    const child = children[i]
    if (typeof child !== 'object' || child === null) continue each
    const id2 = child.id
    if (id2 === undefined || (typeof id2 === 'function' && !Object.hasOwn(child, /* @__KEY__ */ 'id')) ? matcher !== undefined : !(typeof matcher === 'function' ? matcher(id2) : lens_matches(matcher, id2))) continue each
    { chosen = i; break each }
  }
  let edited
  let hit = false
  each2: for (let i2 = chosen < 0 ? 0 : chosen, end2 = chosen < 0 ? children.length : chosen + 1; i2 < end2; i2++) {
    const child2 = children[i2]
    if (typeof child2 !== 'object' || child2 === null) continue each2
    const id3 = child2.id
    if (id3 === undefined || (typeof id3 === 'function' && !Object.hasOwn(child2, /* @__KEY__ */ 'id')) ? matcher !== undefined : !(typeof matcher === 'function' ? matcher(id3) : lens_matches(matcher, id3))) continue each2
    hit = true
    if (!Object.is(lens_GONE, child2)) {
      edited ??= lens_itemsOf(children)
      edited[i2] = lens_GONE
    }
    break each2
  }
  if (!hit) return data
  const newData = edited ? lens_withChildren(data, edited, true) : data
  return newData
}
