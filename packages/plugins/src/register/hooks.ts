// For Nodes without `registerHooks`, which load this into a thread of its own.
import { type Loaded, withCompiledSource } from './compile.js'

export async function load(
  url: string,
  context: object,
  next: (url: string, context: object) => Promise<Loaded>,
): Promise<Loaded> {
  return withCompiledSource(url, await next(url, context))
}
