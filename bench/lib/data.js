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

export { payloads }
