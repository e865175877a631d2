import { get, matching, path, star } from 'lensmith'

export const admins = team => get(team, star().to(matching({ role: 'admin' }), path('name')))
