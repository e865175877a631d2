// Every compiled program loads `lensmith/internal`, few test a pattern, and re2js would double the time that the entry
// takes to load. So its import stands in a file of its own, in two versions: a plain one for bundlers, and one for Node
// that requires it on first use. `imports` in package.json chooses between them.
import { writeFile } from 'node:fs/promises'

export const ENGINE_SOURCE = 'packages/jsonpath/src/pattern-engine.ts'

const SPECIFIER = '#pattern-engine'

/** CommonJS has no need to choose, and names its version, for the tools that know no `imports`. */
export const lazyEngine = format => ({
  name: 'lazy-engine',
  resolveId: id => (id === './pattern-engine.js' ? { id: SPECIFIER, external: true } : null),
  outputOptions: options =>
    format === 'cjs' ? { ...options, paths: { [SPECIFIER]: '../pattern-engine.cjs' } } : null,
})

export function writeLazyEngine() {
  return writeFile('dist/pattern-engine.cjs', "exports.patternEngine = () => require('re2js').RE2JS\n")
}
