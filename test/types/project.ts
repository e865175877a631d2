// A user's project in a temporary folder, with the built package installed in it.
import { execFile } from 'node:child_process'
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))

export const COMPILERS = {
  '5.4': join(ROOT, 'test/node_modules/typescript-5.4/bin/tsc'),
  newest: join(ROOT, 'node_modules/typescript/bin/tsc'),
}

export type Version = keyof typeof COMPILERS

const OPTIONS = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
  noEmit: true,
}

export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'lensmith-types-')))

  constructor() {
    // A copy: through a link, TypeScript could name the package's inner files, which a user's cannot.
    for (const name of ['package.json', 'dist'])
      cpSync(join(ROOT, name), join(this.folder, 'node_modules/lensmith', name), { recursive: true })
    for (const name of ['zod', 'valibot'])
      symlinkSync(join(ROOT, 'node_modules', name), join(this.folder, 'node_modules', name), 'junction')
    symlinkSync(join(ROOT, 'test/node_modules/remeda'), join(this.folder, 'node_modules/remeda'), 'junction')
    cpSync(join(ROOT, 'test/types/fixtures'), this.folder, { recursive: true })
    this.write('package.json', '{ "type": "module" }')
  }

  write(name: string, text: string): string {
    writeFileSync(join(this.folder, name), text)
    return join(this.folder, name)
  }

  configure(files: string[], options: object = {}): string {
    return this.write('tsconfig.json', JSON.stringify({ files, compilerOptions: { ...OPTIONS, ...options } }))
  }

  /** What the compiler prints, which is nothing if all is well. */
  check(version: Version, files: string[], options?: object): Promise<string> {
    const command = [COMPILERS[version], '--project', this.configure(files, options), '--pretty', 'false']
    return new Promise(resolve => {
      execFile(process.execPath, command, { cwd: this.folder }, (error, output) =>
        resolve(output.trim() || (error?.message ?? '')),
      )
    })
  }

  remove(): void {
    rmSync(this.folder, { recursive: true })
  }
}
