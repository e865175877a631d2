// Runs tsc on a program in a temporary folder that has the benchmark's packages.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const MODULES = fileURLToPath(new URL('../node_modules', import.meta.url))
const FLAGS = '--noEmit --strict --skipLibCheck --target es2022 --lib es2022 --module nodenext'.split(' ')

const COMMANDS = {
  5.4: [join(MODULES, 'typescript-5.4/bin/tsc')],
  // Several checkers would each repeat the shared work, and count it.
  newest: [
    fileURLToPath(new URL('../../node_modules/typescript/bin/tsc', import.meta.url)),
    '--singleThreaded',
  ],
}

/** Throws if the program has an error, "excessively deep" included. */
export function check(version, source) {
  const folder = mkdtempSync(join(tmpdir(), 'lensmith-types-'))
  try {
    symlinkSync(MODULES, join(folder, 'node_modules'), 'junction')
    writeFileSync(join(folder, 'program.mts'), source)
    const command = [...COMMANDS[version], ...FLAGS, '--extendedDiagnostics', 'program.mts']
    const { stdout, status } = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' })
    if (status !== 0) throw new Error(`TypeScript ${version} failed:\n${stdout.slice(0, 4000)}`)
    const figure = name => Number(new RegExp(`${name}: +([\\d.]+)`).exec(stdout)[1])
    return { seconds: figure('Total time'), instantiations: figure('Instantiations') }
  } finally {
    rmSync(folder, { recursive: true })
  }
}
