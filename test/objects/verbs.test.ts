// Every verb over every kind of object, three ways.
import { produce } from 'immer'
import { autorun, computed as mobxComputed, configure, observable } from 'mobx'
import { runInNewContext } from 'node:vm'
import { createElement } from 'react'
import { proxyMap, proxySet } from 'valtio/vanilla/utils'
import { describe, expect, test } from 'vitest'
import { computed, reactive } from 'vue'
import { contentsOf, EVERY, SAMPLES } from './samples.js'
import { svelte } from './svelte.js'
import { WAYS } from './ways.js'

configure({ enforceActions: 'never' })

/** What each way into each kind comes to. */
const TABLE = {
  plain: { byKey: 'works', byEntry: 'misses', byChild: 'works' },
  instance: { byKey: 'works', byEntry: 'misses', byChild: 'works' },
  element: { byKey: 'works', byEntry: 'misses', byChild: 'works' },
  setters: { byKey: 'blocked', byEntry: 'misses', byChild: 'misses' },
  opaque: { byKey: 'blocked', byEntry: 'misses', byChild: 'misses' },
  map: { byKey: 'misses', byEntry: 'works', byChild: 'works' },
  set: { byKey: 'misses', byEntry: 'misses', byChild: 'works' },
  array: { byKey: 'misses', byEntry: 'misses', byChild: 'works' },
}

/** These keep their class in a copy, or have none. Any other collection becomes an ordinary one. */
const KEEPS_CLASS = /realm|Mongoose Map/

function outcome(run, data, describeResult) {
  try {
    const result = run(data)
    return result === data ? 'misses' : describeResult(result)
  } catch (error) {
    return error.code ?? error
  }
}

const mapValues = (record, f) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, f(value)]))

describe.each(WAYS)('%s', (_way, calls) => {
  describe.each(EVERY)('%s', (name, kind, make) => {
    test.each(Object.entries(TABLE[kind]))('%s %s', (route, verdict) => {
      const { reads, stores, removals, keep, censor } = calls[route]
      const data = make()
      const contents = result => contentsOf(result, kind)
      const check = (verbs, expected) =>
        expect(mapValues(verbs, verb => outcome(verb, data, contents))).toEqual(
          mapValues(verbs, () => (verdict === 'works' ? expected : verdict)),
        )

      expect(mapValues(reads, read => read(data))).toEqual(
        mapValues(reads, () => (verdict === 'misses' ? undefined : 'hush')),
      )
      check(removals, ['Ada'])
      if (verdict === 'misses') check({ over: stores.over, update: stores.update, remap: stores.remap })
      else {
        check(stores, ['Ada', 'HUSH'])
        expect(contents(censor(data))).toEqual(['Ada', 'HUSH'])
        expect(contents(keep(data))).toEqual(['Ada'])
        expect(JSON.stringify(keep(data))).not.toContain('hush')
      }
      expect(contents(data)).toEqual(['Ada', 'hush'])
    })

    test.runIf(TABLE[kind].byChild === 'works')('a copy has the right class, and shares no state', () => {
      const data = make()
      const made = calls.byChild.stores.over(data)
      const ordinary = KEEPS_CLASS.test(name) ? undefined : { map: Map, set: Set }[kind]
      expect(Object.getPrototypeOf(made)).toBe(ordinary?.prototype ?? Object.getPrototypeOf(data))
      if (kind === 'map' || kind === 'set') made.clear()
      else if (kind === 'array') made.length = 0
      else made.name = 'Eve'
      expect(contentsOf(data, kind)).toEqual(['Ada', 'hush'])
    })
  })

  test.each(Object.entries(SAMPLES.map))('%s takes a new entry, but no key', (_name, make) => {
    const data = make()
    expect([...calls.addEntry(data).keys()]).toEqual(['name', 'password', 'nickname'])
    expect(outcome(calls.addKey, data, String)).toBe('misses')
    expect(outcome(calls.forceKey, data, String)).toBe('blocked')
    expect(data.size).toBe(2)
  })

  test.each(Object.entries(SAMPLES.setters))(
    'a field of %s that is not set yet is blocked too',
    (_name, make) => {
      expect([calls.addKey, calls.forceKey].map(add => outcome(add, make(), String))).toEqual([
        'blocked',
        'blocked',
      ])
    },
  )

  test('a search enters every collection', () => {
    const [entries, members] = [[['a', { pin: 1 }]], [{ pin: 1 }]]
    const collections = [
      proxyMap(entries),
      proxySet(members),
      observable.map(entries),
      new svelte.SvelteSet(members),
      runInNewContext('new Map([["a", { pin: 1 }]])'),
    ]
    for (const search of [calls.search, calls.searchAll])
      expect(collections.map(search)).toEqual(collections.map(() => [1]))
  })

  test('a Map that answers to a key that it does not list is blocked there', () => {
    const key = {}
    const map = reactive(new Map([[key, 'old']]))
    const writes = [calls.storeAt, calls.removeAt]
    expect(writes.map(write => outcome(data => write(data, key), map, String))).toEqual([
      'blocked',
      'blocked',
    ])
  })

  test('a write to a Map in a recipe arrives', () => {
    const before = { map: SAMPLES.map['a Map']() }
    const after = produce(before, draft => void (draft.map = calls.byEntry.stores.set(draft.map)))
    expect([before, after].map(({ map }) => map.get('password'))).toEqual(['hush', 'HUSH'])
  })

  test('a pattern may name $$typeof', () => {
    const { $$typeof } = createElement('b')
    expect([createElement('a'), {}].map(value => calls.fits(value, { $$typeof }))).toEqual([true, false])
  })

  const OBSERVERS = {
    Vue: [
      reactive,
      read => {
        const value = computed(read)
        return () => value.value
      },
    ],
    MobX: [
      observable,
      read => {
        const value = mobxComputed(read)
        autorun(() => value.get())
        return () => value.get()
      },
    ],
    Svelte: [svelte.state, svelte.derive],
  }

  describe.each(Object.entries(OBSERVERS))('%s', (_library, [observe, derive]) => {
    test.each(Object.entries(calls.late))('sees the key appear that %s missed', (_step, read) => {
      const state = observe({})
      const current = derive(() => read(state))
      expect(current()).toBe(undefined)
      state.late = 'here'
      expect(current()).toBe('here')
    })
  })
})
