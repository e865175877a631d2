import { chmodSync, existsSync, readFileSync, realpathSync, statSync, symlinkSync } from 'node:fs'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { build, contentsOf, node } from './adapters/command.js'
import { createProject, lensModule } from './adapters/project.js'

const MAIN = `import { get } from 'lensmith'
import { name } from './lenses/name.js'
console.log(get({ user: { name: 'Ada' } }, name))
`
const DYNAMIC = "import { get } from 'lensmith'\nexport const read = (data, lens) =>\n  get(data, lens)\n"

const withDist = files =>
  createProject({ 'dist/main.js': MAIN, 'dist/lenses/name.js': lensModule('name', 'name'), ...files })

test('compiles the scripts, copies the rest, and leaves the input alone', () => {
  const project = withDist({
    'dist/logo.png': Buffer.from([0xff, 0, 0xfe]),
    'dist/main.d.ts': DYNAMIC,
    'dist/node_modules/other/index.js': DYNAMIC,
  })
  chmodSync(project.path('dist/main.js'), 0o755)
  symlinkSync(project.path('dist/main.js'), project.path('dist/link.js'))
  const before = contentsOf(project.path('dist'))
  expect(build(project)).toMatchObject({ status: 0, stdout: '1 of 1 site compiled into build\n', stderr: '' })

  const compiled = expect.stringContaining('function get_user_name(')
  expect(contentsOf(project.path('dist'))).toEqual(before)
  expect(contentsOf(project.path('build'))).toMatchObject({
    ...before,
    'main.js': compiled,
    'link.js': compiled,
  })
  expect(realpathSync(project.path('build/link.js'))).toBe(project.path('build/main.js'))
  expect(statSync(project.path('build/main.js')).mode & 0o111).toBe(0o111)
  expect(node(project, 'build/main.js').stdout).toBe('Ada\n')
})

test('removes what an earlier run wrote, and nothing else', () => {
  const project = withDist({ 'dist/old/a.js': '', 'dist/edited.js': '', 'build/notes.txt': 'mine' })
  build(project)
  project.write({ 'dist/old/a.js': null, 'dist/edited.js': null, 'build/edited.js': 'mine now' })
  expect(build(project).status).toBe(0)
  expect(existsSync(project.path('build/old/a.js'))).toBe(false)
  expect(contentsOf(project.path('build'))).toMatchObject({ 'notes.txt': 'mine', 'edited.js': 'mine now' })
})

test('replaces no file that it did not write, and follows no link back into the input', () => {
  const project = withDist({ 'build/main.js': 'mine' })
  expect(build(project)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/main\.js: .* did not write/),
  })
  expect(contentsOf(project.path('build'))).toEqual({ 'main.js': 'mine' })

  project.write({ 'build/main.js': null })
  symlinkSync(project.path('dist/lenses'), project.path('build/lenses'))
  expect(build(project)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/lenses: .* did not write/),
  })
})

test('--strict names the site and writes nothing', () => {
  const project = withDist({ 'dist/read.js': DYNAMIC })
  const stderr = expect.stringMatching(/^dist\/read\.js:3:3 {2}get {2}not compiled\n[^]*nothing was written/)
  expect(build(project, 'dist', '--out', 'build', '--strict')).toMatchObject({ status: 1, stderr })
  expect(existsSync(project.path('build'))).toBe(false)
})

test.each(['inline', 'external'])('an %s map still leads to the source from a deeper folder', sourcemap => {
  const sources = {
    main: `import { over, path } from 'lensmith'\nimport { fail } from './fail.js'\ntype A = {\n}\nover({ a: 1 }, path('a'), fail)\n`,
    fail: 'type A = {\n}\nexport function fail() {\n  throw new Error()\n}\n',
  }
  const project = createProject()
  for (const [name, source] of Object.entries(sources)) {
    const { code, map } = transformSync(source, { loader: 'ts', sourcemap, sourcefile: `../src/${name}.ts` })
    const comment = map ? `//# sourceMappingURL=${name}.js.map` : ''
    project.write({ [`dist/${name}.js`]: code + comment, [`dist/${name}.js.map`]: map })
  }
  build(project, 'dist', '--out', 'deep/build')
  const { stderr } = node(project, '--enable-source-maps', 'deep/build/main.js')
  const frames = stderr.match(/(?<=^ +at .*)\/\S+\.[jt]s:\d+/gm)
  expect(frames).toEqual(['src/fail.ts:4', 'src/main.ts:5', 'src/main.ts:5'].map(project.path))
})

test('a map whose source is a path and no URL keeps leading there', () => {
  const map = { version: 3, sources: ['../c#/100%.ts'], names: [], mappings: 'AAAA' }
  const project = withDist({
    'dist/main.js': `${MAIN}//# sourceMappingURL=main.js.map`,
    'dist/main.js.map': JSON.stringify(map),
  })
  expect(build(project).status).toBe(0)
  const { sources } = JSON.parse(readFileSync(project.path('build/main.js.map'), 'utf8'))
  expect(sources.map(decodeURIComponent)).toEqual(map.sources)
})

test.each([
  [['dist'], /^Usage:/],
  [['dist', 'src', '--out', 'build'], /^Usage:/],
  [['nowhere', '--out', 'build'], /nowhere: no such folder/],
  [['dist', '--out', 'package.json'], /package\.json: not a folder/],
  [['dist', '--out', './dist/'], /overlaps/],
  [['dist', '--out', 'link/new/deeper'], /overlaps/],
  [['dist', '--out', '.'], /overlaps/],
])('%j exits with 2 and says why', (words, message) => {
  const project = withDist()
  symlinkSync(project.path('dist'), project.path('link'))
  expect(build(project, ...words)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})
