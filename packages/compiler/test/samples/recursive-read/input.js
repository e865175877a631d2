import { get, or, path, recursive } from 'lensmith'

const innermost = recursive(self => or(path('cause').to(self), path('message')))

export const rootCause = error => get(error, innermost)
