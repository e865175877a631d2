import { wrongArgument } from '../../core/src/door.js'
import { createCompiler } from './compiler.js'
import type { TransformOptions, TransformResult } from './types.js'

export type { Language, Site, SourceMap, TransformOptions, TransformResult } from './types.js'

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
  if (typeof code !== 'string') wrongArgument('transform', 'the code', 'a string', code)
  if (typeof file !== 'string') wrongArgument('transform', 'the file', 'a path', file)
  const { code: output, map, sites, dependencies } = await createCompiler()(code, file, options)
  return { code: output, map, sites, dependencies }
}
