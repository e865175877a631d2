import { over, path, set, update } from 'lensmith'

export const reset = (state, isDone) =>
  update(state, set(path('ui', 'zoom'), 1), isDone && over(path('ui', 'resets'), count => count + 1))
