import { exists, star, whereKey } from 'lensmith'

export const isTraced = headers => exists(headers, star().to(whereKey(name => name.startsWith('x-'))))
