import { isDeepStrictEqual } from 'node:util'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { PathError } from 'lensmith'
import { decodeForm, encodeForm } from 'lensmith/deep'
import { describe, expect, test } from 'vitest'
import { bare, check, failure, frozen, holed, nested, treeOf } from './support.js'

describe('decodeForm', () => {
  test.each([
    ['', {}],
    ['?', {}],
    ['&&a=&b&=c&', { a: '', b: '', '': 'c' }],
    ['a=b=c?&d+e=%2B+%20', { a: 'b=c?', 'd e': '+  ' }],
    ['a%5bb%5D=1&c%255Bd%255D=2', { a: { b: '1' }, 'c%5Bd%5D': '2' }],
    ['off=50%&é=ü%zz%C3%A9%&bad=%FF', { off: '50%', é: 'ü%zzé%', bad: '\uFFFD' }],
    ['0=a&1=b&a.b=c', { 0: 'a', 1: 'b', 'a.b': 'c' }],
    ['a[=1&b]=2&[c]=3&d[e]f=4&g[h[i]]=5', { 'a[': '1', 'b]': '2', '[c]': '3', 'd[e]f': '4', 'g[h[i]]': '5' }],
    [
      'a[1]=x&b[0]=x&b[2]=y&c[00]=x&d[-1]=x',
      { a: { 1: 'x' }, b: { 0: 'x', 2: 'y' }, c: { '00': 'x' }, d: { '-1': 'x' } },
    ],
    ['a[0]=x&a[length]=9', { a: { 0: 'x', length: '9' } }],
    ['a[0]=x&a[0]=y', { a: [['x', 'y']] }],
    ['a[]=last&a[0]=first', { a: ['first', 'last'] }],
    ['a[]=x&a[k]=y', { a: { k: 'y', '': ['x'] } }],
    ['t=a&t[]=b', { t: ['a', 'b'] }],
    ['t[]=a&t=b&t[]=c&t=d', { t: ['a', 'b', 'c', 'd'] }],
    ['o[t]=a&o[t]=b&o[t][]=c', { o: { t: ['a', 'b', 'c'] } }],
    ['f[0][x]=1&f[]=b&f[2][x]=3', { f: [{ x: '1' }, 'b', { x: '3' }] }],
    ['f[4]=e&f[]=a&f[]=c&f[1]=b&f[][k]=d', { f: ['a', 'b', 'c', { k: 'd' }, 'e'] }],
    ['f[0]=a&f[]=b&f[3]=d', { f: { 0: 'a', 3: 'd', '': ['b'] } }],
    ['f[0]=a&f[]=b&f[2]=c&f[]=d', { f: { 0: 'a', 2: 'c', '': ['b', 'd'] } }],
    ['r[][a]=1&r[][b]=2&r[][a]=3', { r: [{ a: '1', b: '2' }, { a: '3' }] }],
    ['r[][p][x]=1&r[][p][y]=2&r[][p][x]=3', { r: [{ p: { x: '1', y: '2' } }, { p: { x: '3' } }] }],
    ['r[][id]=1&r[][t][]=a&r[][t][]=b&r[][id]=2', { r: [{ id: '1', t: ['a', 'b'] }, { id: '2' }] }],
    ['r[][s][][n]=1&r[][s][][n]=2', { r: [{ s: [{ n: '1' }, { n: '2' }] }] }],
    ['r[]=x&r[][k]=1&r[]=y&r[][j]=2', { r: ['x', { k: '1' }, 'y', { j: '2' }] }],
  ])('%s', (query, expected) => expect(decodeForm(query)).toStrictEqual(expected))

  test('__proto__ and constructor are keys', () => {
    const decoded = decodeForm('__proto__[x]=1&constructor[prototype][x]=2&toString=3')
    expect(JSON.stringify(decoded)).toBe(
      '{"__proto__":{"x":"1"},"constructor":{"prototype":{"x":"2"}},"toString":"3"}',
    )
    expect({}.x).toBeUndefined()
  })

  test('arrays: false keeps digit keys, but not [] or repeats', () => {
    expect(decodeForm('a[0]=x&b[]=y&c=1&c=2', { arrays: false })).toEqual({
      a: { 0: 'x' },
      b: ['y'],
      c: ['1', '2'],
    })
    expect(decodeForm('a[]=x&a[1]=y', { arrays: false })).toEqual({ a: { 1: 'y', '': ['x'] } })
  })

  test('decodes only a string; the other inputs are decoded already', () => {
    const pairs = frozen([['a[b]', '%41+']])
    for (const input of [
      pairs,
      new Map(pairs),
      new URLSearchParams(pairs),
      pairs.values(),
      bare({ 'a[b]': '%41+' }),
    ]) {
      expect(decodeForm(input)).toEqual({ a: { b: '%41+' } })
    }
  })

  test('a file is a leaf', () => {
    const form = new FormData()
    for (const name of ['a.txt', 'b.txt']) form.append('docs[][file]', new File(['x'], name))
    const files = form.getAll('docs[][file]')
    expect(decodeForm(form).docs.map(row => files.indexOf(row.file))).toEqual([0, 1])
  })

  test('an array in a record is a repeated name', () => {
    const record = frozen({ one: ['x'], none: [], 't[]': ['a', 'b'], 'r[][k]': [1, 2], absent: undefined })
    expect(decodeForm(record)).toStrictEqual({ one: ['x'], none: [], t: ['a', 'b'], r: [{ k: 1 }, { k: 2 }] })
  })

  test.each([
    ['a[b]=1&a[b][c][d]=2', ['a', 'b']],
    ['a[b][c][d]=2&a[b]=1', ['a', 'b']],
    ['a=1&a[0]=2', ['a']],
    ['a=1&a[][k]=2', ['a']],
    ['a[][k]=2&a=1', ['a']],
    ['a=1&a[]=2&a[k]=3', ['a']],
    ['a[]=2&a[k]=3&a=1', ['a']],
  ])('%s is a conflict', (query, at) =>
    expect(failure(() => decodeForm(query))).toEqual({ code: 'conflict', at }),
  )

  test('takes 100,000 fields and 32 levels, and no more', () => {
    expect(decodeForm('a[]=1&'.repeat(100_000)).a.length).toBe(100_000)
    expect(decodeForm(`next${'[next]'.repeat(32)}=1`)).toEqual(nested(33, '1'))
    function* endless() {
      for (;;) yield ['a', '1']
    }
    for (const input of ['a&'.repeat(100_001), endless(), { a: Array(100_001) }, `a${'[]'.repeat(33)}`]) {
      expect(failure(() => decodeForm(input)).code).toBe('limit')
    }
  })

  const outcome = input => {
    try {
      return decodeForm(input)
    } catch (error) {
      if (error instanceof PathError) return error.code
      throw error
    }
  }

  test('distinct names decode alike in any order', () => {
    const keys = fc.array(fc.constantFrom('a', '0', '1', '2', '__proto__'), { minLength: 1, maxLength: 3 })
    const name = fc.tuple(keys, fc.constantFrom('', '[]')).map(([list, end]) => `f[${list.join('][')}]${end}`)
    // `a` and `a[]` are one name, whose values keep their order.
    const orders = fc
      .uniqueArray(name, { maxLength: 6, selector: each => each.replace('[]', '') })
      .chain(names => fc.tuple(fc.constant(names), fc.shuffledSubarray(names, { minLength: names.length })))
    check(orders, both => isDeepStrictEqual(...both.map(names => outcome(names.map(each => [each, each])))))
  })

  test('random text gives a value or a PathError', () => {
    const piece = fc.constantFrom(...'[]&=%+?a0é\uD800', '[]', '%5B', '%E2', '__proto__')
    check(fc.string({ unit: piece, size: 'medium' }), text => {
      const result = outcome(text)
      return result === 'conflict' || Object.getPrototypeOf(result) === Object.prototype
    })
  })

  test('unescapes as URLSearchParams does', () =>
    check(fc.string({ unit: fc.constantFrom(...'%+=a4F', '%C3', '%A9', '%EF%BB%BF') }), text => {
      expect(decodeForm(`v=${text}`).v).toBe(new URLSearchParams(`v=${text}`).get('v'))
    }))
})

