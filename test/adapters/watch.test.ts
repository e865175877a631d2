// A compiled module holds a copy of its lenses, so every tool must compile it again when one of them changes.
import { expect, test } from 'vitest'
import { outcomeLog } from './outcomes.js'
import { createProject, lensModule, reassignedLens, RESULT } from './project.js'
import { TOOLS } from './tools/index.js'
import { rollup } from './tools/rollup.js'
import { vitest, vitestProject } from './tools/vitest.js'
import { rspackBefore, webpackBefore } from './tools/webpack.js'

const NICK = { ...RESULT, direct: 'ada1', paths: 'ada1' }

/** Each edit, with the result or the error that it leads to. */
const EDITS = [
  [{}, RESULT],
  [{ 'src/lenses/name.ts': lensModule('name', 'nick') }, NICK],
  [{ 'src/lenses/city.ts': lensModule('city', 'country') }, { ...NICK, barrel: 'Norway', alias: 'Norway' }],
  [
    {
      'src/lenses/home.ts': lensModule('home', 'city'),
      'src/lenses/places.ts': "export { home as place } from './home.js'\n",
    },
    { ...NICK, alias: 'Norway' },
  ],
  [{ 'src/lenses/home.ts': reassignedLens('home') }, /left to the runtime/],
  [{ 'src/lenses/home.ts': lensModule('home', 'name') }, { ...NICK, barrel: 'Ada', alias: 'Norway' }],
]

test.each([...TOOLS, vitestProject].map(tool => [tool.name, tool]))(
  '%s follows each edit in watch mode',
  async (_name, tool) => {
    const project = createProject()
    const log = outcomeLog(project)
    const stop = await tool.watch(project, { strict: true }, log.add)
    try {
      for (const [changes, expected] of EDITS) await log.after(changes, expected)
    } finally {
      await stop()
    }
  },
)

test.each([
  ["Rollup's cache option", rollup, () => ({ cache: { modules: [] } })],
  [
    "webpack's cache on disk",
    webpackBefore,
    project => ({ cache: { type: 'filesystem', cacheDirectory: project.path('cache') } }),
  ],
  [
    "Rspack's cache on disk",
    rspackBefore,
    project => ({
      cache: { type: 'persistent', storage: { type: 'filesystem', directory: project.path('cache') } },
    }),
  ],
  [
    "Vitest's cache on disk",
    vitest,
    project => ({ experimental: { fsModuleCache: true, fsModuleCachePath: project.path('cache') } }),
  ],
])('%s keeps no stale code', async (_name, tool, cacheIn) => {
  const project = createProject({
    'src/lenses/places.ts': null,
    'src/lenses/places/index.ts': lensModule('place', 'city'),
    'src/lenses/index.ts': "export * from './places'\n",
  })
  const cache = cacheIn(project)
  const run = () => tool.run(project, { strict: true }, cache)
  expect(await run()).toEqual({ result: RESULT })
  project.write({ 'src/lenses/name.ts': lensModule('name', 'nick') })
  expect(await run()).toEqual({ result: NICK })
  // No file that was read changes: a new one wins the import.
  project.write({ 'src/lenses/places.ts': lensModule('place', 'country') })
  expect(await run()).toEqual({ result: { ...NICK, barrel: 'Norway' } })
})
