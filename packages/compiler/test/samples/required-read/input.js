import { get, path, required } from 'lensmith'

export const port = config => get(config, required(path('server', 'port')))
