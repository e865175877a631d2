// What `lensmith build` does to a folder that has something in it already.
import { createHash } from 'node:crypto'
import { chmodSync, cpSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { BIN, build, contentsOf, node } from './command.js'
import { createProject } from './project.js'

const RECORD = '.lensmith-build.json'

function built(files) {
  const project = createProject({ 'dist/main.js': 'first', 'dist/stale.js': 'stale', ...files })
  expect(build(project).status).toBe(0)
  // A run that went ahead would show.
  project.write({ 'dist/stale.js': null, 'dist/added.js': 'added' })
  return project
}

const stateOf = folder => [readdirSync(folder, { recursive: true }).sort(), contentsOf(folder)]

function expectRefusal(project, message, ...words) {
  const before = stateOf(project.path('build'))
  const { status, stderr } = build(project, ...words)
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)])
  expect(stderr).toMatch(/--out\b.*\nNothing was changed\.\n$/)
  expect(stateOf(project.path('build'))).toEqual(before)
}

const remove = (project, path) => rmSync(project.path(path), { recursive: true })

describe('refuses, and changes nothing, for', () => {
  test.each(['first', 'second'])('an output file that was edited, when the input says %s', text => {
    const project = built()
    project.write({ 'build/main.js': 'mended by hand', 'dist/main.js': text })
    expectRefusal(project, /build\/main\.js: this has been changed since/)
    project.write({ 'build/main.js': null })
    expect(build(project).status).toBe(0)
    expect(contentsOf(project.path('build'))).toMatchObject({ 'main.js': text })
  })

  test("a file of the user's that equals the input's", () => {
    const project = built()
    project.write({ 'build/config.json': '{}', 'dist/config.json': '{}' })
    expectRefusal(project, /config\.json: lensmith build did not write this/)
  })

  test("another input's output", () => {
    const project = built({ 'worker/main.js': 'first' })
    expectRefusal(project, /build: this holds the output of dist/, 'worker', '--out', 'build')
  })

  test.each([
    ['its own place', 'dist/main.js', '../build/main.js'],
    ['its own place, where nothing is yet', 'dist/new.js', '../build/new.js'],
    ['a file that would be deleted', 'dist/new.js', '../build/stale.js'],
    ['its own folder', 'dist/data', '../build/data'],
    ['its own place, through another link', 'dist/main.js', '../hop.js'],
  ])('a link in the input to %s', (_case, link, target) => {
    const project = built({ 'dist/data/a.txt': 'a' })
    symlinkSync('build/main.js', project.path('hop.js'))
    rmSync(project.path(link), { recursive: true, force: true })
    symlinkSync(target, project.path(link))
    expectRefusal(project, /this links to build/)
  })

  test.each([
    ['a file of the user', 'build/data/deep/mine.txt', /mine\.txt: lensmith build did not write/],
    ['an edited file', 'build/data/deep/a.txt', /a\.txt: this has been changed/],
  ])('a folder in the way that holds %s', (_case, file, message) => {
    const project = built({ 'dist/data/deep/a.txt': 'a' })
    remove(project, 'dist/data')
    project.write({ 'dist/data': 'a file now', [file]: 'mine' })
    expectRefusal(project, message)
  })

  test('an edited file where a folder is to be', () => {
    const project = built({ 'dist/data': 'a file' })
    project.write({ 'dist/data': null, 'dist/data/a.txt': 'a', 'build/data': 'mine' })
    expectRefusal(project, /data: this has been changed/)
  })
})

test("a link to a folder of the user's in the output is kept", () => {
  const project = built({ 'build/uploads/a.txt': 'mine' })
  symlinkSync('../build/uploads', project.path('dist/files'))
  expect(build(project).status).toBe(0)
  expect(statSync(project.path('build/files/a.txt')).size).toBe(4)
})

test("a folder of the user's is filled, but neither deleted nor given another mode", () => {
  const project = createProject({ 'dist/main.js': '', 'dist/logs/a.txt': '' })
  mkdirSync(project.path('build/logs'), { recursive: true, mode: 0o700 })
  build(project)
  expect(contentsOf(project.path('build/logs'))).toEqual({ 'a.txt': '' })
  remove(project, 'dist/logs')
  build(project)
  expect(statSync(project.path('build/logs')).mode & 0o777).toBe(0o700)
})

