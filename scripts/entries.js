// The source of each entry point, by its name in dist/. `exports` in package.json names the same ones.

/** What programs import. These are published as ES modules and as CommonJS. */
export const RUNTIME = {
  index: 'packages/core/src/index.ts',
  deep: 'packages/deep/src/index.ts',
  jsonpath: 'packages/jsonpath/src/index.ts',
  jit: 'packages/codegen/src/jit.ts',
  internal: 'packages/codegen/src/internal-entry.ts',
}

/** What builds import. These are ES modules only, which every supported Node can also `require`. */
export const TOOLS = {
  compiler: 'packages/compiler/src/index.ts',
  esbuild: 'packages/plugins/src/esbuild.ts',
  vite: 'packages/plugins/src/vite.ts',
  loader: 'packages/plugins/src/loader.ts',
  register: 'packages/plugins/src/register.ts',
}

export const ENTRIES = Object.entries({ ...RUNTIME, ...TOOLS }).map(([name, source]) => ({
  name,
  source,
  specifier: name === 'index' ? 'lensmith' : `lensmith/${name}`,
}))
