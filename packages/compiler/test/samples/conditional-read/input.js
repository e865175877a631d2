import { get, path } from 'lensmith'

const TITLE = ['page', 'title']

export const heading = (state, id) => get(state, id ? path('cards', id, 'name') : path(...TITLE))
