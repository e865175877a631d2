import { isObject, tagOf } from '../containers/kinds.js'

/** Prints a key or another argument of a step. The insides of objects and functions are left out. */
export function showValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  return Object(value) === value ? '…' : String(value)
}

/** A key may come from a client and have any length, so a message keeps only the two ends of long text. */
function clip(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest / 4)}…${text.slice(-longest / 4)}` : text
}

/** Prints a lens, or the name of the function at work, for a message. */
export function showSubject(subject: { toString(): string }): string {
  return clip(`${subject}`, 500)
}

/** Prints a key or a name for a message. */
export function showKey(key: unknown): string {
  return clip(showValue(key), 100)
}

export function showKeys(keys: readonly unknown[]): string {
  return `[${clip(keys.map(showValue).join(', '), 200)}]`
}

/** Names the kind of a value and nothing of its content, because messages end up in logs. */
export function showKind(value: unknown): string {
  if (value === undefined || value === null) return String(value)
  const kind = Array.isArray(value)
    ? 'array'
    : isObject(value) && tagOf(value) !== 'Object'
      ? tagOf(value)
      : typeof value
  return `${/^[aeio]/i.test(kind) ? 'an' : 'a'} ${kind}`
}

/** Prints a lens of `path` steps, given the keys of each. */
export function showPaths(steps: readonly (readonly unknown[])[]): string {
  return steps.map(keys => `path(${keys.map(showValue).join(', ')})`).join(' ~> ')
}
