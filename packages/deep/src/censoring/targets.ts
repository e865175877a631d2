// Reading the targets of `censor`.
import {
  type Chain,
  checkLens,
  isLens,
  isObject,
  parsePath,
  PathError,
  tagOf,
  wrongArgument,
} from '../../../core/src/door.js'
import { checkList } from '../arguments.js'

export interface Targets {
  readonly lenses: readonly Chain[]
  /** Whether a key names a secret; `undefined` if there are only lenses. */
  readonly namesSecret: ((key: string) => boolean) | undefined
}

export function readTargets(targets: unknown): Targets {
  const words: string[] = []
  const patterns: RegExp[] = []
  const lenses: Chain[] = []
  const list = checkList(targets, 'censor', 'targets', 'strings, RegExps and lenses')
  for (let i = 0; i < list.length; i++) {
    const target = list[i]
    if (isLens(target)) lenses.push(checkLens(target, 'censor'))
    else if (typeof target === 'string') {
      words.push(target.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
      lenses.push(...pathIn(target))
    }
    // A copy, because matching moves the `lastIndex` of the caller's own.
    else if (isObject(target) && tagOf(target) === 'RegExp') patterns.push(new RegExp(target as never))
    else wrongArgument('censor', `targets[${i}]`, 'a string, a RegExp or a lens', target)
  }
  if (words.length > 0) patterns.push(new RegExp(words.join('|'), 'iu'))
  return { lenses, namesSecret: patterns.length > 0 ? matcherOf(patterns) : undefined }
}

/** Text that is no path, such as `'a['`, is still a word. */
function pathIn(text: string): Chain[] {
  try {
    return /[.[\]]/.test(text) ? [checkLens(parsePath(text), 'censor')] : []
  } catch (error) {
    if (error instanceof PathError) return []
    throw error
  }
}

function matcherOf(patterns: readonly RegExp[]): (key: string) => boolean {
  return key =>
    patterns.some(pattern => {
      pattern.lastIndex = 0
      return pattern.test(key)
    })
}
