import { get } from 'lensmith'

export const cell = (row, column) => get(row, column)

// Line 3: `column` is a parameter. Call the verb where the lens is known, or speed it up at run time with compile() from lensmith/jit.
