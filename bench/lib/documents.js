import { createRequire } from 'node:module'
import { payloads } from './payloads.js'

/** What the queries run on. */
export const DOCUMENTS = {
  compat: [createRequire(import.meta.url)('@mdn/browser-compat-data')],
  payloads: [payloads],
  'each payload': payloads,
}
