// Each workload as a careful programmer would write it without a library.
import { isAdmin, MOVE, NEWCOMER, swap, withTax } from './callbacks.js'

function logins(value, found) {
  if (typeof value !== 'object' || value === null) return found
  if (value.login !== undefined) found.push(value.login)
  for (const child of Array.isArray(value) ? value : Object.values(value)) logins(child, found)
  return found
}

function moveCard(board) {
  const {
    moving: { id, from, to },
    columns,
    cards,
    stats,
  } = board
  return {
    ...board,
    columns: {
      ...columns,
      [from]: { ...columns[from], cards: columns[from].cards.filter(other => other !== id) },
      [to]: { ...columns[to], cards: [...columns[to].cards, id] },
    },
    cards: { ...cards, [id]: { ...cards[id], column: to, movedAt: 7 } },
    stats: { ...stats, moves: stats.moves + 1 },
  }
}

export default {
  'read, small': s => s.order?.customer?.address?.city,
  'read, payloads': p => p.repository?.owner?.login,
  'missed read, small': s => s.order?.customer?.billing?.city,
  'missed read, payloads': p => p.repository?.mirror?.login,
  'read, run-time key': s => s.users?.[s.wanted]?.name,
  'read, ten keys': s => s.a?.b?.c?.d?.e?.f?.g?.h?.i?.j,
  'pick, small': s => ({
    orderId: s.id,
    status: s.status,
    total: s.total,
    placed: s.order?.placed,
    channel: s.order?.channel,
    name: s.order?.customer?.name,
    email: s.order?.customer?.email,
    tier: s.order?.customer?.tier,
    address: s.order?.customer?.address,
    city: s.order?.customer?.address?.city,
    zip: s.order?.customer?.address?.zip,
    country: s.order?.customer?.address?.country,
  }),
  'pick, payloads': p => ({
    id: p.repository?.id,
    name: p.repository?.name,
    url: p.repository?.url,
    fork: p.repository?.fork,
    private: p.repository?.private,
    owner: p.repository?.owner?.login,
    ownerId: p.repository?.owner?.id,
    ownerType: p.repository?.owner?.type,
    sender: p.sender?.login,
    senderId: p.sender?.id,
    senderType: p.sender?.type,
    senderUrl: p.sender?.url,
  }),

  'set, small': s => ({
    ...s,
    order: {
      ...s.order,
      customer: { ...s.order.customer, address: { ...s.order.customer.address, city: 'Oslo' } },
    },
  }),
  'set, payloads': p => ({
    ...p,
    repository: { ...p.repository, owner: { ...p.repository.owner, login: 'ada' } },
  }),
  'set, run-time key': s => ({
    ...s,
    users: { ...s.users, [s.wanted]: { ...s.users[s.wanted], name: 'Ada' } },
  }),
  'set, pull requests': p => ({
    ...p,
    pull_request: { ...p.pull_request, user: { ...p.pull_request.user, login: 'ada' } },
  }),
  'set, one wide shape': p => ({
    ...p,
    repository: { ...p.repository, owner: { ...p.repository.owner, login: 'ada' } },
  }),
  'set, table of 5,000': s => ({
    ...s,
    users: { ...s.users, [s.wanted]: { ...s.users[s.wanted], name: 'Ada' } },
  }),
  'set, table grown from empty': s => ({ ...s, users: { ...s.users, [s.wanted]: NEWCOMER } }),
  'set, table of integer ids': s => ({
    ...s,
    users: { ...s.users, [s.wanted]: { ...s.users[s.wanted], name: 'Ada' } },
  }),
  'set, new key': s => ({
    ...s,
    order: {
      ...s.order,
      customer: { ...s.order.customer, address: { ...s.order.customer.address, floor: 2 } },
    },
  }),
  'set, array element': s => ({
    ...s,
    users: s.users.map((user, i) => (i === 3 ? { ...user, name: 'Ada' } : user)),
  }),
  'missed set, small': s => {
    const customer = s.order?.customer
    if (!customer?.billing) return s
    return {
      ...s,
      order: { ...s.order, customer: { ...customer, billing: { ...customer.billing, city: 'Oslo' } } },
    }
  },
  'five changes, board': moveCard,
  'five changes, lone keys': moveCard,
  'set, ten keys': s => {
    const { a } = s,
      { b } = a,
      { c } = b,
      { d } = c,
      { e } = d,
      { f } = e,
      { g } = f,
      { h } = g,
      { i } = h
    const lower = { ...e, f: { ...f, g: { ...g, h: { ...h, i: { ...i, j: 'leaf' } } } } }
    return { ...s, a: { ...a, b: { ...b, c: { ...c, d: { ...d, e: lower } } } } }
  },
  'over, small': s => {
    const { customer } = s.order
    return {
      ...s,
      order: {
        ...s.order,
        customer: { ...customer, address: { ...customer.address, city: swap(customer.address.city) } },
      },
    }
  },
  'over, payloads': p => ({
    ...p,
    repository: { ...p.repository, owner: { ...p.repository.owner, login: swap(p.repository.owner.login) } },
  }),
  'forceSet, small': s => ({
    ...s,
    order: {
      ...s.order,
      customer: { ...s.order?.customer, billing: { ...s.order?.customer?.billing, city: 'Oslo' } },
    },
  }),
  'forceSet, payloads': p => ({
    ...p,
    repository: { ...p.repository, mirror: { ...p.repository?.mirror, login: 'ada' } },
  }),
  'remove, small': s => {
    const { city: _city, ...address } = s.order.customer.address
    return { ...s, order: { ...s.order, customer: { ...s.order.customer, address } } }
  },
  'remove, payloads': p => {
    const { login: _login, ...owner } = p.repository.owner
    return { ...p, repository: { ...p.repository, owner } }
  },
  'chained writes, small': s => {
    const { customer } = s.order
    return {
      ...s,
      order: {
        ...s.order,
        customer: { ...customer, address: { ...customer.address, city: swap(customer.address.city) } },
      },
    }
  },
  'chained writes, payloads': p => ({
    ...p,
    repository: { ...p.repository, owner: { ...p.repository.owner, login: swap(p.repository.owner.login) } },
  }),

  'convert, small': s => {
    const { customer } = s.order
    return {
      ...s,
      order: {
        ...s.order,
        customer: { ...customer, address: { ...customer.address, city: swap(customer.address.city) } },
      },
    }
  },
  'convert with keys, small': s => {
    const { customer } = s.order
    return {
      ...s,
      order: {
        ...s.order,
        customer: { ...customer, address: { ...customer.address, city: swap(customer.address.city) + 4 } },
      },
    }
  },
  'ensure, small': s => {
    const { customer } = s.order
    if ((customer.address.floor ?? null) !== null) return s
    return {
      ...s,
      order: { ...s.order, customer: { ...customer, address: { ...customer.address, floor: 2 } } },
    }
  },
  'assign, small': s => {
    const { customer } = s.order
    return {
      ...s,
      order: {
        ...s.order,
        customer: { ...customer, address: { ...customer.address, city: 'Oslo', zip: -1 } },
      },
    }
  },
  'assign of given fields, small': s => {
    const { customer } = s.order
    return {
      ...s,
      order: { ...s.order, customer: { ...customer, address: { ...customer.address, ...MOVE } } },
    }
  },
  'append, small': s => {
    const { todo } = s.columns
    return { ...s, columns: { ...s.columns, todo: { ...todo, cards: [...todo.cards, 'c9'] } } }
  },
  'four changes, 100 rows': invoice => ({
    ...invoice,
    lines: invoice.lines.map(line => ({
      ...line,
      price: withTax(line.price),
      name: swap(line.name),
      qty: line.qty ?? 1,
      note: line.note ?? '',
    })),
  }),

  'filtered collect, 100': s => s.users.filter(isAdmin).map(user => user.name),
  'filtered collect, 100,000': s => s.users.filter(isAdmin).map(user => user.name),
  'filtered update, 100': s => ({
    ...s,
    users: s.users.map(user => (isAdmin(user) ? { ...user, name: swap(user.name) } : user)),
  }),
  'filtered update, 100,000': s => ({
    ...s,
    users: s.users.map(user => (isAdmin(user) ? { ...user, name: swap(user.name) } : user)),
  }),
  'filtered collect, payloads': s => s.events.filter(p => p.action === 'created').map(p => p.sender.login),
  'filtered update, payloads': s => ({
    ...s,
    events: s.events.map(p =>
      p.action === 'created' ? { ...p, sender: { ...p.sender, login: swap(p.sender.login) } } : p,
    ),
  }),
  'descendants, payloads': p => logins(p, []),
}
