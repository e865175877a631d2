import { addCard, type Board, type Change, FIRST_BOARD } from './board.js'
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

function commit(change: Change): void {
  earlier.push(board)
  board = change(board)
  render()
}

form.addEventListener('submit', event => {
  event.preventDefault()
  commit(addCard(String(new FormData(form).get('task'))))
  form.reset()
})
undo.addEventListener('click', () => {
  board = earlier.pop() ?? board
  render()
})
path.addEventListener('input', render)
render()
