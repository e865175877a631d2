import { path } from 'lensmith'

export const customer = path('order', 'customer')
export const city = customer.to(path('address', 'city'))
