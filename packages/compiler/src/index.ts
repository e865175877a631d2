import { wrongArgument } from '../../core/src/door.js'
import { createCompiler, createSyncCompiler } from './compiler.js'
import { noteTransformed } from './transformed.js'
import type { CompileOptions, TransformOptions, TransformResult, TransformSyncOptions } from './types.js'

export type {
  Language,
  Site,
  SourceMap,
  TransformOptions,
  TransformResult,
  TransformSyncOptions,
} from './types.js'

function checkSource(caller: string, code: unknown, file: unknown): void {
  if (typeof code !== 'string') wrongArgument(caller, 'the code', 'a string', code)
  if (typeof file !== 'string') wrongArgument(caller, 'the file', 'a path', file)
}

/** The user's resolver is given the two arguments that it was written for. */
function compileOptionsOf({ resolve, ...rest }: TransformOptions): CompileOptions {
  return { ...rest, resolve: resolve && ((specifier, importer) => resolve(specifier, importer)) }
}

function resultOf({ code, map, sites, dependencies }: TransformResult): TransformResult {
  return { code, map, sites, dependencies }
}

/**
 * Rewrites each call of a verb whose lens is known into plain property checks. The plugins are built on this.
 *
 * @example
 * const source = "import { get, path } from 'lensmith'\nexport const city = order => get(order, path('city'))"
 * const { code, sites } = await transform(source, 'city.js')
 */
export async function transform(
  code: string,
  file: string,
  options: TransformOptions = {},
): Promise<TransformResult> {
  checkSource('transform', code, file)
  noteTransformed(file)
  return resultOf(await createCompiler()(code, file, compileOptionsOf(options)))
}

/**
 * As `transform`, for a hook that cannot wait.
 *
 * @example
 * const { code, map } = transformSync(readFileSync(file, 'utf8'), file)
 */
export function transformSync(
  code: string,
  file: string,
  options: TransformSyncOptions = {},
): TransformResult {
  checkSource('transformSync', code, file)
  noteTransformed(file)
  return resultOf(createSyncCompiler()(code, file, compileOptionsOf(options)))
}
