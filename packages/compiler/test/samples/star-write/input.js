import { over, path, star } from 'lensmith'

export const double = lines => over(lines, star().to(path('qty')), qty => qty * 2)
