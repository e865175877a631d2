// Builds dist/. Rolldown bundles the code, while tsc checks it and writes the declarations.
import { rmSync } from 'node:fs'
import { build } from 'rolldown'
import { writeDeclarations } from './declarations.js'
import { droppableEngine } from './droppable-engine.js'
import { RUNTIME, TOOLS } from './entries.js'
import { ENGINE_SOURCE, lazyEngine, writeLazyEngine } from './lazy-engine.js'
import { pureConstants } from './pure-constants.js'

/** Node pays for each file that it loads, so core stays in one piece, whichever entries share it. */
const CORE_IN_ONE_CHUNK = { groups: [{ name: 'core', test: /packages[\\/]core[\\/]/ }] }

const LOADED_BY_PATH = {
  cli: 'packages/compiler/src/cli/main.ts',
  'register.hooks': 'packages/plugins/src/register/hooks.ts',
}

function bundle(input, format, codeSplitting, inlined = []) {
  const extension = format === 'cjs' ? 'cjs' : 'js'
  return build({
    input,
    platform: 'neutral',
    external: (id, importer) =>
      importer !== undefined && /^[@a-z][^:]|^node:/.test(id) && !inlined.includes(id),
    treeshake: { moduleSideEffects: false },
    // A user's bundler leaves most constants as variables, which costs bytes and a load.
    optimization: { inlineConst: { mode: 'all' } },
    transform: { target: 'es2022' },
    plugins: [
      inlined.includes('re2js') ? droppableEngine() : lazyEngine(format),
      format === 'esm' && pureConstants(),
    ],
    // A busy machine is no fault of the build.
    checks: { bundlerTimings: false },
    onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
    output: {
      dir: 'dist',
      format,
      codeSplitting,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `chunks/[name].${extension}`,
      // Dropping an inlined constant would drop the comment that names its source file too.
      minify: false,
      minifyInternalExports: false,
      esModule: true,
      strict: true,
      // Editors read these from the declarations.
      comments: { jsdoc: false },
    },
  })
}

rmSync('dist', { recursive: true, force: true })
await Promise.all([
  writeDeclarations(),
  bundle({ ...RUNTIME, ...TOOLS, ...LOADED_BY_PATH }, 'esm', CORE_IN_ONE_CHUNK),
  bundle(RUNTIME, 'cjs', CORE_IN_ONE_CHUNK),
  bundle({ 'pattern-engine': ENGINE_SOURCE }, 'esm', false).then(writeLazyEngine),
  bundle({ register: 'packages/plugins/src/register/required.ts' }, 'cjs', false),
  // For the plugins to put into a bundle that leaves lensmith external.
  bundle({ 'internal.standalone': RUNTIME.internal }, 'esm', false, ['re2js']),
]).catch(error => {
  console.error(error.message)
  process.exitCode = 1
})
