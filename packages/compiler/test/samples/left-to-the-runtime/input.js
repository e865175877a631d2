import { get } from 'lensmith'

export const cell = (row, column) => get(row, column)
