import { symlinkSync } from 'node:fs'
import { expect, test } from 'vitest'
import manifest from '../package.json' with { type: 'json' }
import { lensmith } from './adapters/command.js'
import { createProject } from './adapters/project.js'

const DYNAMIC = "import { get } from 'lensmith'\nexport const read = (data, lens) =>\n  get(data, lens)\n"

test('lists each site of a folder, with the reason for those left to the runtime', () => {
  const project = createProject({
    'src/alias.ts': DYNAMIC,
    'src/node_modules/other/index.js': DYNAMIC,
    'src/.cache/old.js': DYNAMIC,
  })
  const { stdout, stderr, status } = lensmith(project, 'explain', 'src', './src/direct.ts')
  expect([stderr, status]).toEqual(['', 0])
  expect(stdout.split('\n')).toEqual([
    'src/alias.ts:3:3  get  not compiled',
    '  3 |   get(data, lens)',
    '    |   ^',
    expect.stringMatching(/`lens` is a parameter\. Call the verb where/),
    'src/barrel.ts:3:43  get  compiled',
    'src/direct.ts:3:43  get  compiled',
    'src/paths.ts:3:43  get  compiled',
    'src/write.ts:3:40  over  compiled',
    '4 of 5 sites compiled',
    '',
  ])
})

test('--code shows the output, and --json serves tools', () => {
  const project = createProject()
  expect(lensmith(project, 'explain', '--code', 'src/direct.ts').stdout).toContain('function get_user_name(')
  const code = expect.stringContaining('function get_user_name(')
  expect(JSON.parse(lensmith(project, 'explain', '--json', '--code', 'src/direct.ts').stdout)).toEqual([
    { file: 'src/direct.ts', line: 3, column: 43, verb: 'get', compiled: true, code },
  ])
})

test.each([
  ['a site left to the runtime', DYNAMIC, 1, /not compiled\n/],
  ['an allowed one', DYNAMIC.replace('  get', '  // lensmith-runtime\n  get'), 0, /allowed by/],
  ['a syntax error', `${DYNAMIC}const = 1`, 1, /a\.js: has a syntax error/],
])('--strict with %s', (_case, source, expected, message) => {
  const { stdout, stderr, status } = lensmith(
    createProject({ 'a.js': source }),
    'explain',
    '--strict',
    'a.js',
  )
  expect([status, stdout + stderr]).toEqual([expected, expect.stringMatching(message)])
})

test('reads a linked file from where it really is, and counts no column for a byte order mark', () => {
  const project = createProject({
    'app/a.js': "\ufeffimport { get, path } from 'lensmith'; get({}, path())\r\n",
  })
  symlinkSync(project.path('src/direct.ts'), project.path('app/link.ts'))
  symlinkSync(project.path('app'), project.path('app/loop'))
  expect(lensmith(project, 'explain', 'app').stdout).toBe(
    'app/a.js:1:39  get  compiled\napp/link.ts:3:43  get  compiled\n2 of 2 sites compiled\n',
  )
})

test.each([
  [[], /^Usage:/],
  [['explain'], /^Usage:/],
  [['compile', 'src'], /^Usage:/],
  [['explain', '--stict', 'src'], /^lensmith: Unknown option '--stict'/],
  [['explain', 'nowhere'], /^lensmith: nowhere: no such file or folder\n$/],
  [['explain', 'package.json'], /^lensmith: package.json: not a JavaScript or TypeScript file\n$/],
  [['explain', 'notes'], /^lensmith: notes: no JavaScript or TypeScript files there\n$/],
  [['explain', 'wide.js'], /^lensmith: wide.js: not UTF-8 text/],
])('%j exits with 2 and says why', (words, message) => {
  const project = createProject({ 'notes/a.md': '', 'wide.js': Buffer.from(`\ufeff${DYNAMIC}`, 'utf16le') })
  const { stdout, stderr, status } = lensmith(project, ...words)
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)])
})

test('--help needs no ts-morph, and explain says in one line to install it', () => {
  const project = createProject({}, { copied: true })
  expect(lensmith(project, '--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage:/) })
  expect(lensmith(project, 'explain', 'src')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^.*npm install --save-dev ts-morph\n$/),
  })
})

test.each(['--version', '-v'])('%s prints the version, and needs no ts-morph', flag => {
  const project = createProject({}, { copied: true })
  expect(lensmith(project, flag)).toMatchObject({ status: 0, stdout: `${manifest.version}\n`, stderr: '' })
})