test('folders have the modes of the input, from run to run', () => {
  const project = createProject({ 'dist/keys/a.txt': 'a' })
  const modeOf = path => statSync(project.path(path)).mode & 0o7777
  chmodSync(project.path('dist'), 0o700)
  for (const mode of [0o700, 0o555, 0o2775]) {
    project.write({ 'dist/keys/a.txt': String(mode) })
    chmodSync(project.path('dist/keys'), mode)
    expect(build(project).status).toBe(0)
    expect([modeOf('build'), modeOf('build/keys')]).toEqual([0o700, mode])
    expect(contentsOf(project.path('build/keys'))).toEqual({ 'a.txt': String(mode) })
  }
})

test('the two folders can be moved together', () => {
  const project = built()
  mkdirSync(project.path('app'))
  for (const folder of ['dist', 'build']) renameSync(project.path(folder), project.path(`app/${folder}`))
  expect(build(project, 'app/dist', '--out', 'app/build').status).toBe(0)
})

describe('the output of 0.2', () => {
  function builtBefore() {
    const digest = text => createHash('sha256').update(text).digest('base64url')
    const written = { 'main.js': digest('first'), old: 'folder', 'old/a.js': digest('a') }
    const output = { 'main.js': 'first', 'old/a.js': 'a', [RECORD]: JSON.stringify({ written }) }
    const files = Object.entries(output).map(([name, text]) => [`build/${name}`, text])
    return createProject({ ...Object.fromEntries(files), 'dist/main.js': 'second', 'worker/run.js': '' })
  }

  test('is brought up to date', () => {
    const project = builtBefore()
    expect(build(project).status).toBe(0)
    expect(stateOf(project.path('build'))).toMatchObject([[RECORD, 'main.js'], { 'main.js': 'second' }])
  })

  test('is not given up for an input that has none of its files', () => {
    expectRefusal(builtBefore(), /the output of another folder/, 'worker', '--out', 'build')
  })
})

test('a run that is killed at any step is put right by the next, whatever the input is by then', () => {
  const KILL = `import fs from 'node:fs'
    import { syncBuiltinESMExports } from 'node:module'
    let left = Number(new URL(import.meta.url).searchParams.get('after'))
    for (const name of ['chmodSync', 'mkdirSync', 'renameSync', 'rmdirSync', 'symlinkSync', 'writeFileSync']) {
      const real = fs[name]
      fs[name] = (...args) => {
        if (left-- > 0) return real(...args)
        if (name === 'writeFileSync') real(args[0], args[1].slice(0, 2))
        process.kill(process.pid, 'SIGKILL')
      }
    }
    syncBuiltinESMExports()`
  const project = createProject({ 'kill.js': KILL, 'build/mine.txt': 'mine' })
  const versions = [
    { 'main.js': 'first', 'a/b.js': 'first', c: 'first' },
    { 'main.js': 'second', a: 'second', 'c/d.js': 'second' },
    { 'main.js': 'third', c: 'third' },
  ]
  function setInput(files) {
    rmSync(project.path('dist'), { recursive: true, force: true })
    for (const [name, text] of Object.entries(files)) project.write({ [`dist/${name}`]: text })
  }
  setInput(versions[0])
  build(project)
  renameSync(project.path('build'), project.path('start'))

  let steps = 0
  for (let isKilled = true; isKilled; steps++) {
    cpSync(project.path('start'), project.path('build'), { recursive: true })
    setInput(versions[1])
    const run = node(project, '--import', `./kill.js?after=${steps}`, BIN, 'build', 'dist', '--out', 'build')
    isKilled = run.signal === 'SIGKILL'
    setInput(versions[2])
    expect(build(project)).toMatchObject({ status: 0, stderr: '' })
    expect(stateOf(project.path('build'))).toMatchObject([
      [RECORD, 'c', 'main.js', 'mine.txt'],
      { ...versions[2], 'mine.txt': 'mine' },
    ])
    remove(project, 'build')
  }
  expect(steps).toBeGreaterThan(10)
})
