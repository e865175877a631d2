import { locate, slice } from 'lensmith'

export const lastTwo = list => locate(list, slice(-2))
