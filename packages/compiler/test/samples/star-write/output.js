import { checkFunction as lens_checkFunction, childValues as lens_childValues, itemsOf as lens_itemsOf, store as lens_store, childKeys as lens_childKeys, blocked as lens_blocked, TAG as lens_TAG, hasPlainPrototype as lens_hasPlainPrototype, copyWide as lens_copyWide, withChildren as lens_withChildren, survey as lens_survey } from 'lensmith/internal'; import { over, path, star } from 'lensmith'

export const double = lines => over_star_qty(lines, qty => qty * 2)

function over_star_qty(data, update) {
  const isSettled = lens_seen === 264503296
  if (typeof update !== 'function') lens_checkFunction(update, 'over', 'the update')
  const children = Array.isArray(data) ? data : lens_childValues(data)
  if (children === undefined) return data
  let keys = undefined
  let edited
  let hit = false
  each: for (let i = 0, end = children.length; i < end; i++) {
    const child = children[i]
    if (typeof child !== 'object' || child === null) continue each
    const qty = child['qty']
    const isPlain = !(child[lens_TAG] || !lens_hasPlainPrototype(child))
    if (qty === undefined || (typeof qty === 'function' && !Object.hasOwn(child, 'qty'))) continue each
    const updated = update(qty)
    let newChild = child
    if (!(Object.is(updated, qty))) {
      if (isPlain) {
        newChild = !isSettled && ((lens_seen -= 262144) >= 0 ? lens_seen : (lens_seen = lens_look(lens_seen, child))) & 1 ? lens_copyWide(child) : { ...child }
        newChild['qty'] = updated
      } else newChild = lens_store(child, 'qty', updated) ?? lens_blocked(over_star_qty$text(), [(keys ??= lens_childKeys(data) ?? false) ? keys[i] : i, 'qty'], child)
    }
    hit = true
    if (newChild !== child) {
      edited ??= lens_itemsOf(children)
      edited[i] = newChild
    }
  }
  if (!hit) return data
  const newData = edited ? lens_withChildren(data, edited, false) : data
  return newData
}
function over_star_qty$text() {
  return 'star() ~> path("qty")'
}

function lens_look(last, ...containers) {
  return lens_survey(({ ...rest }) => ({ ...rest }), last, containers)
}

var lens_seen
