import { getAll } from 'lensmith'
import { type Board, type Card, type Change, deleteCard, moveCard, toggleUrgent } from './board.js'
import { urgentCards } from './lenses.js'

type Commit = (change: Change) => void

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElement {
  const node = Object.assign(document.createElement(tag), properties)
  node.append(...children)
  return node
}

function cardView(board: Board, column: number, card: Card, commit: Commit): HTMLElement {
  const button = (label: string, change: Change, disabled = false): HTMLElement =>
    element('button', { onclick: () => commit(change), disabled }, label)
  return element(
    'li',
    { className: card.urgent ? 'urgent' : '' },
    element('p', {}, card.title),
    button('Back', moveCard(card, column - 1), column === 0),
    button('Next', moveCard(card, column + 1), column === board.columns.length - 1),
    button('Urgent', toggleUrgent(card)),
    button('Delete', deleteCard(card)),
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
