import { forceOver, path } from 'lensmith'

export const count = (log, page) => forceOver(log, path('hits', page), hits => hits + 1, 0)
