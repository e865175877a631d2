import { get, path, pick } from 'lensmith'

export const summary = event => get(event, pick({ by: path('sender', 'login'), id: path('sender', 'id') }))
