import { matching, path, some, star } from 'lensmith'

/** Places in a board. `as const` tells the compiler that no member is replaced. */
export const at = {
  nextId: path('nextId'),
  cardsIn: (column: number) => path('columns', column, 'cards'),
  card: (id: number) => path('columns').to(some(), path('cards'), some(), matching({ id })),
} as const

export const urgentCards = path('cards').to(star(), matching({ urgent: true }))
