import { getAndUpdate, path } from 'lensmith'

export const takeId = counter => getAndUpdate(counter, path('next'), id => [id, id + 1])
