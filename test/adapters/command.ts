// Running the `lensmith` command in a project.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import manifest from '../../package.json' with { type: 'json' }

export const BIN = `node_modules/lensmith/${manifest.bin.lensmith}`

export const node = (project, ...words) =>
  spawnSync(process.execPath, words, { cwd: project.root, encoding: 'utf8' })

export const lensmith = (project, ...words) => node(project, BIN, ...words)

export const build = (project, ...words) =>
  lensmith(project, 'build', ...(words.length > 0 ? words : ['dist', '--out', 'build']))

export function contentsOf(folder) {
  const files = readdirSync(folder, { recursive: true }).filter(file =>
    statSync(join(folder, file), { throwIfNoEntry: false })?.isFile(),
  )
  return Object.fromEntries(files.map(file => [file, readFileSync(join(folder, file), 'latin1')]))
}
