import { exists, get, matching } from 'lensmith'
import { city, customer } from './lenses.js'

export const read = state => get(state, city, 'unknown')
export const isGold = state => exists(state, customer.to(matching({ tier: 'gold' })))
