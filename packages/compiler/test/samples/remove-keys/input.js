import { path, remove } from 'lensmith'

export const signOut = state => remove(state, path('session', 'token'))
