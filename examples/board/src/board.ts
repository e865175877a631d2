// Each change gives a new board that shares what it did not touch, so keeping the old ones for undo is cheap.
import { append, over, path, remove, update } from 'lensmith'
import { at } from './lenses.js'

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

export type Change = (board: Board) => Board

export const FIRST_BOARD: Board = {
  columns: [
    { name: 'To do', cards: [{ id: 1, title: 'Write the tests', urgent: false }] },
    { name: 'Doing', cards: [{ id: 2, title: 'Fix the build', urgent: true }] },
    { name: 'Done', cards: [] },
  ],
  nextId: 3,
}

export function addCard(title: string): Change {
  return board =>
    update(
      board,
      append(at.cardsIn(0), { id: board.nextId, title, urgent: false }),
      over(at.nextId, id => id + 1),
    )
}

export function moveCard(card: Card, column: number): Change {
  return board => update(board, remove(at.card(card.id)), append(at.cardsIn(column), card))
}

export function toggleUrgent(card: Card): Change {
  return over(at.card(card.id).to(path('urgent')), urgent => !urgent)
}

export function deleteCard(card: Card): Change {
  return remove(at.card(card.id))
}
