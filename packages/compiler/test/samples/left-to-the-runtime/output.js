import { get } from 'lensmith'

export const cell = (row, column) => get(row, column)

// Line 3: `column` is a parameter. Call the verb where the lens is known, or wrap the lens in compile() from lensmith/jit where it is made.
