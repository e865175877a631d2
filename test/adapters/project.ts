// The one fixture that every tool builds, in a folder of its own outside the checkout.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }

export const checkout = fileURLToPath(new URL('../..', import.meta.url))

export const lensModule = (name, key) =>
  `import { path } from 'lensmith'\nexport const ${name} = path('user', '${key}')\n`

/** One whose lens the compiler cannot be sure of. */
export const reassignedLens = name =>
  `${lensModule(name, 'city').replace('const', 'let')}${name} = path('user', 'name')\n`

export const reader = (name, from) => `import { get } from 'lensmith'
import { ${name} } from '${from}'
export default (data: object): unknown => get(data, ${name})
`

const FILES = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@lenses/*": ["./src/lenses/*"] } } }',
  'src/lenses/name.ts': lensModule('name', 'name'),
  'src/lenses/city.ts': lensModule('city', 'city'),
  'src/lenses/index.ts': "export * from './places.js'\n",
  'src/lenses/places.ts': "export { city as place } from './city.js'\n",
  'src/lenses/scores.ts': `import { filtering, path, star } from 'lensmith'
const least: number = 2
export default path('user', 'scores').to(star(), filtering((score: number) => score >= least))
`,
  'src/direct.ts': reader('name', './lenses/name.js'),
  'src/barrel.ts': reader('place', './lenses/index.js'),
  'src/paths.ts': reader('name', '@lenses/name'),
  'src/alias.ts': reader('city', 'aliased'),
  'src/write.ts': `import { over } from 'lensmith'
import highScores from './lenses/scores'
export default (data: any): unknown => over(data, highScores, score => score * 10).user.scores
`,
  'src/main.ts': `import alias from './alias.js'
import barrel from './barrel.js'
import direct from './direct.js'
import paths from './paths.js'
import write from './write.js'
const data = { user: { name: 'Ada', nick: 'ada1', city: 'Oslo', country: 'Norway', scores: [1, 2] } }
export const result = { direct: direct(data), barrel: barrel(data), paths: paths(data), alias: alias(data), write: write(data) }
`,
}

export const RESULT = { direct: 'Ada', barrel: 'Oslo', paths: 'Ada', alias: 'Oslo', write: [1, 20] }

/** As a package manager would lay it out, but for the optional ts-morph. */
export function copyPackage(modules) {
  for (const part of ['package.json', ...manifest.files])
    cpSync(join(checkout, part), join(modules, 'lensmith', part), { recursive: true })
  for (const name of Object.keys(manifest.dependencies)) linkPackage(modules, name)
}

export function linkPackage(modules, name, target = join(checkout, 'node_modules', name)) {
  mkdirSync(dirname(join(modules, name)), { recursive: true })
  symlinkSync(realpathSync(target), join(modules, name), 'junction')
}

/** The folder is removed when the test ends. `copied` gives it a copy of the package in place of a link. */
export function createProject(files = {}, { copied = false } = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'lensmith-')))
  onTestFinished(() => rm(root, { recursive: true, force: true, maxRetries: 5 }))
  const path = file => join(root, file)
  const write = changes => {
    for (const [file, text] of Object.entries(changes)) {
      mkdirSync(dirname(path(file)), { recursive: true })
      if (text === null) rmSync(path(file), { force: true })
      else writeFileSync(path(file), text)
    }
  }
  write({ ...FILES, ...files })
  if (copied) copyPackage(path('node_modules'))
  else linkPackage(path('node_modules'), 'lensmith', checkout)
  return {
    root,
    path,
    write,
    require: createRequire(path('package.json')),
    entry: path('src/main.ts'),
    outfile: path('out/main.mjs'),
    alias: { aliased: path('src/lenses/city.ts') },
  }
}
