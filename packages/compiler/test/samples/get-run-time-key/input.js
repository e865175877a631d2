import { get, path } from 'lensmith'

export const nameOf = (state, id) => get(state, path('users', id, 'name'), 'nobody')
