import { each, path, remove } from 'lensmith'

export const shown = user => remove(user, each(path('password'), path('token')))
