// Each workload with lensmith. This one file is run as written and through the plugin.
import {
  append,
  assign,
  convert,
  ensure,
  forceSet,
  get,
  over,
  path,
  pick,
  pipe,
  remove,
  set,
  star,
  update,
} from 'lensmith'
import { MOVE, NEWCOMER, swap, withTax } from './callbacks.js'
import traversals, { lenses as traversalLenses } from './traversals.js'

const customer = path('order', 'customer')
const city = customer.to(path('address', 'city'))
const billingCity = customer.to(path('billing', 'city'))
const owner = path('repository', 'owner')
const login = owner.to(path('login'))
const author = path('pull_request', 'user', 'login')
const floor = customer.to(path('address', 'floor'))
const mirrorLogin = path('repository', 'mirror', 'login')
const leaf = path('a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j')
const address = customer.to(path('address'))
const column = name => path('columns').to(path(name))
const card = id => path('cards').to(path(id))
const lines = path('lines').to(star())

const orderRow = pick({
  orderId: path('id'),
  status: path('status'),
  total: path('total'),
  placed: path('order', 'placed'),
  channel: path('order', 'channel'),
  name: customer.to(path('name')),
  email: customer.to(path('email')),
  tier: customer.to(path('tier')),
  address: customer.to(path('address')),
  city,
  zip: customer.to(path('address', 'zip')),
  country: customer.to(path('address', 'country')),
})

const eventRow = pick({
  id: path('repository', 'id'),
  name: path('repository', 'name'),
  url: path('repository', 'url'),
  fork: path('repository', 'fork'),
  private: path('repository', 'private'),
  owner: login,
  ownerId: owner.to(path('id')),
  ownerType: owner.to(path('type')),
  sender: path('sender', 'login'),
  senderId: path('sender', 'id'),
  senderType: path('sender', 'type'),
  senderUrl: path('sender', 'url'),
})

export const lenses = {
  city,
  billingCity,
  login,
  author,
  floor,
  mirrorLogin,
  leaf,
  ...traversalLenses,
  orderRow,
  eventRow,
}

export default {
  'read, small': s => get(s, city),
  'read, payloads': p => get(p, login),
  'missed read, small': s => get(s, billingCity),
  'missed read, payloads': p => get(p, mirrorLogin),
  'read, run-time key': s => get(s, path('users', s.wanted, 'name')),
  'read, ten keys': s => get(s, leaf),
  'pick, small': s => get(s, orderRow),
  'pick, payloads': p => get(p, eventRow),

  'set, small': s => set(s, city, 'Oslo'),
  'set, payloads': p => set(p, login, 'ada'),
  'set, run-time key': s => set(s, path('users', s.wanted, 'name'), 'Ada'),
  'set, pull requests': p => set(p, author, 'ada'),
  'set, one wide shape': p => set(p, login, 'ada'),
  'set, table of 5,000': s => set(s, path('users', s.wanted, 'name'), 'Ada'),
  'set, table grown from empty': s => set(s, path('users', s.wanted), NEWCOMER),
  'set, table of integer ids': s => set(s, path('users', s.wanted, 'name'), 'Ada'),
  'set, new key': s => set(s, floor, 2),
  'set, array element': s => set(s, path('users', 3, 'name'), 'Ada'),
  'missed set, small': s => set(s, billingCity, 'Oslo'),
  'five changes, board': board => {
    const { id, from, to } = board.moving
    return update(
      board,
      over(path('columns', from, 'cards'), ids => ids.filter(other => other !== id)),
      over(path('columns', to, 'cards'), ids => [...ids, id]),
      set(path('cards', id, 'column'), to),
      set(path('cards', id, 'movedAt'), 7),
      over(path('stats', 'moves'), n => n + 1),
    )
  },
  'set, ten keys': s => set(s, leaf, 'leaf'),
  'over, small': s => over(s, city, swap),
  'over, payloads': p => over(p, login, swap),
  'forceSet, small': s => forceSet(s, billingCity, 'Oslo'),
  'forceSet, payloads': p => forceSet(p, mirrorLogin, 'ada'),
  'remove, small': s => remove(s, city),
  'remove, payloads': p => remove(p, login),
  'chained writes, small': s => over(s, city, swap),
  'chained writes, payloads': p => over(p, login, swap),

  'convert, small': s => convert(s, city, text => swap(text)),
  'convert with keys, small': s => convert(s, city, (text, keys) => swap(text) + keys.length),
  'ensure, small': s => ensure(s, floor, 2),
  'assign, small': s => assign(s, address, { city: 'Oslo', zip: -1 }),
  'assign of given fields, small': s => assign(s, address, MOVE),
  'append, small': s => append(s, path('columns', 'todo', 'cards'), 'c9'),
  'five changes, lone keys': board => {
    const { moving } = board
    return update(
      board,
      over(column(moving.from).to(path('cards')), ids => ids.filter(other => other !== moving.id)),
      append(column(moving.to).to(path('cards')), moving.id),
      set(card(moving.id).to(path('column')), moving.to),
      set(card(moving.id).to(path('movedAt')), 7),
      over(path('stats', 'moves'), n => n + 1),
    )
  },
  'four changes, 100 rows': invoice =>
    pipe(
      invoice,
      over(lines.to(path('price')), withTax),
      over(lines.to(path('name')), swap),
      ensure(lines.to(path('qty')), 1),
      ensure(lines.to(path('note')), ''),
    ),

  ...traversals,
}
