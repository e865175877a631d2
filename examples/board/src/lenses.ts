import { matching, path, some, star } from 'lensmith'

export const cardsIn = (column: number) => path('columns', column, 'cards')
export const card = (id: number) => path('columns').to(some(), path('cards'), some(), matching({ id }))
export const urgency = (id: number) => card(id).to(path('urgent'))
export const urgentCards = path('cards').to(star(), matching({ urgent: true }))
export const nextId = path('nextId')
