// The calls that values.test.ts makes on value objects, Immutable.js collections and inherited keys.
import {
  and,
  assign,
  custom,
  descendants,
  each,
  ensure,
  exists,
  filtering,
  forceOver,
  forceSet,
  get,
  iso,
  keyOr,
  locate,
  matching,
  or,
  over,
  own,
  path,
  recursive,
  remove,
  required,
  set,
  star,
  update,
  _,
} from 'lensmith'
import { jsonPath } from 'lensmith/jsonpath'

const isNumber = value => typeof value === 'number'
const double = n => n * 2
const same = value => value

export const everything = data => get(data, descendants())
export const placesOf = (data, key) => locate(data, descendants().to(path(key)))
export const queried = data => get(data, jsonPath('$..ms'))
export const hasNumber = data => exists(data, descendants().to(filtering(isNumber)))
export const doubled = data => over(data, descendants().to(filtering(isNumber)), double)
export const withoutNumbers = data => remove(data, descendants().to(filtering(isNumber)))
export const replaced = (data, isOld, value) => set(data, descendants().to(filtering(isOld)), value)
export const starred = data => get(data, jsonPath('$..*'))
export const doubledByQuery = data => over(data, jsonPath('$..[?@ > 0]'), n => n * 2)
export const children = data => get(data, star())
export const read = (data, key) => get(data, path(key))
export const agree = data => exists(data, and(path('a'), path('b')))
export const removeKey = (data, key) => remove(data, path(key))

const entryN = custom({ name: 'n', get: map => map.get('n'), set: (map, n) => map.set('n', n) })
export const throughCustom = data => over(data, path('map').to(entryN), double)

/** Each stores `value` under `n`. */
export const assignments = {
  set: (data, value) => set(data, path('n'), value),
  'a run-time key': (data, value, key = 'n') => set(data, path(key), value),
  own: (data, value) => set(data, own('n'), value),
  keyOr: (data, value) => set(data, keyOr('n', 7), value),
  forceSet: (data, value) => forceSet(data, path('n'), value),
  forceOver: (data, value) => forceOver(data, path('n'), () => value, 7),
  assign: (data, value) => assign(data, path(), { n: value }),
  below: (data, value) => set({ data }, path('data', 'n'), value).data,
  'below an index': (data, value) => set([data], path(0, 'n'), value)[0],
  star: (data, value) => set([data], star().to(path('n')), value)[0],
  each: (data, value) => set(data, each(path('n'), path('n')), value),
  'many branches': (data, value) =>
    // lensmith-runtime
    set(data, each(...Array(40).fill(path('n'))), value),
  update: (data, value) => update({ data }, set(path('seen'), true), set(path('data', 'n'), value)).data,
  recursive: (data, value) =>
    set(
      data,
      recursive(self => or(path('next').to(self, matching(_)), path('n'))),
      value,
    ),
}

/** As `assignments`, with a step after the key. */
export const guardedAssignments = {
  matching: (data, value) => set(data, path('n').to(matching(_)), value),
  iso: (data, value) => set(data, path('n').to(iso(String, Number)), String(value)),
  required: (data, value) => set(data, required(path('n')), value),
}

/** None assigns to `n`, nor changes a value. */
export const idleWrites = {
  over: data => over(data, path('n'), same),
  'over, with a run-time key': (data, key = 'n') => over(data, path(key), same),
  ensure: data => ensure(data, path('n'), 7),
  'a search': data => set(data, descendants().to(path('n')), data.n),
  'a key inside': data => set(data, path('n', 'inner'), 1),
  'a step inside': data => forceSet(data, path('n').to(own('inner')), 1),
  'a traversal inside': data => set(data, path('n').to(star()), 1),
}
