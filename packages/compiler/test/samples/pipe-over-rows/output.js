import { TAG as lens_TAG, hasPlainPrototype as lens_hasPlainPrototype, checkFunction as lens_checkFunction, childValues as lens_childValues, itemsOf as lens_itemsOf, store as lens_store, childKeys as lens_childKeys, blocked as lens_blocked, copyWide as lens_copyWide, isPlainContainer as lens_isPlainContainer, withChildren as lens_withChildren, canStore as lens_canStore, checkPadding as lens_checkPadding, holds as lens_holds, survey as lens_survey } from 'lensmith/internal'; import { convert, ensure, path, pipe, star } from 'lensmith'

const lines = /* @__PURE__ */ (() => path('lines').to(star()))()

export const shown = order =>
  pipe_fused(
order, 
price => price / 100, 
1
)

function pipe_fused(data, update, fallback) {
  let drafts = []
  let rootDraft
  change: {
    fused: {
      if (!lens_isObject(data)) break change
      const lines = data['lines']
      if ((data[lens_TAG] || !lens_hasPlainPrototype(data)) || typeof lines === 'function') break fused
      if (lines === undefined) break fused
      const next = convert_lines_star_price$rest(lines, update, drafts)
      if (Object.is(next, lines)) break change
      const survey = (lens_seen2 -= 262144) >= 0 ? lens_seen2 : (lens_seen2 = lens_look(lens_seen2, data))
      data = survey & 1 ? lens_copyWide(data) : { ...data }
      rootDraft = data
      data['lines'] = next
      break change
    }
    data = convert_lines_star_price(data, update)
  }
  change2: {
    fused2: {
      if (!lens_isObject(data)) break fused2
      const lines2 = data['lines']
      if ((data[lens_TAG] || !lens_hasPlainPrototype(data)) || typeof lines2 === 'function') break fused2
      if (lines2 === undefined) break fused2
      const next2 = ensure_lines_star_qty$rest(lines2, fallback, drafts)
      if (Object.is(next2, lines2)) break change2
      const survey2 = (lens_seen6 -= 262144) >= 0 ? lens_seen6 : (lens_seen6 = lens_look(lens_seen6, data))
      if (data !== rootDraft) {
        data = survey2 & 1 ? lens_copyWide(data) : { ...data }
      }
      data['lines'] = next2
      break change2
    }
    data = ensure_lines_star_qty(data, fallback)
  }
  return data
}
function convert_lines_star_price$rest(data, update, drafts) {
  const isSettled = lens_seen === 264503296
  if (typeof update !== 'function') lens_checkFunction(update, 'over', 'the update')
  const children = Array.isArray(data) ? data : lens_childValues(data)
  if (children === undefined) return data
  let keys = undefined
  const isPlain2 = lens_isPlainContainer(data)
  let edited
  let hit = false
  const copies = (drafts[1] ??= Array(children.length))
  let drafted = 0
  each: for (let i = 0, end = children.length; i < end; i++) {
    const child = children[i]
    if (typeof child !== 'object' || child === null) continue each
    const price = child['price']
    const isPlain = !(child[lens_TAG] || !lens_hasPlainPrototype(child))
    if (price === undefined || (typeof price === 'function' && !Object.hasOwn(child, 'price'))) continue each
    const updated = update(price)
    let newChild = child
    if (!(Object.is(updated, price))) {
      if (isPlain) {
        newChild = !isSettled && ((lens_seen -= 262144) >= 0 ? lens_seen : (lens_seen = lens_look(lens_seen, child))) & 1 ? lens_copyWide(child) : { ...child }
        if (isPlain2) { copies[i] = newChild; drafted++ }
        newChild['price'] = updated
      } else newChild = lens_store(child, 'price', updated) ?? lens_blocked(convert_lines_star_price$rest$text(), ['lines', (keys ??= lens_childKeys(data) ?? false) ? keys[i] : i, 'price'], child)
    }
    hit = true
    if (newChild !== child) {
      edited ??= lens_itemsOf(children)
      edited[i] = newChild
    }
  }
  if (!hit) return data
  const newData = edited ? lens_withChildren(data, edited, false) : data
  if (edited && isPlain2) drafts[0] = newData
  if (drafted === children.length) drafts[2] = newData
  return newData
}
function convert_lines_star_price$rest$text() {
  return 'path("lines") ~> star() ~> path("price")'
}
function convert_lines_star_price(data, update) {
  const isSettled = lens_seen3 === 264503296
  const isSettled2 = lens_seen4 === 264503296
  if (typeof update !== 'function') lens_checkFunction(update, 'over', 'the update')
  if (typeof data !== 'object' || data === null) return data
  const lines = data['lines']
  const isPlain2 = !(data[lens_TAG] || !lens_hasPlainPrototype(data))
  const children = Array.isArray(lines) ? lines : lens_childValues(lines)
  if (children === undefined) return data
  let keys = undefined
  let edited
  let hit = false
  each: for (let i = 0, end = children.length; i < end; i++) {
    const child = children[i]
    if (typeof child !== 'object' || child === null) continue each
    const price = child['price']
    const isPlain = !(child[lens_TAG] || !lens_hasPlainPrototype(child))
    if (price === undefined || (typeof price === 'function' && !Object.hasOwn(child, 'price'))) continue each
    const updated = update(price)
    let newChild = child
    if (!(Object.is(updated, price))) {
      if (isPlain) {
        newChild = !isSettled && ((lens_seen3 -= 262144) >= 0 ? lens_seen3 : (lens_seen3 = lens_look(lens_seen3, child))) & 1 ? lens_copyWide(child) : { ...child }
        newChild['price'] = updated
      } else newChild = lens_store(child, 'price', updated) ?? lens_blocked(convert_lines_star_price$text(), ['lines', (keys ??= lens_childKeys(lines) ?? false) ? keys[i] : i, 'price'], child)
    }
    hit = true
    if (newChild !== child) {
      edited ??= lens_itemsOf(children)
      edited[i] = newChild
    }
  }
  if (!hit) return data
  const newLines = edited ? lens_withChildren(lines, edited, false) : lines
  let newData = data
  if (!(newLines === lines)) {
    if (isPlain2) {
      newData = !isSettled2 && ((lens_seen4 -= 262144) >= 0 ? lens_seen4 : (lens_seen4 = lens_look(lens_seen4, data))) & 1 ? lens_copyWide(data) : { ...data }
      newData['lines'] = newLines
    } else newData = lens_store(data, 'lines', newLines) ?? lens_blocked(convert_lines_star_price$text(), ['lines'], data)
  }
  return newData
}
function convert_lines_star_price$text() {
  return 'path("lines") ~> star() ~> path("price")'
}
function ensure_lines_star_qty$rest(data, fallback, drafts) {
  const isSettled = lens_seen5 === 264503296
  const children = Array.isArray(data) ? data : lens_childValues(data)
  if (children === undefined) return data
  let keys = undefined
  let edited
  let hit = false
  const copies = (drafts[1] ??= Array(children.length))
  if (children === drafts[2]) {
    each: for (let i = 0, end = children.length; i < end; i++) {
      const child = children[i]
      let qty = child['qty']
      const absent = qty === undefined
      const ensured = qty ?? fallback
      if (qty === undefined || qty === null) {
        child['qty'] = ensured
      }
      hit = true
    }
  }
  else {
    each2: for (let i2 = 0, end2 = children.length; i2 < end2; i2++) {
      const child2 = children[i2]
      if ((child2 === copies[i2]) && child2 !== undefined) {
        let qty2 = child2['qty']
        const absent2 = qty2 === undefined
        const ensured2 = qty2 ?? fallback
        if (qty2 === undefined || qty2 === null) {
          child2['qty'] = ensured2
        }
        hit = true
      }
      else {
        let parent = child2
        if (typeof child2 !== 'object' || child2 === null) {
          if (child2 !== undefined && child2 !== null) lens_blocked(ensure_lines_star_qty$rest$text(), ['lines', (keys ??= lens_childKeys(data) ?? false) ? keys[i2] : i2, 'qty'], child2)
          parent = {}
        }
        let qty3 = parent['qty']
        const absent3 = qty3 === undefined || (typeof qty3 === 'function' && !Object.hasOwn(parent, 'qty'))
        const isPlain = !(parent[lens_TAG] || !lens_hasPlainPrototype(parent))
        if (absent3) {
          if (!isPlain && !lens_canStore(parent, 'qty')) lens_checkPadding(ensure_lines_star_qty$rest$text(), ['lines', (keys ??= lens_childKeys(data) ?? false) ? keys[i2] : i2, 'qty'], parent, 'qty')
          qty3 = undefined
        }
        const ensured3 = qty3 ?? fallback
        let newParent = parent
        if (!((absent3 ? ensured3 === undefined && lens_holds(parent, 'qty') : (qty3 === undefined ? ensured3 === undefined : qty3 !== null || ensured3 === null)))) {
          if (isPlain && parent !== child2) newParent = { 'qty': ensured3 }
          else if (isPlain) {
            newParent = !isSettled && ((lens_seen5 -= 262144) >= 0 ? lens_seen5 : (lens_seen5 = lens_look(lens_seen5, parent))) & 1 ? lens_copyWide(parent) : { ...parent }
            newParent['qty'] = ensured3
          } else newParent = lens_store(parent, 'qty', ensured3) ?? lens_blocked(ensure_lines_star_qty$rest$text(), ['lines', (keys ??= lens_childKeys(data) ?? false) ? keys[i2] : i2, 'qty'], parent)
        }
        hit = true
        if (newParent !== child2) {
          edited ??= children !== drafts[0] ? lens_itemsOf(children) : children
          edited[i2] = newParent
        }
      }
    }
  }
  if (!hit) return data
  const newData = edited ? lens_withChildren(data, edited, false) : data
  return newData
}
function ensure_lines_star_qty$rest$text() {
  return 'path("lines") ~> star() ~> path("qty")'
}
function ensure_lines_star_qty(data, fallback) {
  const isSettled = lens_seen7 === 264503296
  const isSettled2 = lens_seen8 === 264503296
  let parent = data
  if (typeof data !== 'object' || data === null) {
    if (data !== undefined && data !== null) lens_blocked(ensure_lines_star_qty$text(), ['lines'], data)
    parent = {}
  }
  let lines = parent['lines']
  const absent = lines === undefined || (typeof lines === 'function' && !Object.hasOwn(parent, 'lines'))
  const isPlain = !(parent[lens_TAG] || !lens_hasPlainPrototype(parent))
  if (absent) {
    if (!isPlain && !lens_canStore(parent, 'lines')) lens_checkPadding(ensure_lines_star_qty$text(), ['lines'], parent, 'lines')
    lines = undefined
  }
  const children = Array.isArray(lines) ? lines : lens_childValues(lines)
  if (children === undefined) return data
  let keys = undefined
  let edited
  let hit = false
  each: for (let i = 0, end = children.length; i < end; i++) {
    const child = children[i]
    let parent2 = child
    if (typeof child !== 'object' || child === null) {
      if (child !== undefined && child !== null) lens_blocked(ensure_lines_star_qty$text(), ['lines', (keys ??= lens_childKeys(lines) ?? false) ? keys[i] : i, 'qty'], child)
      parent2 = {}
    }
    let qty = parent2['qty']
    const absent2 = qty === undefined || (typeof qty === 'function' && !Object.hasOwn(parent2, 'qty'))
    const isPlain2 = !(parent2[lens_TAG] || !lens_hasPlainPrototype(parent2))
    if (absent2) {
      if (!isPlain2 && !lens_canStore(parent2, 'qty')) lens_checkPadding(ensure_lines_star_qty$text(), ['lines', (keys ??= lens_childKeys(lines) ?? false) ? keys[i] : i, 'qty'], parent2, 'qty')
      qty = undefined
    }
    const ensured = qty ?? fallback
    let newParent2 = parent2
    if (!((absent2 ? ensured === undefined && lens_holds(parent2, 'qty') : (qty === undefined ? ensured === undefined : qty !== null || ensured === null)))) {
      if (isPlain2 && parent2 !== child) newParent2 = { 'qty': ensured }
      else if (isPlain2) {
        newParent2 = !isSettled && ((lens_seen7 -= 262144) >= 0 ? lens_seen7 : (lens_seen7 = lens_look(lens_seen7, parent2))) & 1 ? lens_copyWide(parent2) : { ...parent2 }
        newParent2['qty'] = ensured
      } else newParent2 = lens_store(parent2, 'qty', ensured) ?? lens_blocked(ensure_lines_star_qty$text(), ['lines', (keys ??= lens_childKeys(lines) ?? false) ? keys[i] : i, 'qty'], parent2)
    }
    hit = true
    if (newParent2 !== child) {
      edited ??= lens_itemsOf(children)
      edited[i] = newParent2
    }
  }
  if (!hit) return data
  const newLines = edited ? lens_withChildren(lines, edited, false) : lines
  let newParent = parent
  if (!(newLines === lines)) {
    if (isPlain && parent !== data) newParent = { 'lines': newLines }
    else if (isPlain) {
      newParent = !isSettled2 && ((lens_seen8 -= 262144) >= 0 ? lens_seen8 : (lens_seen8 = lens_look(lens_seen8, parent))) & 1 ? lens_copyWide(parent) : { ...parent }
      newParent['lines'] = newLines
    } else newParent = lens_store(parent, 'lines', newLines) ?? lens_blocked(ensure_lines_star_qty$text(), ['lines'], parent)
  }
  return newParent
}
function ensure_lines_star_qty$text() {
  return 'path("lines") ~> star() ~> path("qty")'
}

function lens_isObject(value) {
  return typeof value === 'object' && value !== null
}

function lens_look(last, ...containers) {
  return lens_survey(({ ...rest }) => ({ ...rest }), last, containers)
}

var lens_seen, lens_seen2, lens_seen3, lens_seen4, lens_seen5, lens_seen6, lens_seen7, lens_seen8
