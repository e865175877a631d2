import { MAX_BRACKETS, tooManyBrackets } from './limits.js'

/** `a[b][]` gives `['a', 'b', '']`. A name of any other shape is one key, brackets and all. */
export function keysOfName(name: string, caller: string): string[] {
  let open = name.indexOf('[')
  if (open <= 0 || name.indexOf(']') < open) return [name]
  const keys = [name.slice(0, open)]
  while (open < name.length) {
    const close = name.indexOf(']', open)
    if (close < 0 || name.lastIndexOf('[', close) !== open) return [name]
    if (keys.push(name.slice(open + 1, close)) > MAX_BRACKETS + 1) tooManyBrackets(caller, keys)
    open = close + 1
  }
  return keys
}
