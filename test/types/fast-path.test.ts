// The fast path must answer as the walk does. A guard that passes everything sends the same lens through the walk.
import { afterAll, expect, test } from 'vitest'
import { Project } from './project.js'

const HEADER = `import { _, get, lens, matching, over, path, star } from 'lensmith'
type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false
declare function same<A, B>(a: A, b: B, ...mismatch: Same<A, B> extends true ? [] : [never]): void;`

/** Types that hold a `T` under the key `k`, or may. */
const PARENTS = [
  '{ k: T }',
  '{ k?: T }',
  '{ readonly k: T } | null',
  '{ k: T | undefined } & { other: 1 }',
  '{ k: T; is: 1 } | { k: T; is: 2 }',
  '{ k: T } | { other: 1 }',
  '{ k: T } | Record<string, T>',
  'Record<`k${string}`, T>',
]
const LEAVES = ['string', 'boolean', "'a' | null", 'any', 'unknown', '() => void']

/** Each is a type of data and a lens that fits it. */
function* cases() {
  const holding = (parent, value) => parent.replaceAll('T', `(${value})`)
  for (const parent of PARENTS) {
    for (const leaf of LEAVES) yield [holding(parent, leaf), "path('k')"]
    for (const inner of PARENTS) yield [holding(parent, holding(inner, '1 | 2')), "path('k', 'k')"]
    for (const list of [
      '{ k: 1 }[]',
      'readonly ({ k: 1 } | null)[]',
      '[{ k: 1 }]',
      '[{ k: 1 }, ...{ k: 2 }[]]',
    ]) {
      yield [holding(parent, list), "path('k', 0, 'k')"]
      yield [holding(parent, list), "path('k').to(star(), path('k'))"]
    }
    yield [holding(parent, '1'), `lens<${holding(parent, 'number')}>().to(path('k'))`]
    yield [`${holding(parent, '1')} | undefined`, `lens<${holding(parent, '1')}>().to(path('k'))`]
  }
  yield ['{ k: 1; j: 2 }', 'lens<{ k: 1 }>()']
  yield ['{ k: { k: 1; j: 2 } }', "path('k').to(lens<{ k: 1 }>())"]
  yield ['{ k: 1[] }', "path('k', 0)"]
  yield ["{ k: 'a' } | { k: string }", "path('k')"]
  yield ["{ k: 'a'; j: string }", "path('k' as 'k' | 'j')"]
  yield ['{ k: { k: 1 }; j: { k: 2 } }', "path('k' as 'k' | 'j', 'k')"]
}

const QUESTIONS = [
  it => `get(data, ${it})`,
  it => `get(data, ${it}, null as 0 | null)`,
  it => `null! as Parameters<typeof over<typeof data, typeof ${it}>>[2]`,
]

const project = new Project()
afterAll(() => project.remove())

test.each(['5.4', 'newest'] as const)('the fast path agrees with the walk, on %s', async version => {
  const lines = [...cases()].map(([type, lens]) => {
    const answers = QUESTIONS.map(ask => `same(${ask('fast')}, ${ask('walked')})`)
    return `{ const data = null! as ${type}, fast = ${lens}, walked = fast.to(matching(_)); ${answers.join('; ')} }`
  })
  project.write('agreement.ts', [HEADER, ...lines].join('\n'))
  expect(await project.check(version, ['agreement.ts'], { skipLibCheck: true })).toBe('')
})
