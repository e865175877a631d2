import { descendants, getAll, path } from 'lensmith'

export const urls = tree => getAll(tree, descendants().to(path('url')))
