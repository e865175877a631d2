import { payloads } from './payloads.js'

const times = (length, make) => Array.from({ length }, (_item, i) => make(i))

/** Small objects, all of one shape. */
export const orders = times(256, i => ({
  id: i,
  status: 'open',
  total: 10 * i,
  order: {
    placed: 1000 + i,
    channel: 'web',
    customer: {
      name: `name ${i}`,
      email: `${i}@example.com`,
      tier: i % 3,
      address: { city: `city ${i}`, zip: i, country: 'NO' },
    },
  },
}))

export const tenDeep = times(256, i =>
  [...'jihgfedcba'].reduce((inner, key) => ({ id: i, [key]: inner }), `leaf ${i}`),
)

export const directories = times(256, i => ({
  wanted: `u${i % 8}`,
  users: Object.fromEntries(times(8, n => [`u${n}`, { name: `name ${n}`, age: i }])),
})).map(directory => JSON.parse(JSON.stringify(directory)))

export const team = size => ({
  users: times(size, i => ({ name: `name ${i}`, role: i % 4 ? 'clerk' : 'admin', age: i % 90 })),
})

/** The payloads that have the keys which the writes replace. Peers differ on what to do without them. */
export const owned = payloads.filter(payload => payload.repository?.owner?.login && payload.sender?.login)

export const pullRequests = payloads.filter(payload => payload.pull_request?.user?.login)

/** One payload many times over, so that its wide `repository` has one shape. */
export const alike = times(256, () => JSON.parse(JSON.stringify(owned[0])))

const tableOf = idOf => ({
  wanted: idOf(2500),
  users: Object.fromEntries(times(5000, n => [idOf(n), { name: `name ${n}`, age: n % 90 }])),
})
export const tables = [tableOf(n => `u${n}`)]
export const numberedTables = [tableOf(n => n)]

/** Lets `put` build a table from nothing, as a long-running program would. */
export function growTable(put) {
  let state = { users: {} }
  for (let n = 0; n < 5000; n++) state = put({ ...state, wanted: `u${n}` })
}

export const boards = times(256, i => ({
  title: `board ${i}`,
  moving: { id: `c${i % 3}`, from: 'todo', to: i % 2 ? 'doing' : 'done' },
  columns: {
    todo: { title: 'To do', cards: ['c0', 'c1', 'c2'] },
    doing: { title: 'Doing', cards: ['c3'] },
    done: { title: 'Done', cards: ['c4', 'c5'] },
  },
  cards: Object.fromEntries(times(6, n => [`c${n}`, { text: `card ${n}`, column: 'todo', movedAt: 0 }])),
  stats: { moves: i, finished: 0 },
})).map(board => JSON.parse(JSON.stringify(board)))

/** Rows as a database gives them: every column is there, and some are `null`. */
export const invoice = {
  id: 7,
  lines: times(100, i => ({
    sku: i,
    name: `name ${i}`,
    price: 100 + i,
    qty: i % 2 ? 3 : null,
    note: i % 3 ? null : 'gift',
  })),
}

export { payloads }
