// Reading the targets of `censor`, once for all the calls that give the same ones.
import {
  type Chain,
  checkLens,
  isLens,
  isObject,
  PathError,
  type PathPart,
  readSegment,
  tagOf,
  wrongArgument,
} from '../../../core/src/door.js'
import { checkList } from '../arguments.js'
import { converts } from '../walk/places.js'
import { addLens, addLocatedLens, addPath } from './lenses.js'
import { including, NOWHERE, type Route, Stop } from './route.js'

export interface Targets {
  /** A copy of the caller's list, which may change. */
  readonly given: readonly unknown[]
  readonly route: Route
  /** Whether a key names a secret; `undefined` if there are only lenses. */
  readonly namesSecret: ((key: string) => boolean) | undefined
}

const REMEMBERED_LISTS = 32
/** Keys may come from strangers, so only so many are remembered, and only short ones. */
const REMEMBERED_KEYS = 2000
const SHORT_KEY = 64

/** Known by their contents, since a list that is written in the call is a new array each time. */
const recent: Targets[] = []

export function prepare(targets: unknown): Targets {
  const list = checkList(targets, 'censor', 'targets', 'strings, RegExps and lenses')
  for (const known of recent) if (isSameList(known.given, list)) return known
  if (recent.unshift(read([...list])) > REMEMBERED_LISTS) recent.pop()
  return recent[0]!
}

const isRegExp = (value: unknown): value is RegExp => isObject(value) && tagOf(value) === 'RegExp'

const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i] || isAlike(item, b[i]))

function isAlike(a: unknown, b: unknown): boolean {
  if (!isLens(a) || !isLens(b))
    return isRegExp(a) && isRegExp(b) && a.source === b.source && a.flags === b.flags
  const [left, right] = [checkLens(a, 'censor').keys, checkLens(b, 'censor').keys]
  return !!left && !!right && isSameList(left, right)
}

function read(given: readonly unknown[]): Targets {
  const words: string[] = []
  const patterns: RegExp[] = []
  const paths = new Set<string>()
  const lenses: Chain[] = []
  for (const [i, target] of given.entries()) {
    if (isLens(target)) lenses.push(checkLens(target, 'censor'))
    // A copy, because matching moves the `lastIndex` of the caller's own.
    else if (isRegExp(target)) patterns.push(new RegExp(target))
    else if (typeof target === 'string') {
      words.push(target.trim() || target)
      if (/[.[]/.test(target)) paths.add(target).add(respell(target))
    } else wrongArgument('censor', `targets[${i}]`, 'a string, a RegExp or a lens', target)
  }

  const start = new Stop()
  const places = [...paths].map(partsOf).filter(parts => parts !== undefined)
  for (const parts of places) addPath(start, parts)
  const converting = new Set(lenses.filter(lens => converts(lens.steps)))
  for (const lens of lenses) {
    addLens(start, lens)
    // What a conversion writes could hide a secret from a guard further down.
    if (converting.size > 0 && !converting.has(lens)) addLocatedLens(start, lens)
  }
  const route = places.length + lenses.length > 0 ? including(NOWHERE, start) : NOWHERE
  return {
    given,
    route,
    namesSecret: words.length + patterns.length > 0 ? matcherOf(words, patterns) : undefined,
  }
}

const BRACKETS = /\[\s*("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^[\]]*?)\s*\]/

/** A path in the spelling of JSONPath, JavaScript or a form, as `parsePath` spells it: `$..a[][b]` is `**.a[*]["b"]`. */
function respell(text: string): string {
  // Signs alone, such as `[]`, are a word.
  if (!/[^\s$.?[\]]/.test(text)) return text
  const parts = text.split(BRACKETS).map((part, i, { length }) => {
    if (i % 2) return `[${/^(["'].*|-?\d+|\*?)$/.test(part) ? part || '*' : JSON.stringify(part)}]`
    const dotted = part
      .trim()
      .replace(/\s*\??\.\s*/g, '.')
      .replaceAll('..', '.**.')
    return i < length - 1 ? dotted.replace(/\.$/, '') : dotted
  })
  return parts.join('').replace(/^\$(\.|(?=\[))/, '')
}

/** `undefined` for text that is no path, such as `'a['`. It is then only a word. */
function partsOf(text: string): PathPart[] | undefined {
  const parts: PathPart[] = []
  try {
    for (let at = 0; at < text.length;) {
      const [part, end] = readSegment(text, at)
      parts.push(part)
      at = end
    }
    return parts
  } catch (error) {
    if (error instanceof PathError) return undefined
    throw error
  }
}

function matcherOf(words: readonly string[], given: readonly RegExp[]): (key: string) => boolean {
  const escaped = words.map(word => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
  const patterns = words.length > 0 ? [...given, new RegExp(escaped.join('|'), 'iu')] : given
  // Most keys are too short to hold a word that is a path.
  const shortest =
    given.length > 0 ? 0 : words.reduce((least, word) => Math.min(least, word.length), Infinity)
  const verdicts = new Map<string, boolean>()
  return key => {
    if (key.length < shortest) return false
    let verdict = verdicts.get(key)
    if (verdict !== undefined) return verdict
    verdict = patterns.some(pattern => key.search(pattern) >= 0)
    if (verdicts.size >= REMEMBERED_KEYS) verdicts.clear()
    if (key.length <= SHORT_KEY) verdicts.set(key, verdict)
    return verdict
  }
}
