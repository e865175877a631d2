import { path, set } from 'lensmith'

export const zoom = (state, level) => set(state, path('ui', 'zoom'), level)
