/** Always changes its value, at next to no cost of its own. */
export const swap = text => (text === 'one' ? 'other' : 'one')
export const isAdmin = user => user.role === 'admin'
export const isCreated = payload => payload.action === 'created'
export const NEWCOMER = { name: 'Ada', age: 36 }
export const withTax = price => price + (price >> 2)
export const MOVE = { city: 'Oslo', zip: -1 }
