import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('../..', import.meta.url))

/** The folder of a built copy of `commit`. It lies inside this checkout, and so uses the same tools. */
export function checkOut(commit) {
  const folder = join(root, 'bench/.tmp', `release-${commit}`)
  if (existsSync(join(folder, 'dist'))) return folder
  mkdirSync(folder, { recursive: true })
  const archive = execFileSync('git', ['archive', commit], { cwd: root, maxBuffer: Infinity })
  execFileSync('tar', ['-x', '-C', folder], { input: archive })
  execFileSync('npm', ['run', '--silent', 'build'], { cwd: folder, stdio: 'inherit' })
  return folder
}
