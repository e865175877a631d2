import { all, path, view } from 'lensmith'

export const prices = lines => view(lines, all().to(path('price')))
