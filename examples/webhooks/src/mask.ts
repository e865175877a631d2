import { over } from 'lensmith'
import { textsWithAt } from './lenses.js'

// The look-behind keeps the search linear in a long word. The last part passes over SSH clone URLs.
const MAILBOX = /(?<![\w.+[\]-])[\w.+[\]-]+(?=@(?:[a-z\d-]+\.)+[a-z]{2})(?!@[\w.-]+:[\w./-]+\.git\b)/gi

/** Hides the mailbox of every e-mail address, in whichever field it turns up. */
export function maskAddresses(payload: unknown): unknown {
  return over(payload, textsWithAt, text => text.replace(MAILBOX, '***'))
}
