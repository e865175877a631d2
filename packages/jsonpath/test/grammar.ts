// Random well-typed queries from the grammar of RFC 9535. Each is its text and a naive reading of what it means.
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'

const NAMES = ['a', 'b', 'true', 'count', '_é']
const scalar = fc.constantFrom(0, 1, 2, -1, 0.5, 'a', 'ab', '', '],?(', true, false, null)

export const { document } = fc.letrec(tie => ({
  document: fc.oneof(
    fc.array(tie('value'), { minLength: 1, maxLength: 4 }),
    fc.dictionary(fc.constantFrom(...NAMES), tie('value'), { minKeys: 1, noNullPrototype: true }),
  ),
  value: fc.oneof({ maxDepth: 2, depthSize: 'max' }, scalar, tie('document')),
}))

const isObject = value => typeof value === 'object' && value !== null
const childrenOf = value => (isObject(value) ? Object.values(value) : [])
const everything = value => [value, ...childrenOf(value).flatMap(everything)]

function sliceOf(items, start, end, step = 1) {
  const positions = [...items.keys()]
  const from = i => (i < 0 ? items.length + i : i)
  const inRange =
    step > 0
      ? positions.filter(i => i >= from(start ?? 0) && i < from(end ?? items.length))
      : positions.filter(i => i <= from(start ?? -1) && i > from(end ?? -items.length - 1)).toReversed()
  return inRange.filter((_position, n) => n % step === 0).map(i => items[i])
}

const less = (a, b) => typeof a === typeof b && ['number', 'string'].includes(typeof a) && a < b
const COMPARISONS = {
  '==': isDeepStrictEqual,
  '!=': (a, b) => !isDeepStrictEqual(a, b),
  '<': less,
  '>': (a, b) => less(b, a),
  '<=': (a, b) => less(a, b) || isDeepStrictEqual(a, b),
  '>=': (a, b) => less(b, a) || isDeepStrictEqual(a, b),
}

/** In `text`, a `~` marks a place where blanks may stand. `run` takes the current node and the root. */
const form = (text, run) => ({ text, run })
const from = (...parts) => {
  const make = parts.pop()
  return fc.tuple(...parts).map(values => make(...values))
}
const texts = (forms, separator) => forms.map(({ text }) => text).join(separator)
const list = (item, minLength) => fc.array(item, { minLength, maxLength: 2 })

const name = fc.constantFrom(...NAMES)
const member = key => node => (isObject(node) && Object.hasOwn(node, key) ? [node[key]] : [])
const integer = fc.integer({ min: -3, max: 3 })
const bound = fc.option(integer, { nil: undefined, freq: 2 })
const shorthand = name.map(key => form(key, member(key)))
const wildcard = fc.constant(form('*', childrenOf))
const single = fc.oneof(
  from(name, fc.constantFrom('"', "'"), (key, quote) => form(quote + key + quote, member(key))),
  integer.map(i =>
    form(`${i}`, node => (Array.isArray(node) ? member(i < 0 ? node.length + i : i)(node) : [])),
  ),
)
const slice = from(bound, bound, bound, fc.boolean(), (start, end, step, hasColon) =>
  form(`${start ?? ''}~:~${end ?? ''}${hasColon || step !== undefined ? '~:~' : ''}${step ?? ''}`, node =>
    Array.isArray(node) ? sliceOf(node, start, end, step) : [],
  ),
)
const literal = fc.oneof(
  scalar.map(value => form(JSON.stringify(value), () => value)),
  fc.constantFrom('1.0', '1E+0', '-10e-1', '0.50', '0e1').map(text => form(text, () => Number(text))),
)

const prefixed = (prefix, { text, run }) => form(prefix + text, run)
const bracketed = selectors =>
  form(`[~${texts(selectors, '~,~')}~]`, (node, root) => selectors.flatMap(({ run }) => run(node, root)))
