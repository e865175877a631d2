import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** The path of `name` in the nearest folder that has it, from `folder` upward. */
export function findUp(name: string, folder: string): string | undefined {
  const path = join(folder, name)
  if (existsSync(path)) return path
  return dirname(folder) === folder ? undefined : findUp(name, dirname(folder))
}
