// The working tree as a user would get it, and projects outside the checkout to install it in.
import { execFile } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, delimiter, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { afterAll } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }

export const checkout = fileURLToPath(new URL('../..', import.meta.url))

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'lensmith-install-')))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

// `npm run` and pnpm's launchers point these at the checkout, which would hide a missing dependency.
const env = {
  ...process.env,
  NODE_PATH: '',
  // Vitest sets this to `test`, which changes what some tools build.
  NODE_ENV: undefined,
  NEXT_TELEMETRY_DISABLED: '1',
  DO_NOT_TRACK: '1',
  NO_COLOR: '1',
  PATH: process.env.PATH.split(delimiter)
    .filter(folder => !folder.startsWith(checkout))
    .join(delimiter),
}

/** What the command printed. If it fails, that is in the error. */
export function run(cwd, command, ...words) {
  return new Promise((resolve, reject) =>
    execFile(command, words, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      error ? reject(new Error(`${command} ${words.join(' ')}\n${stdout}${stderr}`)) : resolve(stdout),
    ),
  )
}

/** Made from a copy, since packing builds anew, and since a git URL would see only what is committed. */
export async function release() {
  const copy = join(scratch, 'lensmith')
  const filter = path => !['node_modules', 'dist', '.git', '.tmp'].includes(basename(path))
  cpSync(checkout, copy, { recursive: true, filter })
  await run(copy, 'git', 'init', '--quiet')
  await run(copy, 'git', 'add', '.')
  const settings = ['user.name=lensmith', 'user.email=lensmith@example.com', 'commit.gpgsign=false']
  await run(
    copy,
    'git',
    ...settings.flatMap(setting => ['-c', setting]),
    'commit',
    '--quiet',
    '-m',
    'Release',
  )
  symlinkSync(join(checkout, 'node_modules'), join(copy, 'node_modules'), 'junction')
  await run(copy, 'npm', 'pack', '--pack-destination', scratch)
  return {
    tarball: join(scratch, `lensmith-${manifest.version}.tgz`),
    gitUrl: `git+${pathToFileURL(copy)}`,
    commit: (await run(copy, 'git', 'rev-parse', 'HEAD')).trim(),
  }
}

export function emptyProject(name, files = {}) {
  const folder = join(scratch, name)
  mkdirSync(folder)
  const all = { 'package.json': JSON.stringify({ name, private: true, type: 'module' }), ...files }
  for (const [file, text] of Object.entries(all)) writeFileSync(join(folder, file), text)
  return folder
}

/** `name@version` for the version that the checkout has. */
export function asTried(name) {
  const { version } = JSON.parse(readFileSync(join(checkout, 'node_modules', name, 'package.json'), 'utf8'))
  return `${name}@${version}`
}