describe('encodeForm', () => {
  test('writes every leaf as text', () => {
    const data = {
      n: 1.5,
      big: 2n,
      on: false,
      nil: null,
      at: new Date(0),
      url: new URL('a:b'),
      'a b': '&\uD800',
    }
    expect(encodeForm(frozen(data))).toBe(
      'n=1.5&big=2&on=false&nil=&at=1970-01-01T00%3A00%3A00.000Z&url=a%3Ab&a%20b=%26%EF%BF%BD',
    )
  })

  test('leaves out undefined and empty containers, and closes the gaps', () => {
    expect(encodeForm({ a: undefined, b: {}, c: holed([], 'x') })).toBe('c[0]=x')
  })

  test('refuses a key that would be read back as other keys', () => {
    for (const data of [{ 'a[b]': 1 }, { a: { 'x][admin': 1 } }, { a: { '': 1 } }, { '': { a: 1 } }]) {
      expect(failure(() => encodeForm(data)).code).toBe('ambiguous')
    }
    expect(decodeForm(encodeForm({ 'a[': '1', '': '2' }))).toEqual({ 'a[': '1', '': '2' })
  })

  test('refuses a leaf that has no text', () => {
    for (const leaf of [() => {}, Symbol('s'), new Date(NaN), new Blob([])]) {
      expect(() => encodeForm({ leaf })).toThrow(TypeError)
    }
  })

  test('has the limits of decodeForm', () => {
    const ring = []
    ring.push(ring)
    expect(decodeForm(encodeForm(nested(33, '1')))).toEqual(nested(33, '1'))
    for (const data of [nested(34, '1'), { ring }, { list: Array(100_001).fill(1) }]) {
      expect(failure(() => encodeForm(data)).code).toBe('limit')
    }
  })

  test('takes values of another realm as its own', () => {
    const data = runInNewContext('({ at: [new Date(0)] })')
    expect(encodeForm(data)).toBe('at[0]=1970-01-01T00%3A00%3A00.000Z')
    expect(() => encodeForm(runInNewContext('({ leaf: new (class {})() })'))).toThrow(TypeError)
  })

  test('does not walk every path through shared parts', () => {
    const doubled = leaf => nested(30, leaf, inner => ({ l: inner, r: inner }))
    expect(failure(() => encodeForm(doubled('x'))).code).toBe('limit')
    expect(encodeForm({ list: [doubled({}), 'x'] })).toBe('list[0]=x')
  })

  test('decodeForm undoes it', () => {
    const text = fc.string({ unit: 'binary', maxLength: 4 })
    const key = fc.oneof(
      fc.constantFrom('__proto__', '1', '?', 'a&b=%+'),
      text.filter(each => /^(?!0$)[^[\]]+$/.test(each)),
    )
    check(treeOf(text, key, 1).record, data => isDeepStrictEqual(decodeForm(encodeForm(data)), data))
  })
})
