import { over } from 'lensmith'
import { textsWithAt } from './lenses.js'

// The look-behind keeps the search linear in a long word. `git@` starts a clone URL, not an address.
const MAILBOX = /(?<![\w.+[\]-])(?!git@)[\w.+[\]-]+(?=@(?:[a-z\d-]+\.)+[a-z]{2})/gi

/** Hides the mailbox of every e-mail address, in whichever field it turns up. */
export function maskAddresses(payload: unknown): unknown {
  return over(payload, textsWithAt, text => text.replace(MAILBOX, '***'))
}
