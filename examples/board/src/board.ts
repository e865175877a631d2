// Each change gives a new board that shares what it did not touch, so keeping the old ones for undo is cheap.
import { over, pop, remove } from 'lensmith'
import { card, cardsIn, nextId, urgency } from './lenses.js'

export interface Card {
  readonly id: number
  readonly title: string
  readonly urgent: boolean
}

export interface Column {
  readonly name: string
  readonly cards: readonly Card[]
}

export interface Board {
  readonly columns: readonly Column[]
  readonly nextId: number
}

export const FIRST_BOARD: Board = {
  columns: [
    { name: 'To do', cards: [{ id: 1, title: 'Write the tests', urgent: false }] },
    { name: 'Doing', cards: [{ id: 2, title: 'Fix the build', urgent: true }] },
    { name: 'Done', cards: [] },
  ],
  nextId: 3,
}

function append(board: Board, column: number, added: Card): Board {
  return over(board, cardsIn(column), cards => [...cards, added])
}

export function addCard(board: Board, title: string): Board {
  return over(append(board, 0, { id: board.nextId, title, urgent: false }), nextId, id => id + 1)
}

export function moveCard(board: Board, id: number, column: number): Board {
  const [moved, rest] = pop(board, card(id))
  return moved ? append(rest, column, moved) : board
}

export function toggleUrgent(board: Board, id: number): Board {
  return over(board, urgency(id), urgent => !urgent)
}

export function deleteCard(board: Board, id: number): Board {
  return remove(board, card(id))
}
