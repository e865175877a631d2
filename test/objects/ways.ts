// The calls of calls.js: as written, through the plugin, and through compile().
import lensmith from 'lensmith/esbuild'
import { here, load } from './bundle.js'

const throughCompile = {
  name: 'through-compile',
  setup: build =>
    build.onResolve({ filter: /^lensmith$/ }, ({ importer }) =>
      importer === here('calls.js') ? { path: here('through-compile.js') } : undefined,
    ),
}

const calls = plugins => load({ entryPoints: [here('calls.js')], plugins })

export const WAYS = Object.entries({
  uncompiled: await calls([]),
  'the plugin': await calls([lensmith({ strict: true, include: '**/calls.js' })]),
  'compile()': await calls([throughCompile]),
})
