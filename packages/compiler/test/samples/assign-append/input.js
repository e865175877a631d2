import { append, assign, path } from 'lensmith'

export const resize = (state, width, height) => assign(state, path('window'), { width, height })

export const log = entry => append(path('log'), entry)
