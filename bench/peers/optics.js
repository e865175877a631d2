// The optics libraries. Each builds its optic once, and uses its total form wherever the keys are sure to exist.
import { Optic, Result } from 'effect'
import * as A from 'fp-ts/lib/Array.js'
import { toUndefined } from 'fp-ts/lib/Option.js'
import { fromTraversable, Lens, Optional } from 'monocle-ts'
import * as O from 'optics-ts'
import * as L from 'partial.lenses'
import { swap } from '../workloads/callbacks.js'
import { fromFields } from './fields.js'

/** optics-ts and monocle-ts collect in quadratic time: many seconds a call for the long list. */
const isShort = ({ data, list }) => data[0][list].length < 10_000

const keyed = (start, keys) => keys.reduce((optic, key) => optic.key(key), start)
const effectPath = keys => keyed(Optic.id(), keys)
const effectEach = ({ list, predicate, keys }) =>
  Optic.id()
    .key(list)
    .forEach(item => keyed(item.refine(predicate), keys))
const effectRead = ({ keys }) => effectPath(keys).get

const effect = {
  read: effectRead,
  safeRead({ keys }) {
    const optic = keys.reduce((at, key) => at.at(key), Optic.id())
    return data => Result.getOrUndefined(optic.getResult(data))
  },
  readUser: () => data => effectPath(['users', data.wanted, 'name']).get(data),
  setUser:
    ({ value }) =>
    data =>
      effectPath(['users', data.wanted, 'name']).replace(value, data),
  pick: fromFields(effectRead),
  set({ keys, value }) {
    const optic = effectPath(keys)
    return data => optic.replace(value, data)
  },
  over: ({ keys }) => effectPath(keys).modify(swap),
  remove({ keys }) {
    const optic = effectPath(keys.slice(0, -1)).optionalKey(keys.at(-1))
    return data => optic.replace(undefined, data)
  },
  collect: workload => Optic.getAll(effectEach(workload)),
  update: workload => effectEach(workload).modifyAll(swap),
}

const opticsPath = keys => O.optic().path(...keys)
const opticsEach = ({ list, predicate, keys }) =>
  O.optic()
    .prop(list)
    .elems()
    .when(predicate)
    .path(...keys)
const opticsRead = ({ keys }) => O.get(opticsPath(keys))

const opticsTs = {
  read: opticsRead,
  safeRead: ({ keys }) => O.preview(keys.reduce((at, key) => at.prop(key).optional(), O.optic())),
  readUser: () => data => O.get(opticsPath(['users', data.wanted, 'name']))(data),
  setUser:
    ({ value }) =>
    data =>
      O.set(opticsPath(['users', data.wanted, 'name']))(value)(data),
  pick: fromFields(opticsRead),
  set: ({ keys, value }) => O.set(opticsPath(keys))(value),
  over: ({ keys }) => O.modify(opticsPath(keys))(swap),
  forceSet: ({ keys, value }) =>
    O.set(
      keys
        .slice(0, -1)
        .reduce((at, key) => at.prop(key).valueOr({}), O.optic())
        .prop(keys.at(-1)),
    )(value),
  collect: workload => isShort(workload) && O.collect(opticsEach(workload)),
  update: workload => O.modify(opticsEach(workload))(swap),
}

const monoclePath = keys => Lens.fromPath()(keys)
const monocleEach = ({ list, predicate, keys }) =>
  monoclePath([list])
    .composeTraversal(fromTraversable(A.Traversable)())
    .filter(predicate)
    .composeLens(monoclePath(keys))
const monocleRead = ({ keys }) => monoclePath(keys).get

const monocle = {
  read: monocleRead,
  safeRead({ keys }) {
    const optic = Optional.fromPath()(keys)
    return data => toUndefined(optic.getOption(data))
  },
  readUser: () => data => monoclePath(['users', data.wanted, 'name']).get(data),
  setUser:
    ({ value }) =>
    data =>
      monoclePath(['users', data.wanted, 'name']).set(value)(data),
  pick: fromFields(monocleRead),
  set: ({ keys, value }) => monoclePath(keys).set(value),
  over: ({ keys }) => monoclePath(keys).modify(swap),
  collect: workload => isShort(workload) && monocleEach(workload).asFold().getAll,
  update: workload => monocleEach(workload).modify(swap),
}

const partialEach = ({ list, predicate, keys }) => L.toFunction([list, L.elems, L.when(predicate), ...keys])
const partialRead =
  ({ keys }) =>
  data =>
    L.get(keys, data)
const partialSet =
  ({ keys, value }) =>
  data =>
    L.set(keys, value, data)

const partialLenses = {
  read: partialRead,
  safeRead: partialRead,
  readUser: () => data => L.get(['users', data.wanted, 'name'], data),
  setUser:
    ({ value }) =>
    data =>
      L.set(['users', data.wanted, 'name'], value, data),
  pick: fromFields(partialRead),
  set: partialSet,
  forceSet: partialSet,
  over:
    ({ keys }) =>
    data =>
      L.modify(keys, swap, data),
  remove:
    ({ keys }) =>
    data =>
      L.remove(keys, data),
  collect: workload => L.collect(partialEach(workload)),
  update: workload => L.modify(partialEach(workload), swap),
  search: ({ keys }) =>
    L.collect(
      L.lazy(self => L.ifElse(Array.isArray, [L.elems, self], L.branchOr(self, { [keys[0]]: L.identity }))),
    ),
}

export default {
  'Effect Optic': effect,
  'optics-ts': opticsTs,
  'monocle-ts': monocle,
  'partial.lenses': partialLenses,
}
