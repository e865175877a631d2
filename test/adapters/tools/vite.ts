import { build, createServer } from 'vite'
import { failure, failureOf, runBundle } from '../outcomes.js'
import { untilClosed, vitePlugin } from './rollup.js'

export function viteConfig(project, options) {
  return {
    root: project.root,
    configFile: false,
    logLevel: 'silent',
    resolve: { alias: project.alias, tsconfigPaths: true },
    plugins: [vitePlugin(project, options)],
  }
}

function buildLibrary(project, options, watch = null) {
  const lib = { entry: project.entry, formats: ['es'], fileName: () => 'main.mjs' }
  return build({ ...viteConfig(project, options), build: { lib, outDir: 'out', sourcemap: true, watch } })
}

export const viteBuild = {
  name: 'Vite build',
  syntaxError: /Unexpected token/,
  run: (project, options) => buildLibrary(project, options).then(() => runBundle(project), failureOf),
  watch: async (project, options, onOutcome) =>
    untilClosed(project, await buildLibrary(project, options, {}), onOutcome),
}

function serve(project, options, server, ...plugins) {
  const config = viteConfig(project, options)
  return createServer({
    ...config,
    plugins: [...config.plugins, ...plugins],
    optimizeDeps: { noDiscovery: true },
    ssr: { external: ['lensmith'] },
    server: { middlewareMode: true, ws: false, ...server },
  })
}

function load(server) {
  return server.ssrLoadModule('/src/main.ts', { fixStacktrace: true }).then(
    ({ result }) => ({ result }),
    error => (error.plugin ? failureOf(error) : failure(error.stack)),
  )
}

export const viteDev = {
  name: 'Vite dev server',
  syntaxError: /Unexpected token/,
  async run(project, options) {
    const server = await serve(project, options, { watch: null })
    return load(server).finally(() => server.close())
  },
  async watch(project, options, onOutcome) {
    // Without hot updates, so that the module graph alone has to keep the code fresh.
    const reload = () => void setImmediate(() => load(server).then(onOutcome))
    const server = await serve(project, options, { hmr: false }, { name: 'reload', watchChange: reload })
    reload()
    return () => server.close()
  },
}
