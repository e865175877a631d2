// Real objects that hold the name 'Ada' and the password 'hush', by how lensmith treats them.
import { AxiosError, AxiosHeaders } from 'axios'
import querystring from 'fast-querystring'
import { createDraft, enableMapSet } from 'immer'
import { makeAutoObservable, observable } from 'mobx'
import mongoose from 'mongoose'
import { runInNewContext } from 'node:vm'
import { createElement } from 'react'
import { proxy, snapshot } from 'valtio/vanilla'
import { proxyMap, proxySet } from 'valtio/vanilla/utils'
import { reactive, readonly } from 'vue'
import { svelte } from './svelte.js'

enableMapSet()

export const FIELDS = Object.freeze({ name: 'Ada', password: 'hush' })
const fields = () => ({ ...FIELDS })
const entries = () => Object.entries(FIELDS)
const members = () => Object.values(FIELDS)

const NAMESPACE = 'data:text/javascript,export const name = "Ada", password = "hush"'
const namespace = await import(/* @vite-ignore */ NAMESPACE)

class Account {
  name = 'Ada'
  password = 'hush'
}

const { Schema } = mongoose
const Key = new Schema({ label: String, password: String })
export const User = mongoose.model(
  'User',
  new Schema(
    {
      name: String,
      password: String,
      nickname: String,
      bank: { iban: String, pin: Number },
      tags: [String],
      keys: [Key],
      vault: { type: Map, of: String },
      extra: Schema.Types.Mixed,
    },
    { autoCreate: false, autoIndex: false },
  ),
)

export const SAMPLES = {
  plain: {
    'a literal': fields,
    'a parsed query': () => querystring.parse('name=Ada&password=hush'),
    'process.env': () => Object.assign(process.env, FIELDS),
    'a module namespace': () => namespace,
    "another realm's object": () => runInNewContext(`(${JSON.stringify(FIELDS)})`),
    'an Immer draft': () => createDraft(fields()),
    'a reactive Vue object': () => reactive(fields()),
    'a read-only Vue object': () => readonly(fields()),
    'a MobX object': () => observable(fields()),
    'a Valtio proxy': () => proxy(fields()),
    'a Valtio snapshot': () => snapshot(proxy(fields())),
    'Svelte state': () => svelte.state(fields()),
  },
  instance: {
    'a class instance': () => new Account(),
    'a MobX store': () => makeAutoObservable(new Account()),
    "Axios's headers": () => new AxiosHeaders(fields()),
  },
  element: {
    'a React element': () => ({ ...createElement('a'), ...FIELDS }),
  },
  setters: {
    'a Mongoose document': () => new User(fields()),
    'a Svelte class': () => new svelte.Account(),
  },
  opaque: {
    'an Error': () => Object.assign(new Error('refused'), FIELDS),
    'an Axios error': () => Object.assign(new AxiosError('refused'), FIELDS),
    "another realm's Error": () => Object.assign(runInNewContext('new Error("refused")'), FIELDS),
  },
  map: {
    'a Map': () => new Map(entries()),
    "another realm's Map": () => runInNewContext(`new Map(${JSON.stringify(entries())})`),
    "an Immer draft's Map": () => createDraft({ map: new Map(entries()) }).map,
    'a Vue Map': () => reactive(new Map(entries())),
    'a MobX Map': () => observable.map(entries()),
    'a Valtio Map': () => proxyMap(entries()),
    "a Valtio Map's snapshot": () => snapshot(proxyMap(entries())),
    'a Svelte Map': () => new svelte.SvelteMap(entries()),
    'a Mongoose Map': () => new User({ vault: fields() }).vault,
  },
  set: {
    'a Set': () => new Set(members()),
    "another realm's Set": () => runInNewContext(`new Set(${JSON.stringify(members())})`),
    "an Immer draft's Set": () => createDraft({ set: new Set(members()) }).set,
    'a Vue Set': () => reactive(new Set(members())),
    'a MobX Set': () => observable.set(members()),
    'a Valtio Set': () => proxySet(members()),
    'a Svelte Set': () => new svelte.SvelteSet(members()),
  },
  array: {
    'an array': members,
    "another realm's array": () => runInNewContext(JSON.stringify(members())),
    "an Immer draft's array": () => createDraft(members()),
    'a Vue array': () => reactive(members()),
    'a MobX array': () => observable(members()),
    'a Valtio array': () => proxy(members()),
    'a Svelte array': () => svelte.state(members()),
    'a Mongoose array': () => new User({ tags: members() }).tags,
  },
}

/** Every sample, as `[name, kind, make]`. */
export const EVERY = Object.entries(SAMPLES).flatMap(([kind, samples]) =>
  Object.entries(samples).map(([name, make]) => [name, kind, make]),
)

/** The name and the password, read as the value's own library would. */
export function contentsOf(value, kind) {
  if (kind === 'set' || kind === 'array') return [...value]
  const found = kind === 'map' ? [value.get('name'), value.get('password')] : [value.name, value.password]
  return found.filter(item => item !== undefined)
}
