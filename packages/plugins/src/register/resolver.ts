// Which questions to put to Node, so that the lens that is compiled is the one that the program will get.
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  findUp,
  type ImportKind,
  isPromise,
  ofEitherKind,
  readText,
  type Refusal,
  type Resolution,
  type Resolve,
} from '../../../compiler/src/door.js'
import type { Script } from './scripts.js'

export type Ask<Answer> = (specifier: string, parent: URL, kind: ImportKind) => Answer

const MAY_BE_MOCKED: Refusal = {
  problem: 'may be replaced by mock.module() of node:test',
  remedy: 'Run without --experimental-test-module-mocks to have this call compiled',
}

/** No resolver is told of every such mock. */
const mocksModules = process.execArgv.includes('--experimental-test-module-mocks')

/** Whether a file is an ES module by its name or its package. tsx and ts-node turn any other into CommonJS. */
function isDeclaredModule(file: string): boolean {
  if (/\.[cm][jt]s$/.test(file)) return /\.m[jt]s$/.test(file)
  const manifest = findUp('package.json', dirname(file))
  try {
    return JSON.parse(readText(manifest!)!).type === 'module'
  } catch {
    return false
  }
}

export function resolverFor(script: Script, ask: Ask<Resolution | Promise<Resolution>>): Resolve {
  return (specifier, importer, kind) => {
    if (mocksModules) return MAY_BE_MOCKED
    const isOwn = importer === script.file
    const parent = isOwn && script.url ? new URL(script.url) : pathToFileURL(importer)
    const isKindCertain = kind === 'require' || (script.isModule && (isOwn || isDeclaredModule(importer)))
    if (isKindCertain) return ask(specifier, parent, kind)
    const imported = ask(specifier, parent, 'import')
    const required = ask(specifier, parent, 'require')
    return isPromise(imported) || isPromise(required)
      ? Promise.all([imported, required]).then(answers => ofEitherKind(...answers))
      : ofEitherKind(imported, required)
  }
}