const queryOf = (start, segments) =>
  form(start + segments.map(({ text }) => `~${text}`).join(''), (node, root) =>
    segments.reduce((nodes, { run }) => nodes.flatMap(at => run(at, root)), [start === '$' ? root : node]),
  )
const start = fc.constantFrom('@', '@', '$')
const singular = from(
  start,
  list(
    fc.oneof(
      shorthand.map(selector => prefixed('.', selector)),
      single.map(({ text, run }) => form(`[${text}]`, run)),
    ),
    0,
  ),
  queryOf,
)

function segmentsOf(depth) {
  const filters = depth > 0 ? [{ weight: 4, arbitrary: filterOf(depth - 1) }] : []
  const brackets = list(fc.oneof(single, wildcard, slice, ...filters), 1).map(bracketed)
  const bare = fc.oneof(shorthand, wildcard)
  const descent = fc
    .oneof(bare, brackets)
    .map(({ text, run }) => form(`..${text}`, (node, root) => everything(node).flatMap(at => run(at, root))))
  const dotted = bare.map(selector => prefixed('.', selector))
  return list(fc.oneof(dotted, brackets, brackets, descent), 1)
}

function valueOf(query) {
  const plain = fc.oneof(
    literal,
    singular.map(({ text, run }) => form(text, (...at) => run(...at)[0])),
    query.map(({ text, run }) => form(`count(~${text}~)`, (...at) => run(...at).length)),
    query.map(({ text, run }) =>
      form(`value(~${text}~)`, (...at) => (run(...at).length === 1 ? run(...at)[0] : undefined)),
    ),
  )
  const lengthOf = value =>
    isObject(value) || typeof value === 'string' ? Object.keys(value).length : undefined
  const length = plain.map(({ text, run }) => form(`length(~${text}~)`, (...at) => lengthOf(run(...at))))
  return fc.oneof(plain, plain, length)
}

function filterOf(depth) {
  const query = fc.oneof(singular, from(start, segmentsOf(depth), queryOf))
  const value = valueOf(query)
  const comparison = from(
    value,
    fc.constantFrom(...Object.keys(COMPARISONS)),
    value,
    (left, operator, right) =>
      form(`${left.text}~${operator}~${right.text}`, (...at) =>
        COMPARISONS[operator](left.run(...at), right.run(...at)),
      ),
  )
  const pattern = from(fc.constantFrom('match', 'search'), value, (kind, { text, run }) =>
    form(`${kind}(~${text}~,~'a|b'~)`, (...at) => {
      const found = run(...at)
      return typeof found === 'string' && (kind === 'match' ? /^[ab]$/ : /[ab]/).test(found)
    }),
  )
  const exists = query.map(({ text, run }) => form(text, (...at) => run(...at).length > 0))
  const negated = test => test.map(({ text, run }) => form(`!~${text}`, (...at) => !run(...at)))
  const joined = (test, operator, method) =>
    list(test, 1).map(tests =>
      form(texts(tests, `~${operator}~`), (...at) => tests[method](({ run }) => run(...at))),
    )
  const logical = test => joined(joined(test, '&&', 'every'), '||', 'some')
  const basic = fc.oneof(comparison, comparison, exists, pattern, negated(fc.oneof(exists, pattern)))
  const group = logical(basic).map(({ text, run }) => form(`(~${text}~)`, run))
  return logical(fc.oneof({ weight: 6, arbitrary: basic }, group, negated(group))).map(({ text, run }) =>
    form(`?~${text}`, (node, root) => childrenOf(node).filter(child => run(child, root))),
  )
}

const blanks = fc.array(fc.constantFrom('', '', '', ' ', '\n', '\t\r'), { minLength: 1, maxLength: 7 })

export const query = from(segmentsOf(2), blanks, (segments, gaps) => {
  const { text, run } = queryOf('$', segments)
  let n = 0
  return { text: text.replaceAll('~', () => gaps[n++ % gaps.length]), select: root => run(root, root) }
})
