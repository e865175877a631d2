import { getAll, parsePath, PathError } from 'lensmith'
import { compile } from 'lensmith/jit'
import type { Board } from './board.js'

export interface Answer {
  readonly text: string
  readonly engine: string
}

/** The path is typed in, so no build can compile it. */
export function query(board: Board, text: string): Answer {
  try {
    const plain = parsePath(text, { strict: true })
    const lens = compile(plain)
    const engine =
      lens === plain
        ? 'This page forbids eval, so compile() gave the lens back as it is.'
        : 'compile() generated code for this path.'
    // lensmith-runtime
    return { text: JSON.stringify(getAll(board, lens)), engine }
  } catch (error) {
    if (error instanceof PathError) return { text: error.message, engine: '' }
    throw error
  }
}
