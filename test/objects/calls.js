// Every verb and helper, on a value that holds the name 'Ada' and the password 'hush'.
import {
  descendants,
  entry,
  exists,
  forceOver,
  forceSet,
  get,
  getAll,
  getAndUpdate,
  indifferent,
  locate,
  matching,
  over,
  own,
  path,
  pointer,
  pop,
  REMOVE,
  remove,
  set,
  some,
  star,
  update,
  view,
} from 'lensmith'
import * as deep from 'lensmith/deep'

const shout = text => text.toUpperCase()

/** Through a key. */
export const byKey = {
  reads: {
    get: data => get(data, path('password')),
    getAll: data => getAll(data, path('password'))[0],
    view: data => view(data, path('password')).value,
    exists: data => (exists(data, path('password')) ? 'hush' : undefined),
    locate: data => (locate(data, path('password')).length === 1 ? 'hush' : undefined),
  },
  stores: {
    set: data => set(data, path('password'), 'HUSH'),
    over: data => over(data, path('password'), shout),
    forceSet: data => forceSet(data, path('password'), 'HUSH'),
    forceOver: data => forceOver(data, path('password'), shout, ''),
    getAndUpdate: data => getAndUpdate(data, path('password'), old => [old, shout(old)])[1],
    update: data => update(data, over(path('password'), shout)),
    remap: data => deep.remap(data, [[path('password'), undefined, shout]]),
  },
  removals: {
    remove: data => remove(data, path('password')),
    pop: data => pop(data, path('password'))[1],
    getAndUpdate: data => getAndUpdate(data, path('password'), () => REMOVE)[1],
    move: data => deep.move({ data }, path('data').to(path('password')), path('taken')).data,
  },
  keep: data => deep.keep(data, path('name')),
  censor: data => deep.censor(data, [path('password')], 'HUSH'),
}

/** Through an entry. */
export const byEntry = {
  reads: {
    get: data => get(data, entry('password')),
    getAll: data => getAll(data, entry('password'))[0],
    view: data => view(data, entry('password')).value,
    exists: data => (exists(data, entry('password')) ? 'hush' : undefined),
    locate: data => (locate(data, entry('password')).length === 1 ? 'hush' : undefined),
  },
  stores: {
    set: data => set(data, entry('password'), 'HUSH'),
    over: data => over(data, entry('password'), shout),
    forceSet: data => forceSet(data, entry('password'), 'HUSH'),
    forceOver: data => forceOver(data, entry('password'), shout, ''),
    getAndUpdate: data => getAndUpdate(data, entry('password'), old => [old, shout(old)])[1],
    update: data => update(data, over(entry('password'), shout)),
    remap: data => deep.remap(data, [[entry('password'), undefined, shout]]),
  },
  removals: {
    remove: data => remove(data, entry('password')),
    pop: data => pop(data, entry('password'))[1],
    getAndUpdate: data => getAndUpdate(data, entry('password'), () => REMOVE)[1],
    move: data => deep.move({ data }, path('data').to(entry('password')), path('taken')).data,
  },
  keep: data => deep.keep(data, entry('name')),
  censor: data => deep.censor(data, [entry('password')], 'HUSH'),
}

/** Through a traversal. */
export const byChild = {
  reads: {
    get: data => get(data, some().to(matching('hush'))),
    getAll: data => getAll(data, some().to(matching('hush')))[0],
    view: data => view(data, some().to(matching('hush'))).value,
    exists: data => (exists(data, some().to(matching('hush'))) ? 'hush' : undefined),
    locate: data => (locate(data, some().to(matching('hush'))).length === 1 ? 'hush' : undefined),
  },
  stores: {
    set: data => set(data, some().to(matching('hush')), 'HUSH'),
    over: data => over(data, some().to(matching('hush')), shout),
    forceSet: data => forceSet(data, some().to(matching('hush')), 'HUSH'),
    forceOver: data => forceOver(data, some().to(matching('hush')), shout, ''),
    getAndUpdate: data => getAndUpdate(data, some().to(matching('hush')), old => [old, shout(old)])[1],
    update: data => update(data, over(some().to(matching('hush')), shout)),
    remap: data => deep.remap(data, [[some().to(matching('hush')), undefined, shout]]),
  },
  removals: {
    remove: data => remove(data, some().to(matching('hush'))),
    pop: data => pop(data, some().to(matching('hush')))[1],
    getAndUpdate: data => getAndUpdate(data, some().to(matching('hush')), () => REMOVE)[1],
    move: data => deep.move({ data }, path('data').to(some().to(matching('hush'))), path('taken')).data,
  },
  keep: data => deep.keep(data, star().to(matching('Ada'))),
  censor: data => deep.censor(data, [some().to(matching('hush'))], 'HUSH'),
}

export const search = data => getAll({ data }, descendants().to(path('pin')))
export const searchAll = data => getAll({ data }, descendants().to(matching({ pin: 1 }), path('pin')))
export const addKey = data => set(data, path('nickname'), 'Addy')
export const forceKey = data => forceSet(data, path('nickname'), 'Addy')
export const addEntry = data => set(data, entry('nickname'), 'Addy')
export const storeAt = (data, key) => set(data, entry(key), 'new')
export const removeAt = (data, key) => remove(data, entry(key))
export const fits = (data, pattern) => exists(data, matching(pattern))

/** Each reads a key that is not there yet. */
export const late = {
  path: data => get(data, path('late')),
  own: data => get(data, own('late')),
  pointer: data => get(data, pointer('/late')),
  indifferent: data => get(data, indifferent('LATE')),
  star: data => get(data, star())[0],
}
