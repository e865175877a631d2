import fc from 'fast-check'
import {
  exists,
  forceSet,
  get,
  getAll,
  getAndUpdate,
  locate,
  over,
  path,
  PathError,
  REMOVE,
  remove,
  set,
  star,
} from 'lensmith'
import { compile } from 'lensmith/jit'
import { jsonPath } from 'lensmith/jsonpath'
import { describe, expect, test } from 'vitest'
import { frozen, increment, thrown } from '../../core/test/support.js'
import { document, query } from './grammar.js'
import { search } from '../../core/test/search.js'

const depot = frozen({
  limit: 5,
  bins: [{ id: 'a1', n: 9, tags: ['x'] }, { id: 'b2', n: 0.5, tags: [] }, null, { id: '😀' }],
})

/** The answers of the interpreter and of generated code, which must agree. */
function select(data, text) {
  const lens = jsonPath(text)
  // lensmith-runtime
  const [plain, generated] = [getAll(data, lens), getAll(data, compile(lens))]
  expect(generated).toEqual(plain)
  return plain
}

describe('reading', () => {
  test('a query is many unless it is singular', () => {
    expect(get(depot, jsonPath('$.bins[-1].id'))).toBe('😀')
    expect(get(depot, jsonPath('$.bins[0:1].id'))).toEqual(['a1'])
    expect(locate(depot, jsonPath("$.bins[1,0,9]['id']"))).toEqual([
      ['bins', 1, 'id'],
      ['bins', 0, 'id'],
    ])
    expect(exists(depot, jsonPath('$.bins.length'))).toBe(false)
  })

  test('$ is where the step starts', () => {
    const depots = [depot, { limit: 0, bins: [{ id: 'z', n: 1 }] }]
    expect(get(depots, star().to(jsonPath('$.bins[?@.n > $.limit]'), path('id')))).toEqual(['a1', 'z'])
  })

  test.each([
    ['@.n == 0.5', ['b2']],
    ['@.n == 5e-1', ['b2']],
    ['@.n > 0e0', ['a1', 'b2']],
    ['@.n && @.id && @.tags[0]', ['a1']],
    ['@.n < 1 || @.n > 8 && @.nope', ['b2']],
    ['!(@.n >= 1)', ['b2', '😀']],
    ['@.n == @.nope', ['😀']],
    ['@.tags == $.bins[0].tags', ['a1']],
    ['@.id > "\\uffff"', ['😀']],
    ['length(@.id) == 1', ['😀']],
    ['count(@..*) == 3', ['b2']],
    ['count(@[?@ == 9, "id", ?@ == "a1"]) == 3', ['a1']],
    ['value(@.tags.*) == "x"', ['a1']],
    ['match(@.id, "[a-b]\\\\p{Nd}")', ['a1', 'b2']],
    ['match(@.id, ".")', ['😀']],
    ['search(@.id, "2|3")', ['b2']],
    ['search(@.id, "\\\\d") || search(@.id, "(?=a)") || search(@.id, "a*?") || match(@.id, "a)(1")', []],
  ])('the filter %s', (filter, ids) => {
    expect(select(depot, `$.bins[?${filter}].id`)).toEqual(ids)
  })

  test('any query of the grammar selects what the RFC says', () => {
    let hits = 0
    const property = fc.property(query, document, ({ text, select: model }, data) => {
      const expected = model(data)
      expect(select(data, text), text).toEqual(expected)
      if (expected.length > 0) hits++
    })
    fc.assert(property, search(400))
    expect(hits).toBeGreaterThan(100)
  }, 30_000)

  test('== does not ask for a prototype', () => {
    const parsed = Object.assign(Object.create(null), { n: 1 })
    expect(select([{ n: 1 }, parsed], '$[?@ == $[0]]').length).toBe(2)
  })

  test('names may hold any escape', () => {
    expect(select({ '\u0001\'"\\😀': 1 }, `$['\\u0001\\'"\\\\\\ud83d\\ude00']`)).toEqual([1])
  })
})

