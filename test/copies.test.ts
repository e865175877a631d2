// A dependency may bring its own copy of the package, and hand out lenses made with it.
import { describe, expect, test } from 'vitest'
import { createProject } from './adapters/project.js'

/** As ES modules, or as the CommonJS that the package holds beside them. */
function load(extension) {
  const { require, path } = createProject({}, { copied: true })
  const entry = name => require(path(`node_modules/lensmith/dist/${name}.${extension}`))
  return Object.assign({}, ...['index', 'deep', 'jit', 'jsonpath'].map(entry))
}

let loaded
/** Loaded inside a test, since the folders last only as long as that. */
const copies = () => (loaded ??= [load('js'), load('cjs')])

const DATA = {
  users: [
    { name: 'Ada', role: 'admin', age: 36 },
    { name: 'Lin', role: 'guest' },
  ],
  byId: new Map([[1, 'one']]),
}

const positive = {
  '~standard': { version: 1, vendor: 'test', validate: value => (value > 0 ? { value } : { issues: [] }) },
}

const LENSES = {
  path: l => l.path('users', -1, 'name'),
  'an absent key': l => l.path('settings', 'theme'),
  'own and index': l => l.own('users').to(l.index(0)),
  entry: l => l.path('byId').to(l.entry(1)),
  keyOr: l => l.keyOr('count', 0),
  indifferent: l => l.indifferent('USERS', '0'),
  matching: l => l.path('users').to(l.star(), l.matching({ age: l._ }), l.path('name')),
  filtering: l =>
    l.path('users').to(
      l.some(),
      l.filtering(user => !user.age),
    ),
  'all, first and slice': l => l.path('users').to(l.or(l.all().to(l.path('age')), l.slice(1).to(l.first()))),
  descendants: l => l.parsePath('**.name'),
  recursive: l => l.recursive(self => l.or(l.path('age'), l.star().to(self))),
  'alongside and and': l =>
    l.path('users', 0).to(l.alongside(l.path('age'), l.and(l.path('name'), l.own('name')))),
  pick: l => l.pick({ first: l.path('users', 0, 'name') }),
  required: l => l.required(l.path('users', 2)),
  'iso and checked': l => l.path('users', 0, 'age').to(l.checked(positive), l.iso(String, Number)),
  custom: l =>
    l.custom({ name: 'size', get: data => data.users.length, set: (data, size) => ({ ...data, size }) }),
  pointer: l => l.pointer('/users/-'),
  jsonPath: l => l.jsonPath('$.users[?@.age > 1].name'),
  compile: l => l.compile(l.parsePath('users.*.name')),
}

const USES = {
  ...Object.fromEntries(
    ['get', 'getAll', 'view', 'exists', 'locate', 'remove', 'pop', 'keep'].map(verb => [
      verb,
      (l, lens) => l[verb](DATA, lens),
    ]),
  ),
  set: (l, lens) => l.set(DATA, lens, 7),
  forceSet: (l, lens) => l.forceSet(DATA, lens, 7),
  over: (l, lens) => l.over(DATA, lens, value => [value]),
  forceOver: (l, lens) => l.forceOver(DATA, lens, value => [value], 0),
  getAndUpdate: (l, lens, maker) => l.getAndUpdate(DATA, lens, () => maker.REMOVE),
  censor: (l, lens) => l.censor(DATA, [lens]),
  move: (l, lens) => l.move(DATA, lens, l.path('moved')),
  remap: (l, lens) => l.remap(DATA, [[lens, l.path('moved')]]),
  print: (l, lens) => [l.isLens(lens), String(lens)],
}

const WRAPPINGS = {
  'as it is': (_l, lens) => lens,
  concat: (l, lens) => l.concat(l.matching(l._), lens, l.filtering(Boolean)),
  to: (l, lens) => lens.to(l.matching(l._)),
  or: (l, lens) => l.or(l.path('nowhere', 'x'), lens),
  alongside: (l, lens) => l.alongside(lens, l.path('byId')),
  and: (l, lens) => l.and(lens, lens),
  pick: (l, lens) => l.pick({ field: lens }).to(l.path('field')),
  required: (l, lens) => l.required(lens),
  recursive: (l, lens) => l.recursive(() => lens),
  compile: (l, lens) => l.compile(lens),
}

function outcomes(maker, user, make, wrap) {
  const attempt = use => {
    try {
      return use(user, wrap(user, make(maker)), maker)
    } catch (error) {
      return { message: error.message, isPathError: error instanceof user.PathError, at: error.at }
    }
  }
  return Object.entries(USES).map(([name, use]) => [name, attempt(use)])
}

test('the two copies share no code', () => {
  const [ours, theirs] = copies()
  expect(ours.PathError).not.toBe(theirs.PathError)
  expect(ours.get(DATA, LENSES.matching(theirs))).toEqual(['Ada'])
})

describe.each(Object.entries(WRAPPINGS))("another copy's lens, %s", (_wrapping, wrap) => {
  test.each(Object.entries(LENSES))('%s', (_name, make) => {
    const [ours, theirs] = copies()
    expect(outcomes(theirs, ours, make, wrap)).toEqual(outcomes(ours, ours, make, wrap))
  })
})

test("another copy's COPY, REMOVE and skip mean the same", () => {
  const [ours, theirs] = copies()
  class Box {
    [theirs.COPY]() {
      return Object.assign(new Box(), { isCopy: true })
    }
  }
  expect(ours.set(new Box(), ours.path('a'), 1)).toMatchObject({ isCopy: true, a: 1 })
  const visit = (value, [key]) => (key === 'a' ? theirs.REMOVE : key === 'b' ? theirs.skip([value]) : value)
  expect(ours.traverse({ a: 1, b: 2 }, visit)).toEqual({ b: [2] })
})
