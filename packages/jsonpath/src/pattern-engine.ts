import { RE2JS } from 're2js'

/** Under Node, the built package has a version of this that loads re2js at the first call: `scripts/lazy-engine.js`. */
export const patternEngine = (): typeof RE2JS => RE2JS
