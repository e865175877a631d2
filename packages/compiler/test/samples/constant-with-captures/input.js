import { filtering, get, path, star } from 'lensmith'

const large = path('lines').to(
  star(),
  filtering(line => line.qty > 10),
)

export const largeLines = order => get(order, large)
