import { expect, test } from 'vitest'
import { folderWith, NODES } from './workspace.js'

const PAGE = `---
import { get, path, set } from 'lensmith'
import { name } from '../lenses'
const data = { user: { name: 'Ada' } }
// lensmith-runtime
const read = (lens: any) => get(data, lens)
const renamed = () => set(data, name, 'Eve')
export const getStaticPaths = () => [{ params: { id: get({ id: 'a' }, path('id')) } }]
---
<h1>{read(name)} {get(renamed(), name)} {String(renamed).includes('set_user_name(') && 'compiled'}</h1>
<script>
  import { get, path } from 'lensmith'
  console.log(get(window, path('first')))
</script>
<script is:inline>console.log('lensmith')</script>
<script>
  import { over } from 'lensmith'
  // lensmith-runtime
  window.second = lens => over(window, lens, String)
</script>
`

const CONFIG = `import lensmith from 'lensmith/vite'
const report = sites => sites.forEach(site => console.log(\`\\nsite \${site.line}:\${site.column} \${site.reason ?? site.verb}\`))
export default { vite: { plugins: [lensmith({ strict: true, report })] } }`

const BUILD = `process.env.ASTRO_TELEMETRY_DISABLED = '1'
await (await import('astro')).build({})`

test.concurrent(
  'Astro compiles a page and its scripts, and each site is reported where it was written',
  async () => {
    const folder = folderWith({
      'src/lenses.ts': "import { path } from 'lensmith'\nexport const name = path('user', 'name')",
      'src/pages/[id].astro': PAGE,
      'astro.config.mjs': CONFIG,
      'build.mjs': BUILD,
    })
    const printed = await folder.run(NODES[24], 'build.mjs')
    expect(printed.match(/(?<=^site )[^.\n]*/gm).sort()).toEqual([
      '10:19 get',
      '13:15 get',
      '19:27 `lens` is a parameter',
      '6:29 `lens` is a parameter',
      '7:23 set',
      '8:54 get',
    ])
    expect(folder.read('dist/a/index.html')).toContain('Ada Eve compiled')
  },
)
