import { path, set } from 'lensmith'

export const rename = name => set(path('name'), name)
