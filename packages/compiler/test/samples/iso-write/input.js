import { iso, over, path } from 'lensmith'

export const next = query => over(query, path('page').to(iso(Number, String)), page => page + 1)
