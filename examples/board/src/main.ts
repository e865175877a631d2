import { addCard, type Board, FIRST_BOARD } from './board.js'
import { query } from './query.js'
import { columnViews } from './view.js'

const form = document.querySelector<HTMLFormElement>('#add')!
const undo = document.querySelector<HTMLButtonElement>('#undo')!
const path = document.querySelector<HTMLInputElement>('#query')!

const earlier: Board[] = []
let board = FIRST_BOARD

function render(): void {
  const { text, engine } = query(board, path.value)
  document.querySelector('main')!.replaceChildren(...columnViews(board, commit))
  document.querySelector('#answer')!.textContent = text
  document.querySelector('#engine')!.textContent = engine
  undo.disabled = earlier.length === 0
}

function commit(next: Board): void {
  earlier.push(board)
  board = next
  render()
}

form.addEventListener('submit', event => {
  event.preventDefault()
  commit(addCard(board, String(new FormData(form).get('task'))))
  form.reset()
})
undo.addEventListener('click', () => {
  board = earlier.pop() ?? board
  render()
})
path.addEventListener('input', render)
render()
