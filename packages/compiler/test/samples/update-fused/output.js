import { TAG as lens_TAG, hasPlainPrototype as lens_hasPlainPrototype, copyWide as lens_copyWide, setNamed as lens_setNamed, overNamed as lens_overNamed, survey as lens_survey } from 'lensmith/internal'; import { over, path, set, update } from 'lensmith'

export const reset = (state, isDone) =>
  update_fused(state, 1, isDone && over_ui_resets$capture(count => count + 1))

function update_fused(data, replacement, change) {
  let rootDraft
  let uiDraft
  change2: {
    fused: {
      if (!lens_isObject(data)) break change2
      let ui = data['ui']
      if (!lens_isObject(ui)) break change2
      const zoom = ui['zoom']
      if ((data[lens_TAG] || !lens_hasPlainPrototype(data)) || (ui[lens_TAG] || !lens_hasPlainPrototype(ui)) || replacement === undefined) break fused
      if (Object.is(replacement, zoom)) break change2
      const survey = (lens_seen -= 262144) >= 0 ? lens_seen : (lens_seen = lens_look(lens_seen, data, ui))
      data = survey & 1 ? lens_copyWide(data) : { ...data }
      rootDraft = data
      data['ui'] = ui = survey & 2 ? lens_copyWide(ui) : { ...ui }
      uiDraft = ui
      ui['zoom'] = replacement
      break change2
    }
    data = lens_setNamed(data, replacement, ['ui', 'zoom'])
  }
  change3: if (change && change[0] === 0) {
    const update = change[1]
    fused2: {
      if (!lens_isObject(data)) break change3
      let ui2 = data['ui']
      if (!lens_isObject(ui2)) break change3
      const resets = ui2['resets']
      if ((data[lens_TAG] || !lens_hasPlainPrototype(data)) || (ui2[lens_TAG] || !lens_hasPlainPrototype(ui2)) || typeof resets === 'function') break fused2
      if (resets === undefined) break change3
      const updated = update(resets)
      if (Object.is(updated, resets)) break change3
      const survey2 = (lens_seen2 -= 262144) >= 0 ? lens_seen2 : (lens_seen2 = lens_look(lens_seen2, data, ui2))
      if (data !== rootDraft) {
        data = survey2 & 1 ? lens_copyWide(data) : { ...data }
      }
      if (ui2 !== uiDraft) {
        data['ui'] = ui2 = survey2 & 2 ? lens_copyWide(ui2) : { ...ui2 }
      }
      ui2['resets'] = updated
      break change3
    }
    data = lens_overNamed(data, update, ['ui', 'resets'])
  }
  return data
}

function over_ui_resets$capture(update) {
  return [0, update]
}

function lens_isObject(value) {
  return typeof value === 'object' && value !== null
}

function lens_look(last, ...containers) {
  return lens_survey(({ ...rest }) => ({ ...rest }), last, containers)
}

var lens_seen, lens_seen2
