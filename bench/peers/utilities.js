// The utility libraries, with paths as ready-made arrays so that no text is parsed.
import lodash from 'lodash'
import fp from 'lodash/fp.js'
import * as R from 'ramda'
import * as remeda from 'remeda'
import { swap } from '../workloads/callbacks.js'
import { fromFields } from './fields.js'

/** All the jobs, from a library's functions for one path. Lists use the library's `filter` and `map`. */
function jobs({ get, set, forceSet, over, remove, filter, map }) {
  const read =
    ({ keys }) =>
    data =>
      get(data, keys)
  return {
    read,
    safeRead: read,
    readUser: () => data => get(data, ['users', data.wanted, 'name']),
    setUser:
      ({ value }) =>
      data =>
        set(data, ['users', data.wanted, 'name'], value),
    pick: fromFields(read),
    set:
      ({ keys, value }) =>
      data =>
        set(data, keys, value),
    forceSet:
      forceSet &&
      (({ keys, value }) =>
        data =>
          forceSet(data, keys, value)),
    over:
      ({ keys }) =>
      data =>
        over(data, keys, swap),
    remove:
      remove &&
      (({ keys }) =>
        data =>
          remove(data, keys)),
    moveCard: () => board => {
      const { id, from, to } = board.moving
      let next = over(board, ['columns', from, 'cards'], ids => ids.filter(other => other !== id))
      next = over(next, ['columns', to, 'cards'], ids => [...ids, id])
      next = set(next, ['cards', id, 'column'], to)
      next = set(next, ['cards', id, 'movedAt'], 7)
      return over(next, ['stats', 'moves'], n => n + 1)
    },
    collect:
      ({ list, predicate, keys }) =>
      data =>
        map(filter(data[list], predicate), item => get(item, keys)),
    update:
      ({ list, predicate, keys }) =>
      data =>
        over(data, [list], items => map(items, item => (predicate(item) ? over(item, keys, swap) : item))),
  }
}

const ramdaSet = (data, keys, value) => R.assocPath(keys, value, data)
const lodashSet = (data, keys, value) => fp.set(keys, value, data)
const remedaGet = (data, keys) => remeda.pathOr(data, keys, undefined)

export default {
  Ramda: jobs({
    get: (data, keys) => R.path(keys, data),
    set: ramdaSet,
    forceSet: ramdaSet,
    over: (data, keys, update) => R.modifyPath(keys, update, data),
    remove: (data, keys) => R.dissocPath(keys, data),
    filter: (items, predicate) => R.filter(predicate, items),
    map: (items, change) => R.map(change, items),
  }),
  lodash: jobs({
    get: lodash.get,
    set: lodashSet,
    forceSet: lodashSet,
    over: (data, keys, update) => fp.update(keys, update, data),
    remove: (data, keys) => fp.unset(keys, data),
    filter: lodash.filter,
    map: lodash.map,
  }),
  Remeda: jobs({
    get: remedaGet,
    set: remeda.setPath,
    over: (data, keys, update) => remeda.setPath(data, keys, update(remedaGet(data, keys))),
    filter: remeda.filter,
    map: remeda.map,
  }),
}
