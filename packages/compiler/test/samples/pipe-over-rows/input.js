import { convert, ensure, path, pipe, star } from 'lensmith'

const lines = path('lines').to(star())

export const shown = order =>
  pipe(
    order,
    convert(lines.to(path('price')), price => price / 100),
    ensure(lines.to(path('qty')), 1),
  )