describe('a part of a filter that depends only on $', () => {
  /** How often the selection reads `$.all[0].v` and `$.all[0].name`. */
  function reads(filter, count) {
    let seen = 0
    const row = () => ({
      get v() {
        return ++seen && 1
      },
      get name() {
        return ++seen && 'ab'
      },
    })
    const data = { all: [row()], twin: [row()], rows: Array.from({ length: count }, () => ({ v: 0 })) }
    expect(select(data, `$.rows[?${filter}]`).length).toBe(count)
    return seen
  }

  test.each([
    '@.v < count($.all[*].v)',
    '@.v < value($.all..v)',
    '@.nope == value($.all[*].*)',
    '@.v < length($.all[0].name)',
    '@.v == 0 && $.all[?@.v == 1]',
    '!$.all[?@.v == 2]',
    '$.all == $.twin',
    'match($.all[0].name, "a.")',
    '@[?@ < count($.all[?@.v <= count($.twin[*].v)])]',
  ])('is worked out once: %s', filter => {
    expect(reads(filter, 50)).toBe(reads(filter, 1))
  })

  test('is worked out again for each start, and in a write too', () => {
    const small = star().to(jsonPath('$[?@ < count($[*])]'))
    const lists = frozen([[1, 2], [1, 2, 3], [1]])
    expect(get(lists, small)).toEqual([1, 1, 2])
    expect(remove(lists, small)).toEqual([[2], [3], [1]])
    expect(over(lists, jsonPath('$..[?@ == length($)]'), increment)).toEqual([[1, 2], [1, 2, 4], [1]])
    const twice = jsonPath('$[?length(@) < count($[*])]').to(jsonPath('$[?@ == count($[*])]'))
    expect(get(lists, twice)).toEqual([2, 1])
  })
})

test('no string is too long for a pattern of ordinary size', () => {
  const data = ['ab'.repeat(4_500_000)]
  expect(exists(data, jsonPath('$[?match(@, "(a|b)*")]'))).toBe(true)
  expect(exists(data, jsonPath('$[?search(@, "^(a|b)*$")]'))).toBe(true)
})

describe('writing', () => {
  test('acts once on each selected node', () => {
    expect(over({ a: [1, 2] }, jsonPath('$..[0,0,-2]'), increment)).toEqual({ a: [2, 2] })
    expect(remove([[1, 2, 3], 4], jsonPath('$..[0,2]'))).toEqual([4])
    expect(getAndUpdate([1, 2, 3], jsonPath('$[2,0]'), () => REMOVE)).toEqual([[3, 1], [2]])
  })

  test('selects on the input', () => {
    expect(over([1, 1], jsonPath('$[?@ == $[0]]'), increment)).toEqual([2, 2])
    expect(remove({ a: { b: { x: 1 } } }, jsonPath('$..[?@..x]'))).toEqual({})
  })

  test('adds nothing, though the steps after it may', () => {
    expect(set(depot, jsonPath('$.nope'), 1)).toBe(depot)
    expect(forceSet(depot, jsonPath('$.bins[*].nope'), 1)).toBe(depot)
    expect(set([{}, {}], jsonPath('$[1,1]').to(path('n')), 1)).toEqual([{}, { n: 1 }])
    expect(forceSet({}, jsonPath('$.a[1].b'), 1)).toEqual({ a: [undefined, { b: 1 }] })
  })
})

