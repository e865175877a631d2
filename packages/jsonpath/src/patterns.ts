// `match` and `search`. The engine takes time in step with the text, and is large: only `testPattern` leads to it.
import type { RE2JS } from 're2js'
import { fail } from '../../core/src/door.js'
import { type Budget, spend, stepsToRead } from './budget.js'
import { MAX_BULK, translate, type Translation } from './i-regexp.js'
import { patternEngine } from './pattern-engine.js'

/** A larger pattern is translated anew for each class of length, which spares a short text the cost of a large count. */
const SMALL_SIZE = 1000

/** At worst, the engine goes through the whole pattern for each character. This much of it makes one step. */
const SIZE_PER_STEP = 32

/** What building a pattern costs, for each unit of its bulk. */
const STEPS_TO_BUILD = 64

/** Building an item's own pattern is in step with the data, unless its counts make it larger than this. */
const FREE_BULK_PER_CHARACTER = 4

/** Patterns can come from the data, so the cache is emptied past either of these. */
const CACHE = { patterns: 128, bytes: 100_000_000 }

/**
 * The engine's quickest way notes each state that it comes to, of which there may be 2 ** size. Above this size,
 * a hostile pattern would make that many times slower than the way that notes nothing.
 */
const TINY_SIZE = 14

/** Estimates of what a built pattern holds. */
const BYTES = { perBulk: 400, perState: 100 }

type Matches = (text: string, whole: boolean) => boolean

interface Pattern {
  /** The pattern as written, and the length of text that it is translated for. */
  readonly name: string
  /** `undefined` for what is no I-Regexp. */
  readonly translation: Translation | undefined
  matches?: Matches
}

/** By the longest text that they are translated for, then by pattern. */
const cache = /* @__PURE__ */ new Map<number, Map<string, Pattern>>()
const held = { patterns: 0, bytes: 0 }

/**
 * `match` if `whole`, else `search`. Both are false for anything but a string and a valid I-Regexp.
 * `isOwnPattern` is as in `PatternTest`.
 */
export function testPattern(
  text: unknown,
  written: unknown,
  whole: boolean,
  budget?: Budget,
  isOwnPattern = false,
): boolean {
  if (typeof text !== 'string' || typeof written !== 'string') return false
  if (held.patterns > CACHE.patterns || held.bytes > CACHE.bytes) {
    cache.clear()
    held.patterns = held.bytes = 0
  }
  const pattern = patternFor(written, text.length)
  if (pattern.translation && pattern.translation.bulk > MAX_BULK) tooLarge(whole)
  if (budget) {
    payForTest(pattern, text.length, budget)
    payForBuilding(pattern, isOwnPattern ? FREE_BULK_PER_CHARACTER * written.length : 0, budget)
  }
  if (!pattern.translation) return false
  return (pattern.matches ??= build(pattern.translation) ?? tooLarge(whole))(text, whole)
}

/** How many passes over a text a test of this pattern is worth. */
export function passesOf(pattern: unknown): number {
  const size = typeof pattern === 'string' ? translate(pattern, Infinity)?.size : undefined
  return 4 + (size ?? 0) / SIZE_PER_STEP
}

function patternFor(written: string, length: number): Pattern {
  const general = lookUp(written, Infinity)
  const isSmall = (general.translation?.size ?? 0) <= SMALL_SIZE
  return isSmall ? general : lookUp(written, 2 ** (32 - Math.clz32(length)) - 1)
}

function lookUp(written: string, longest: number): Pattern {
  const patterns = cache.get(longest) ?? cache.set(longest, new Map()).get(longest)!
  let pattern = patterns.get(written)
  if (!pattern) {
    pattern = { name: `${longest} ${written}`, translation: translate(written, longest) }
    patterns.set(written, pattern)
    held.patterns++
    held.bytes += 2 * written.length
  }
  return pattern
}

/** `undefined` if the pattern, though valid, is past one of the engine's own limits. */
function build({ source, size, bulk }: Translation): Matches | undefined {
  const Engine = patternEngine()
  let engine: RE2JS
  try {
    engine = Engine.compile(source)
  } catch {
    return undefined
  }
  held.bytes += bulk * BYTES.perBulk
  if (size > TINY_SIZE)
    return (text, whole) => (whole ? engine.matcher(text).matches() : engine.matcher(text).find())
  held.bytes += 2 ** size * BYTES.perState
  return (text, whole) => (whole ? engine.testExact(text) : engine.test(text))
}

function payForTest({ name, translation }: Pattern, characters: number, budget: Budget): void {
  const perCharacter = Math.max((translation?.size ?? 0) / SIZE_PER_STEP, 0.5)
  spend(budget, 1 + stepsToRead(name.length) + Math.ceil(characters * perCharacter))
}

/** The price never depends on the cache, or the same query would stop at different points. */
function payForBuilding({ name, translation }: Pattern, freeBulk: number, budget: Budget): void {
  if (budget.built?.names.has(name)) return
  // What the cache may not hold at once may have to be built again.
  if (!budget.built || budget.built.names.size >= CACHE.patterns / 2 || budget.built.bulk > MAX_BULK)
    budget.built = { names: new Set(), bulk: 0 }
  // Even what turns out to be no pattern has to be read.
  const bulk = Math.max(translation?.bulk ?? 0, stepsToRead(name.length))
  budget.built.names.add(name)
  budget.built.bulk += bulk
  spend(budget, STEPS_TO_BUILD * Math.max(bulk - freeBulk, 0))
}

function tooLarge(whole: boolean): never {
  const problem = `the pattern is too large, or nests too deep. With its counts written out, its size may be ${MAX_BULK}.`
  fail('limit', `${whole ? 'match' : 'search'}() in jsonPath(…)`, [], problem)
}
