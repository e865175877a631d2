import { expect, test } from 'vitest'
import { program, reportOf } from './program.js'
import { folderWith, root } from './workspace.js'

const CONFIG = `export default {
  typescript: { ignoreBuildErrors: true },
  experimental: { turbopackMinify: false, cpus: 1 },
  turbopack: {
    root: ${JSON.stringify(root)},
    rules: {
      '*.{js,jsx,ts,tsx}': {
        condition: { not: 'foreign' },
        loaders: [{ loader: 'lensmith/loader', options: { strict: true } }],
      },
    },
  },
}`

const shown = id => `<script id="${id}" type="application/json">{JSON.stringify(report())}</script>`

test.concurrent('Next.js with Turbopack compiles server and client components', async () => {
  const folder = folderWith({
    ...program(''),
    'next.config.js': CONFIG,
    'src/app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>',
    'src/app/page.jsx': `import { report } from '../program'
import Client from './client'
export default () => <>${shown('server')}<Client /></>`,
    'src/app/client.jsx': `'use client'
import { get, path, set } from 'lensmith'
import { report } from '../program'
export default () => <p title={get(set({}, path('a'), 'own'), path('a'))}>${shown('client')}</p>`,
  })
  expect(await folder.tool('next', 'build')).toContain('Turbopack')
  const page = folder.read('.next/server/app/index.html')
  expect(page).toContain('title="own"')
  for (const id of ['server', 'client'])
    expect(JSON.parse(new RegExp(`<script id="${id}".*?>(.*?)<`).exec(page)[1])).toMatchObject(reportOf(true))
})
