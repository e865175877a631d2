// Bundles main.ts of the working directory, and prints what that cost. Loading the plugin and the parser counts.
import { build } from 'esbuild'

const memory = process.memoryUsage.rss()
const start = performance.now()
const plugins =
  process.argv[2] === 'true' ? [(await import('lensmith/esbuild')).default({ strict: true })] : []
await build({ entryPoints: ['main.ts'], bundle: true, write: false, plugins })
const seconds = (performance.now() - start) / 1000
console.log(JSON.stringify({ seconds, megabytes: (process.resourceUsage().maxRSS * 1024 - memory) / 1e6 }))
