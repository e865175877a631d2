import { createServer, createServerModuleRunner, resolveConfig } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { outcomeLog } from './outcomes.js'
import { createProject, lensModule, linkPackage, reader, reassignedLens } from './project.js'
import { viteConfig } from './tools/vite.js'

async function serve(project) {
  const server = await createServer({
    ...viteConfig(project, { strict: true }),
    ssr: { external: ['lensmith'] },
    server: { host: '127.0.0.1', port: 0 },
  })
  onTestFinished(() => server.close())
  await server.listen()
  return { server, origin: `127.0.0.1:${server.httpServer.address().port}` }
}

/** The kinds of message that a page would get over the hot-update socket. */
function followMessages(server, log) {
  const { hot } = server.environments.client
  const send = hot.send.bind(hot)
  hot.send = message => {
    log.add({ result: message.updates?.map(update => update.path).toSorted() ?? message.type })
    send(message)
  }
}

const selfAccepting = (name, from) => `${reader(name, from)}import.meta.hot.accept()\n`

test('a hot update gives the browser new code for each module compiled from the lens', async () => {
  const project = createProject({
    'src/direct.ts': selfAccepting('city', './lenses/city.js'),
    'src/barrel.ts': selfAccepting('place', './lenses/index.js'),
  })
  const { server, origin } = await serve(project)
  const page = path => fetch(`http://${origin}${path}`).then(response => response.text())
  const pages = () => Promise.all(['/src/barrel.ts', '/src/direct.ts'].map(page))
  for (const code of await pages()) expect(code).toContain('function get_user_city(')
  await Promise.all(['index', 'places', 'city'].map(name => page(`/src/lenses/${name}.ts`)))

  const log = outcomeLog(project)
  followMessages(server, log)
  await log.after({ 'src/lenses/city.ts': lensModule('city', 'country') }, [
    '/src/barrel.ts',
    '/src/direct.ts',
  ])
  for (const code of await pages()) expect(code).toContain('function get_user_country(')
})

test('a compiled module runs again even if a barrel on the way accepts the update', async () => {
  const project = createProject({
    'src/lenses/index.ts': "export * from './places.js'\nimport.meta.hot.accept()\n",
    'src/main.ts': `import read from './barrel.js'
globalThis.showResult(read({ user: { city: 'Oslo', country: 'Norway' } }))
import.meta.hot.accept()`,
  })
  const { server } = await serve(project)
  const log = outcomeLog(project)
  globalThis.showResult = result => log.add({ result })
  const runner = createServerModuleRunner(server.environments.ssr, { hmr: { logger: false } })
  onTestFinished(() => runner.close())
  await runner.import('/src/main.ts')
  await log.after({}, 'Oslo')
  await log.after({ 'src/lenses/city.ts': lensModule('city', 'country') }, 'Norway')
})

test('mending a lens reloads a page that showed a strict error', async () => {
  const project = createProject({ 'src/lenses/name.ts': reassignedLens('name') })
  const { server, origin } = await serve(project)
  await fetch(`http://${origin}/src/main.ts`)
  expect((await fetch(`http://${origin}/src/direct.ts`)).status).toBe(500)
  const log = outcomeLog(project)
  followMessages(server, log)
  await log.after({ 'src/lenses/name.ts': lensModule('name', 'name') }, 'full-reload')
  expect((await fetch(`http://${origin}/src/direct.ts`)).status).toBe(200)
})

test('an installed package is pre-bundled with its helpers, so that the page is not reloaded', async () => {
  const project = createProject(
    { 'index.html': '<script type="module" src="/src/write.ts"></script>' },
    { copied: true },
  )
  linkPackage(project.path('node_modules'), 'ts-morph')
  const { depsOptimizer } = (await serve(project)).server.environments.client
  await depsOptimizer.scanProcessing
  const { optimized, discovered } = depsOptimizer.metadata
  expect(Object.keys({ ...optimized, ...discovered }).toSorted()).toEqual(['lensmith', 'lensmith/internal'])
  await Promise.all(Object.values(discovered).map(({ processing }) => processing))
})

test('so it is in every environment that pre-bundles lensmith, and in no other', async () => {
  const project = createProject({}, { copied: true })
  const { environments } = await resolveConfig(
    {
      ...viteConfig(project, {}),
      environments: {
        edge: { optimizeDeps: { noDiscovery: false } },
        listed: { optimizeDeps: { include: ['lensmith'] } },
        excluded: { optimizeDeps: { noDiscovery: false, exclude: ['lensmith'] } },
      },
    },
    'serve',
  )
  const names = Object.keys(environments).filter(name =>
    environments[name].optimizeDeps.include.includes('lensmith/internal'),
  )
  expect(names.toSorted()).toEqual(['client', 'edge', 'listed'])
})

test('?raw gives the source as written', async () => {
  const { server } = await serve(createProject())
  expect((await server.ssrLoadModule('/src/direct.ts?raw')).default).toBe(reader('name', './lenses/name.js'))
})
