import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

function* scriptsIn(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) yield* scriptsIn(path)
    else if (entry.isFile() && /(?<!\.d)\.m?[jt]s$/.test(path) && statSync(path).size < 30_000) yield path
  }
}

/** About `count` scripts, spread evenly over the installed packages. `FILES` asks for another number. */
export function realScripts(count) {
  const all = [...scriptsIn('node_modules/.pnpm')]
  const wanted = Math.min(Number(process.env.FILES ?? count), all.length)
  return Array.from({ length: wanted }, (_item, i) => all[Math.floor((i * all.length) / wanted)])
}
