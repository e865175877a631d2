import fc from 'fast-check'
import { exists, get } from 'lensmith'
import { jsonPath } from 'lensmith/jsonpath'
import { describe, expect, test } from 'vitest'
import { thrown } from '../../core/test/support.js'
import { search } from '../../core/test/search.js'

const matches = (text, pattern) => exists([{ text, pattern }], jsonPath('$[?match(@.text, @.pattern)]'))
const finds = (text, pattern) => exists([{ text, pattern }], jsonPath('$[?search(@.text, @.pattern)]'))

/** What JavaScript's engine says, by the mapping in RFC 9485, section 5.3. */
function expected(text, tokens, whole) {
  const source = tokens.map(token => ({ '.': '[^\\n\\r]', '\\-': '-' })[token] ?? token).join('')
  const stacksQuantifiers = tokens.some((token, i) => token === '?' && /^[*+?{]/.test(tokens[i - 1] ?? ''))
  try {
    const anywhere = new RegExp(source, 'u')
    return !stacksQuantifiers && (whole ? new RegExp(`^(?:${source})$`, 'u') : anywhere).test(text)
  } catch {
    return false
  }
}

describe('a pattern means what it does in JavaScript', () => {
  const atom = fc.constantFrom(
    ...'aab.^$😀é-\ud83d',
    ...String.raw`\- \. \n \^ \p{L} \P{Ll} \p{Cn} [ab] [^a] [^] [b-a] [a-] [--a] [a\-c] [\p{L}-] [\p{L}-z] [^\P{L}😀] [😀-😂] [$^.]`.split(
      ' ',
    ),
  )
  const quantifier = fc.constantFrom(
    ...'* + ? {0} {2} {02} {1,} {0,2} {2,1} {0,1500} {2,70000} {1200,}'.split(' '),
  )
  const piece = part => fc.tuple(part, fc.array(quantifier, { maxLength: 1 })).map(parts => parts.flat())
  const sequence = part => fc.array(fc.oneof(part, part, part, fc.constant(['|'])), { maxLength: 3 })
  const group = sequence(piece(atom)).map(parts => ['(', ...parts.flat(), ')'])
  const pattern = sequence(piece(fc.oneof(atom, group))).map(parts => parts.flat())
  const text = fc.string({ unit: fc.constantFrom(...'aaabé😀-.\n\r', '\ud83d', '\u0378'), maxLength: 4 })

  test('on random patterns', () => {
    let hits = 0
    const property = fc.property(text, pattern, fc.constantFrom('', '(){20}'), (given, tokens, padding) => {
      // JavaScript itself would backtrack for long over a group that must repeat 1,200 times.
      fc.pre(!tokens.join('').includes('){1200'))
      // The padding means nothing, but the engine runs a larger pattern in another way.
      const written = padding + tokens.join('')
      const outcomes = [matches(given, written), finds(given, written)]
      expect(outcomes).toEqual([expected(given, tokens, true), expected(given, tokens, false)])
      if (outcomes[0]) hits++
    })
    fc.assert(property, search(600))
    expect(hits).toBeGreaterThan(30)
  })

  test.each([
    ['a{1001}', 1001, 1001],
    ['a{1500,2500}', 1500, 2500],
    ['a{3,2001}', 3, 2001],
    ['(a{40}){40}', 1600, 1600],
    ['(a{600}){2,3}', 1200, 1800],
    ['((a{11}){10}){10,}a{0,109}', 1100, Infinity],
  ])('with the counts of %s', (counted, least, most) => {
    const lengths = [least - 1, least, Math.min(most, 3000), Math.min(most, 3000) + 1]
    expect(lengths.map(n => matches('a'.repeat(n), counted))).toEqual([false, true, true, most === Infinity])
  })

  test.each([
    '\\d',
    '(?=a)',
    '(?i)A',
    'a*?',
    'a)(',
    '(a',
    '[[:alpha:]]',
    '\\pL',
    '\\p{Latin}',
    '\\Qa',
    'a{,1}',
  ])('%s is no I-Regexp', other => expect(finds('a1{,1}', other)).toBe(false))
})

describe('a hostile pattern', () => {
  test('does not backtrack', () => {
    const long = 'a'.repeat(100_000)
    expect([matches(long, '(a*)*b'), finds(long, '(a|aa)+b'), matches(long, '(a*)*')]).toEqual([
      false,
      false,
      true,
    ])
    expect(get([long], jsonPath('$[?match(@, "(a*)*b")]'))).toEqual([])
    expect(matches('', `${'(|)'.repeat(40)}b`)).toBe(false)
  })

  test('may have any count, if the text is short', () => {
    const nested = `${'('.repeat(9)}a?${'){99}'.repeat(9)}`
    expect([matches('', nested), matches('', `${nested}b`)]).toEqual([true, false])
    expect([matches('aaa', 'a{1000000000}'), matches('aaa', '(a?){1000000000}')]).toEqual([false, true])
  })

  test('is limit if it is too large or too deep', () => {
    const deep = n => `${'('.repeat(n)}a${')'.repeat(n)}`
    expect(matches('a', deep(512))).toBe(true)
    for (const pattern of [deep(513), '((a{60}){60}){60}', 'a'.repeat(65_537), '\\p{L}'.repeat(1000)]) {
      expect(thrown(() => matches('a'.repeat(100), pattern))).toMatchObject({
        code: 'limit',
        message: expect.stringContaining('the pattern is too large'),
      })
    }
  })

  test('is not mistaken for another once the cache has been emptied', () => {
    const rows = Array.from({ length: 600 }, (_, i) => ({ text: `n${i % 300}`, pattern: `n${i % 200}` }))
    expect(get(rows, jsonPath('$[?match(@.text, @.pattern)]')).length).toBe(200)
  })
})
