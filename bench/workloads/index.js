// What each workload does, in a form from which `compile()` and the peers build their own versions, and its targets.
import {
  alike,
  boards,
  directories,
  growTable,
  invoice,
  numberedTables,
  orders,
  owned,
  payloads,
  pullRequests,
  tables,
  team,
  tenDeep,
} from '../lib/data.js'
import { isAdmin, isCreated } from './callbacks.js'

const keysOf = text => text.split('.')
const fieldsOf = fields => Object.entries(fields).map(([name, text]) => [name, keysOf(text)])

const CITY = { data: orders, lens: 'city', keys: keysOf('order.customer.address.city'), value: 'Oslo' }
const BILLING = {
  data: orders,
  lens: 'billingCity',
  keys: keysOf('order.customer.billing.city'),
  value: 'Oslo',
}
const LOGIN = { data: owned, lens: 'login', keys: keysOf('repository.owner.login'), value: 'ada' }
const AUTHOR = { data: pullRequests, lens: 'author', keys: keysOf('pull_request.user.login'), value: 'ada' }
const FLOOR = { data: orders, lens: 'floor', keys: keysOf('order.customer.address.floor'), value: 2 }
const MIRROR = { data: payloads, lens: 'mirrorLogin', keys: keysOf('repository.mirror.login'), value: 'ada' }
const LEAF = { data: tenDeep, lens: 'leaf', keys: [...'abcdefghij'], value: 'leaf' }
const admins = size => ({
  data: [team(size)],
  lens: 'adminNames',
  list: 'users',
  predicate: isAdmin,
  keys: ['name'],
})
const CREATORS = {
  data: [{ events: owned }],
  lens: 'creators',
  list: 'events',
  predicate: isCreated,
  keys: ['sender', 'login'],
}

const ORDER_ROW = fieldsOf({
  orderId: 'id',
  status: 'status',
  total: 'total',
  placed: 'order.placed',
  channel: 'order.channel',
  name: 'order.customer.name',
  email: 'order.customer.email',
  tier: 'order.customer.tier',
  address: 'order.customer.address',
  city: 'order.customer.address.city',
  zip: 'order.customer.address.zip',
  country: 'order.customer.address.country',
})
const EVENT_ROW = fieldsOf({
  id: 'repository.id',
  name: 'repository.name',
  url: 'repository.url',
  fork: 'repository.fork',
  private: 'repository.private',
  owner: 'repository.owner.login',
  ownerId: 'repository.owner.id',
  ownerType: 'repository.owner.type',
  sender: 'sender.login',
  senderId: 'sender.id',
  senderType: 'sender.type',
  senderUrl: 'sender.url',
})
const complete = owned.filter(payload =>
  EVENT_ROW.every(([, keys]) => keys.reduce((at, key) => at[key], payload) !== undefined),
)

/**
 * `target` is the most that compiled code may take, as a multiple of hand-written code. `history` is given each
 * candidate's operation before anything is timed.
 */
export const workloads = [
  { name: 'read, small', job: 'read', ...CITY },
  { name: 'read, payloads', job: 'safeRead', target: 1.3, ...LOGIN, data: payloads },
  { name: 'missed read, small', job: 'safeRead', ...BILLING },
  { name: 'missed read, payloads', job: 'safeRead', target: 1.3, ...MIRROR },
  { name: 'read, run-time key', job: 'readUser', target: 1.7, data: directories },
  { name: 'read, ten keys', job: 'read', ...LEAF },
  { name: 'pick, small', job: 'pick', target: 1.7, data: orders, lens: 'orderRow', fields: ORDER_ROW },
  { name: 'pick, payloads', job: 'pick', target: 1.3, data: complete, lens: 'eventRow', fields: EVENT_ROW },

  { name: 'set, payloads', job: 'set', target: 0.5, ...LOGIN },
  { name: 'set, pull requests', job: 'set', target: 0.5, ...AUTHOR },
  { name: 'over, payloads', job: 'over', target: 0.5, ...LOGIN },
  { name: 'chained writes, payloads', job: 'over', target: 0.5, chained: true, ...LOGIN },
  { name: 'set, one wide shape', job: 'set', target: 1.3, ...LOGIN, data: alike },
  { name: 'set, table of 5,000', job: 'setUser', target: 0.7, data: tables, value: 'Ada' },
  { name: 'set, table grown from empty', target: 0.7, data: tables, history: growTable },
  { name: 'set, table of integer ids', target: 1.2, data: numberedTables },

  { name: 'set, small', job: 'set', target: 1.2, ...CITY },
  { name: 'set, run-time key', job: 'setUser', target: 1.2, data: directories, value: 'Ada' },
  { name: 'set, ten keys', job: 'set', target: 1.2, ...LEAF },
  { name: 'set, new key', job: 'set', target: 1.2, ...FLOOR },
  { name: 'set, array element', target: 1.2, data: Array.from({ length: 256 }, () => team(8)) },
  { name: 'missed set, small', data: orders },
  { name: 'over, small', job: 'over', target: 1.2, ...CITY },
  { name: 'chained writes, small', job: 'over', target: 1.2, chained: true, ...CITY },
  { name: 'five changes, board', job: 'moveCard', target: 1.35, data: boards },
  { name: 'forceSet, small', job: 'forceSet', target: 1.15, ...BILLING },
  { name: 'forceSet, payloads', job: 'forceSet', target: 1.15, ...MIRROR },
  { name: 'remove, small', job: 'remove', target: 1.15, ...CITY },
  { name: 'remove, payloads', job: 'remove', target: 1.15, ...LOGIN },

  { name: 'convert, small', target: 1.2, data: orders },
  { name: 'convert with keys, small', data: orders },
  { name: 'ensure, small', target: 1.3, data: orders },
  { name: 'assign, small', target: 1.3, data: orders },
  { name: 'assign of given fields, small', target: 1.3, data: orders },
  { name: 'append, small', target: 1.3, data: boards },
  { name: 'five changes, lone keys', target: 1.35, data: boards },
  { name: 'four changes, 100 rows', target: 1.6, data: [invoice] },

  { name: 'filtered collect, 100', job: 'collect', target: 1.3, ...admins(100) },
  { name: 'filtered collect, 100,000', job: 'collect', target: 1.3, ...admins(100_000) },
  { name: 'filtered update, 100', job: 'update', target: 1.4, ...admins(100) },
  { name: 'filtered update, 100,000', job: 'update', target: 1.4, ...admins(100_000) },
  { name: 'filtered collect, payloads', job: 'collect', target: 1.3, ...CREATORS },
  { name: 'filtered update, payloads', job: 'update', target: 1.4, ...CREATORS },
  {
    name: 'descendants, payloads',
    job: 'search',
    unordered: true,
    data: payloads,
    lens: 'logins',
    keys: ['login'],
  },
]
