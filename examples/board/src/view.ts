import { getAll } from 'lensmith'
import { type Board, type Card, deleteCard, moveCard, toggleUrgent } from './board.js'
import { urgentCards } from './lenses.js'

type Commit = (next: Board) => void

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElement {
  const node = Object.assign(document.createElement(tag), properties)
  node.append(...children)
  return node
}

function cardView(board: Board, column: number, { id, title, urgent }: Card, commit: Commit): HTMLElement {
  const button = (label: string, change: () => Board, disabled = false): HTMLElement =>
    element('button', { onclick: () => commit(change()), disabled }, label)
  return element(
    'li',
    { className: urgent ? 'urgent' : '' },
    element('p', {}, title),
    button('Back', () => moveCard(board, id, column - 1), column === 0),
    button('Next', () => moveCard(board, id, column + 1), column === board.columns.length - 1),
    button('Urgent', () => toggleUrgent(board, id)),
    button('Delete', () => deleteCard(board, id)),
  )
}

export function columnViews(board: Board, commit: Commit): HTMLElement[] {
  return board.columns.map((column, position) =>
    element(
      'section',
      {},
      element('h2', {}, column.name),
      element('small', {}, `${getAll(column, urgentCards).length} urgent`),
      element('ul', {}, ...column.cards.map(card => cardView(board, position, card, commit))),
    ),
  )
}
