// The workloads that go through many children. They use only what every release has, so that releases can be compared.
import { descendants, filtering, get, matching, over, path, star } from 'lensmith'
import { isAdmin, swap } from './callbacks.js'

const adminNames = path('users').to(star(), filtering(isAdmin), path('name'))
const creators = path('events').to(star(), matching({ action: 'created' }), path('sender', 'login'))
const logins = descendants().to(path('login'))

export const lenses = { adminNames, creators, logins }

export default {
  'filtered collect, 100': s => get(s, adminNames),
  'filtered collect, 100,000': s => get(s, adminNames),
  'filtered update, 100': s => over(s, adminNames, swap),
  'filtered update, 100,000': s => over(s, adminNames, swap),
  'filtered collect, payloads': s => get(s, creators),
  'filtered update, payloads': s => over(s, creators, swap),
  'descendants, payloads': p => get(p, logins),
}
