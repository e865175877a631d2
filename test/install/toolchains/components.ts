import { describe, expect, test } from 'vitest'
import { program } from './program.js'
import { folderWith, NODES } from './workspace.js'

const COMMON = {
  'src/lenses/user.ts': program()['src/lenses/user.ts'],
  'src/probe.ts': `export const data: any = { user: { name: 'Ada', zip: '0150', scores: [1, 2] } }
export const probe = (value: any) => value + (/\\bover_user/.test(new Error().stack!) ? '!' : '?')`,
}

const VUE = {
  plugin: "import framework from '@vitejs/plugin-vue'",
  file: 'src/App.vue',
  sites: 7,
  files: {
    'src/main.ts': `import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import App from './App.vue'
export const html = await renderToString(createSSRApp(App))`,
    'src/App.vue': `<template>
  <p>{{ name }}</p>
  <p>{{ over(data, zip, probe).user.zip }}</p>
  <p v-for="i in 2">{{ over(data, path('user', 'scores', i - 1), probe).user.scores[i - 1] }}</p>
  <p v-text="over(data, path('user', key), value => probe(value)).user.name" />
  <p @click="count++; get(data, zip)">{{ count }}</p>
  <!-- lensmith-runtime -->
  <p v-for="lens in [zip]">{{ get(data, lens) }}</p>
</template>
<script setup lang="ts">
import { get, over, path } from 'lensmith'
import { ref } from 'vue'
import { zip } from './lenses/user'
import { data, probe } from './probe'
const key = ref<string>('name')
const count = ref(get(data, path('</scr' + 'ipt>'), 0))
const name: string = over(data, path('user', 'name'), probe).user.name
</script>
<style scoped>p { color: red }</style>`,
  },
  text: 'Ada! 0150! 1! 2! Ada! 0 0150',
}

const SVELTE = {
  plugin: "import { svelte as framework } from '@sveltejs/vite-plugin-svelte'",
  file: 'src/App.svelte',
  sites: 8,
  files: {
    'src/main.ts': `import { render } from 'svelte/server'
import App from './App.svelte'
export const html = render(App).body`,
    'src/state.svelte.ts': `import { over, path } from 'lensmith'
import { data, probe } from './probe'
let state = $state(data)
export const rename = (key: string) => (state = over(state, path('user', key), probe)).user[key]`,
    'src/App.svelte': `<script lang="ts">
  import { get, over, path, set } from 'lensmith'
  import { readable } from 'svelte/store'
  import { zip } from './lenses/user'
  import { data, probe } from './probe'
  import { rename } from './state.svelte'
  const key = readable('name')
  let state = $state(data)
  const name: string = $derived(over(state, path('user', 'name'), probe).user.name)
</script>
<p>{name}</p>
<p>{over(data, zip, probe).user.zip}</p>
{#each [0, 1] as i (i)}
  {@const next = over(data, path('user', 'scores', i), probe)}
  <p>{next.user.scores[i]}</p>
{/each}
<p>{over(data, path('user', $key), probe).user.name}</p>
<button onclick={() => (state = set(state, zip, '5003'))} title="a {get(data, path('<\\/script>'))}">{rename('zip')}</button>
{#each [zip] as lens}
  <!-- lensmith-runtime -->
  <p>{get(data, lens)}</p>
{/each}
<style>p { color: red }</style>`,
  },
  text: 'Ada! 0150! 1! 2! Ada! 0150! 0150',
}