describe('bad text', () => {
  test.each([
    ['', 0, '$'],
    ['$.a-b', 3, 'a selector'],
    ['$.a-0', 3, 'a separator'],
    ['$.', 2, 'a name or *'],
    ['$[0', 3, ']'],
    ['$[01]', 2, 'a number without leading zeros'],
    ['$[1:2 3]', 6, 'a separator'],
    ['$["\\q"]', 3, 'a valid escape'],
    ['$[?@.a = 1]', 7, '=='],
    ['$[?@.a == -01]', 10, 'a number without leading zeros'],
    ['$[?(@.a) == 1]', 9, '&&'],
    ['$[?!!@.a]', 4, 'a query'],
    ['$[?!1]', 4, 'a comparison'],
    ['$[?length(@) && @.a]', 3, 'a comparison'],
    ['$[?@.* == 1]', 3, 'a literal, a singular query'],
    ['$[?@.a,]', 7, 'a selector'],
    ['$[?@.a,?@.b,?1]', 13, 'a comparison'],
    ['$[?count((@.*)) == 1]', 9, 'a literal, a query or a function'],
    ['$[?nope(@)]', 3, 'length, count'],
  ])('%j fails at %i', (text, offset, expected) => {
    expect(thrown(() => jsonPath(text))).toMatchObject({
      code: 'syntax',
      offset,
      message: expect.stringContaining(`expected ${expected}`),
    })
  })

  test.each([
    ['$.headers.content-type', "brackets: ['content-type']"],
    ['$.utf-8.a', "['utf-8']"],
    ['$.$ref', "['$ref']"],
    ['$..$ref', "..['$ref']"],
    ['$.@type', "['@type']"],
    ['$.#text', "['#text']"],
    ['$.xml:lang', "['xml:lang']"],
    ['$.2fa', "['2fa']"],
    ['$.2', "[2] for a position, or ['2']"],
    ['$.a.0.b', '[0] for a position'],
    ['$.a.-1', '[-1] for a position'],
    ['$[?@.content-type == "a"]', "['content-type']"],
    ['$[?@.a, ?@.$ref]', "['$ref']"],
    ['$[?@.@type=="a"]', "['@type']"],
    [`$.a-${'b'.repeat(5000)}`, "['a-b']"],
    ['$[?@.a =~ /b/]', /match\(.*search\(/],
    ['$[?(@.a=~"b")]', /match\(.*search\(/],
    ['$[?@.a !~ /b/]', /match\(.*search\(/],
    ['$[(@.length-1)]', '[-1]'],
    ['$.a\n', 'line end'],
    ['$[0]\r\n', 'line end'],
    ['$\n', 'line end'],
    ['$.a ', 'blank'],
  ])('says what to write for another dialect: %#', (text, advice) => {
    expect(() => jsonPath(text)).toThrow(advice)
    expect(thrown(() => jsonPath(text)).code).toBe('syntax')
  })

  test.each(['$["a.b-\\q"]', '$[?@.a == 1.e]', '$[?@.a = 1]', '$.', '$[?@.a+1]'])(
    '%j gets no advice',
    text => {
      expect(() => jsonPath(text)).toThrow(/\(offset \d+\)$/)
    },
  )

  test.each(['$[?@.a == 1 == 1]', '$[?!@.a == 1]', '$[?match(@, "a",)]', '$..'])('%j is refused', text => {
    expect(thrown(() => jsonPath(text)).code).toBe('syntax')
  })

  test('long or deep text works up to the limits, and gives limit past them', () => {
    const parentheses = n => `$[?${'('.repeat(n)}@${')'.repeat(n)}]`
    const filters = n => `$${'[?@'.repeat(n)}${']'.repeat(n)}`
    expect(select([1], parentheses(500))).toEqual([1])
    expect(select([1], filters(500))).toEqual([])
    expect(select([1], `$[?${Array(1000).fill('@==1').join('&&')}]`)).toEqual([1])
    for (const text of [
      parentheses(513),
      parentheses(30_000),
      filters(513),
      `$${'.a'.repeat(513)}`,
      `$${' '.repeat(65_536)}`,
    ]) {
      expect(thrown(() => jsonPath(text)).code).toBe('limit')
    }
  })

  test('a mutated query gives a working lens or a PathError', () => {
    const valid = fc.constantFrom(
      '$..bins[?@.n >= 0.5 && !match(@.id, "a.")]["id",1:-1:2]',
      "$[?count(@..*) > length($['a'])].*",
    )
    const edit = fc.tuple(
      fc.nat(60),
      fc.nat(3),
      fc.constantFrom('', ...'$@.[]()?*,:!=<&|"\'\\ 0-ae', '..', '\ud800'),
    )
    const property = fc.property(valid, fc.array(edit, { maxLength: 3 }), (start, edits) => {
      const text = edits.reduce(
        (query, [at, cut, put]) => query.slice(0, at) + put + query.slice(at + cut),
        start,
      )
      try {
        jsonPath(text)
      } catch (error) {
        return error instanceof PathError && error.code === 'syntax' && error.offset <= text.length
      }
      return Array.isArray(select(depot, text))
    })
    fc.assert(property, search(3000))
  }, 30_000)
})

test('the captures of a lens stay where code generated by earlier versions reads them', () => {
  const { captures } = jsonPath('$..[*, ?@.a]').to(path('z'))
  expect([captures.length, captures.at(-1)]).toEqual([7, ['z']])
})
