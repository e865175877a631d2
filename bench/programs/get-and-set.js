import { get, set } from 'lensmith'
import { city } from './lenses.js'

export const read = state => get(state, city)
export const write = (state, value) => set(state, city, value)
