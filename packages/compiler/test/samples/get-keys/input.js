import { get, path } from 'lensmith'

export const city = order => get(order, path('customer', 'city'))
