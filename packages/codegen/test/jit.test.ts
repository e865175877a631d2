import { get, isLens, path, set, star } from 'lensmith'
import { compile } from 'lensmith/jit'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => vi.unstubAllGlobals())

test('a compiled lens prints and composes like the original', () => {
  const key = Symbol('key')
  const lens = compile(path('a', key))
  expect([isLens(lens), String(lens), compile(lens) === lens]).toEqual([true, 'path("a", Symbol(key))', true])
  expect(get({ a: { [key]: [1] } }, lens.to(star()))).toEqual([1])
})

test('code is generated once for each verb, on first use', () => {
  const lens = compile(path('a'))
  const construct = vi.fn(Reflect.construct)
  vi.stubGlobal('Function', new Proxy(Function, { construct }))
  const counts = [get, get, set, set].map(verb => (verb({}, lens, 1), construct.mock.calls.length))
  expect(counts).toEqual([1, 1, 2, 2])
})

test('anything but a lens is a TypeError', () => {
  expect(() => compile('a.b')).toThrow('compile: the argument must be a lens')
})
