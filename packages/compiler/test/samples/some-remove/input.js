import { matching, remove, some } from 'lensmith'

export const without = (cards, id) => remove(cards, some().to(matching({ id })))