/** Builds for a server and for a browser, then serves, edits the lens and serves again. */
const driver = ({ plugin, file }, order) => `${plugin}
import { readFileSync, writeFileSync } from 'node:fs'
import lensmith from 'lensmith/vite'
import { build, createServer } from 'vite'

const textOf = ({ html }) => html.replace(/(<.*?>|\\s)+/g, ' ').trim()
let sites = []
const config = () => {
  sites = []
  const ours = lensmith({ strict: true, report: found => sites.push(...found) })
  return { configFile: false, logLevel: 'warn', plugins: ${order} }
}
const outcome = {}

const server = await createServer({ ...config(), optimizeDeps: { noDiscovery: true }, server: { middlewareMode: true, ws: false, watch: null } })
const load = async () => textOf(await server.ssrLoadModule('/src/main.ts'))
outcome.dev = await load()
outcome.devSites = sites.length
outcome.client = (await server.transformRequest('/${file}')).code
const lenses = process.cwd() + '/src/lenses/user.ts'
const original = readFileSync(lenses, 'utf8')
writeFileSync(lenses, original.replace("'zip'", "'name'"))
for (const { moduleGraph } of Object.values(server.environments)) moduleGraph.onFileChange(lenses)
outcome.edited = await load()
await server.close()
writeFileSync(lenses, original)

process.env.NODE_ENV = 'production'
await build({ ...config(), build: { ssr: 'src/main.ts' } })
outcome.built = textOf(await import('./dist/main.js'))
outcome.builtSites = sites.length
const lib = { entry: '${file}', formats: ['es'] }
const [{ output }] = await build({ ...config(), build: { lib, minify: false, write: false, rolldownOptions: { external: /^(vue|svelte)/ } } })
outcome.browser = output[0].code
console.log(JSON.stringify(outcome))
`

describe.concurrent.each([
  ['Vue', VUE],
  ['Svelte', SVELTE],
])('%s', (_name, framework) => {
  test.each(['[ours, framework()]', '[framework(), ours]'])('in dev and in builds, as %s', async order => {
    const files = { ...COMMON, ...framework.files, 'drive.js': driver(framework, order) }
    const folder = folderWith({ ...files, 'package.json': { name: 'app', type: 'module' } })
    const { text, sites } = framework
    // Any warning of the framework's would come before the JSON, or on the other stream.
    const outcome = JSON.parse(
      await folder.run(NODES[20], '--import', 'data:text/javascript,console.warn=console.log', 'drive.js'),
    )
    expect(outcome).toMatchObject({ dev: text, built: text, devSites: sites, builtSites: sites })
    expect(outcome.edited).toMatch(/^Ada! 0150 1!/)
    expect(outcome.client).toContain('function over_user_zip')
    expect(outcome.browser).toContain('function over_user_zip')
  })
})

// Vue would swap only the render function, which then could not find the function generated for the new site.
test.concurrent('editing a site in a Vue template runs its script again', async () => {
  const component = (key, label) => `<script setup>import { get, path } from 'lensmith'</script>
<template>${label} {{ get($attrs, path('${key}')) }}</template>`
  const edits = [component('a', 'reworded'), component('b', 'reworded')]
  const folder = folderWith({
    'App.vue': component('a', 'label'),
    'drive.js': `import { writeFileSync } from 'node:fs'
import vue from '@vitejs/plugin-vue'
import lensmith from 'lensmith/vite'
import { createServer } from 'vite'
const settings = { optimizeDeps: { noDiscovery: true }, server: { middlewareMode: true, ws: false, watch: null } }
const server = await createServer({ configFile: false, logLevel: 'warn', plugins: [vue(), lensmith()], ...settings })
await server.transformRequest('/App.vue')
for (const text of ${JSON.stringify(edits)}) {
  writeFileSync('App.vue', text)
  await new Promise(sent => {
    server.environments.client.hot.send = message => message.type === 'update' && sent()
    server.watcher.emit('change', process.cwd() + '/App.vue')
  })
  const { code } = await server.transformRequest('/App.vue')
  console.log(/function (get_\\w)/.exec(code)[1], code.includes('export const _rerender_only') ? 'render' : 'reload')
}
await server.close()`,
  })
  expect(await folder.run(NODES[20], 'drive.js')).toBe('get_a render\nget_b reload\n')
})

test.concurrent.each(['[ours, vue()]', '[vue(), ours]'])('Vue under Rolldown alone, as %s', async order => {
  const folder = folderWith({
    ...COMMON,
    ...VUE.files,
    'src/App.vue': VUE.files['src/App.vue'].replace(/<style.*/, ''),
    'drive.js': `import lensmith from 'lensmith/vite'
import { build } from 'rolldown'
import vue from 'unplugin-vue/rolldown'
const sites = []
const ours = lensmith({ strict: true, report: found => sites.push(...found) })
await build({ input: 'src/main.ts', external: /^vue/, plugins: ${order} })
const { html } = await import('./dist/main.js')
console.log(sites.length, html.replace(/(<.*?>|\\s)+/g, ' ').trim())`,
  })
  expect(await folder.run(NODES[24], 'drive.js')).toBe(`${VUE.sites} ${VUE.text}\n`)
})
