import { decodeForm } from 'lensmith/deep'
import { expect, test } from 'vitest'
import { thrown } from '../../core/test/support.js'

test('the names of a form open at most 210,000 containers', () => {
  const form = Array.from({ length: 7000 }, (_, i) => `k${i}${'[a]'.repeat(30)}=1`).join('&')
  expect(Object.keys(decodeForm(`${form}&flat=1&k0[b]=1`)).length).toBe(7001)
  expect(thrown(() => decodeForm(`${form}&more[]=1`))).toMatchObject({
    code: 'limit',
    message: expect.stringContaining('210000 objects and arrays'),
  })
})

test('an object of ids has just its own keys', () => {
  expect(Reflect.ownKeys(decodeForm('qty[999]=1&qty[x]=2').qty)).toEqual(['999', 'x'])
  expect(decodeForm('4294967294=1&999=2')).toEqual({ 999: '2', 4294967294: '1' })
})
