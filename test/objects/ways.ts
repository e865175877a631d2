// The calls of a module: as written, through the plugin, and through compile().
import lensmith from 'lensmith/esbuild'
import { here, load } from './bundle.js'

export async function waysOf(file) {
  const throughCompile = {
    name: 'through-compile',
    setup: build =>
      build.onResolve({ filter: /^lensmith$/ }, ({ importer }) =>
        importer === here(file) ? { path: here('through-compile.js') } : undefined,
      ),
  }
  const calls = plugins => load({ entryPoints: [here(file)], plugins })
  return Object.entries({
    uncompiled: await calls([]),
    'the plugin': await calls([lensmith({ strict: true, include: `**/${file}` })]),
    'compile()': await calls([throughCompile]),
  })
}

export const WAYS = await waysOf('calls.js')
