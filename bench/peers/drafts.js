// Immer and Mutative. Their recipes are plain assignments, generated so that each is as direct as one typed out.
import { Immer } from 'immer'
import { create } from 'mutative'
import { swap } from '../workloads/callbacks.js'

const at = (start, keys) => [start, ...keys].join('.')

const RECIPES = {
  set: ({ keys }) => `${at('draft', keys)} = value`,
  setUser: () => 'draft.users[data.wanted].name = value',
  over: ({ keys }) => `${at('draft', keys)} = swap(${at('data', keys)})`,
  forceSet: ({ keys }) =>
    `${keys.slice(0, -1).reduce((parent, key) => `(${parent}.${key} ??= {})`, 'draft')}.${keys.at(-1)} = value`,
  remove: ({ keys }) => `delete ${at('draft', keys)}`,
  moveCard: () => `const { id, from, to } = data.moving
    draft.columns[from].cards = data.columns[from].cards.filter(other => other !== id)
    draft.columns[to].cards.push(id)
    draft.cards[id].column = to
    draft.cards[id].movedAt = 7
    draft.stats.moves++`,
  // Reading from the original makes drafts of the changed items only.
  update: ({ list, keys }) => `const items = draft.${list}
    data.${list}.forEach((item, i) => { if (predicate(item)) ${at('items[i]', keys)} = swap(${at('item', keys)}) })`,
}

function jobs(produce) {
  const job = recipe => workload => {
    const make = new Function(
      'produce',
      'swap',
      'value',
      'predicate',
      `return data => produce(data, draft => { ${recipe(workload)} })`,
    )
    return make(produce, swap, workload.value, workload.predicate)
  }
  return Object.fromEntries(Object.entries(RECIPES).map(([name, recipe]) => [name, job(recipe)]))
}

export default { Immer: jobs(new Immer({ autoFreeze: false }).produce), Mutative: jobs(create) }
