// The program that each toolchain runs. It tells from the stack whether each of its sites was compiled.

/** `extension` ends the specifiers of its imports. */
export function program(extension = '.js') {
  return {
    'src/lenses/user.ts': `import { filtering, path, star } from 'lensmith'
const least: number = 2
export const user = path('user'), zip = user.to(path('zip'))
export const score = (i: number) => user.to(path('scores', i))
export default user.to(path('scores'), star(), filtering((score: any) => score >= least))
`,
    'src/lenses/index.ts': `export * from './user${extension}'
export { default as highScores } from './user${extension}'
`,
    'src/program.ts': `import { get, over, path, set, update } from 'lensmith'
import * as at from './lenses/index${extension}'
import highScores, { zip } from './lenses/user${extension}'

export const name = path(
  'user',
  'name',
)
const field = (key: string) => path('user', key)

export function report() {
  const data: any = { user: { name: 'Ada', zip: '0150', scores: [1, 2] } }
  const compiled: boolean[] = []
  const probe = (value: any) => (compiled.push(/\\bover_user/.test(new Error().stack!)), value)
  over(data, name, probe)
  over(data, zip, probe)
  over(data, field('name'), probe)
  over(data, highScores, probe)
  over(data, at.highScores, probe)
  over(data, at.score(data.user.scores.length - 1), probe)
  over(data, path(
    'user',
    'zip',
  ), probe)
  const changed = update(data, set(zip, '5003'), over(at.highScores, (score: any) => score * 10))
  const line = Number(/program\\.\\w+:(\\d+)/.exec(new Error().stack!)?.[1])
  return { compiled, line, name: get(data, name), user: changed.user }
}
`,
    'src/main.ts': `import { report } from './program${extension}'\nconsole.log(JSON.stringify(report()))\n`,
  }
}

/** Where the program reads its own line. */
export const LINE = 26

export const reportOf = isCompiled => ({
  compiled: Array(7).fill(isCompiled),
  name: 'Ada',
  user: { name: 'Ada', zip: '5003', scores: [1, 20] },
})

export const tsconfig = options => ({
  compilerOptions: {
    target: 'es2022',
    strict: true,
    types: ['node'],
    skipLibCheck: true,
    outDir: 'dist',
    ...options,
  },
  include: ['src'],
})

/** What `nest new` writes, where it bears on the output. */
export const NEST = {
  module: 'commonjs',
  declaration: true,
  removeComments: true,
  emitDecoratorMetadata: true,
  experimentalDecorators: true,
  esModuleInterop: true,
  sourceMap: true,
  incremental: true,
}

export const DECORATED = `import { get, path } from 'lensmith'
const Injectable = (): ClassDecorator => () => {}
@Injectable()
export class Users {
  constructor(readonly limit: number) {}
  read(data: any, lens: any) {
    // lensmith-runtime
    const found = get(data, lens)
    return found ?? get(data, path('user', 'name'))
  }
}
`
