/** Always changes its value, at next to no cost of its own. */
export const swap = text => (text === 'one' ? 'other' : 'one')
export const isAdmin = user => user.role === 'admin'
export const isCreated = payload => payload.action === 'created'
export const NEWCOMER = { name: 'Ada', age: 36 }
