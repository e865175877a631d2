// Looking at the output folder, and changing it one whole file at a time.
import { createHash } from 'node:crypto'
import { lstatSync, readFileSync, readlinkSync, realpathSync, renameSync, rmSync, type Stats } from 'node:fs'
import { dirname, join } from 'node:path'
import { contains } from '../files.js'

/** By path within the output, what is there: a file's hash, a link's target, or `FOLDER`. */
export type Digests = ReadonlyMap<string, string>

export const FOLDER = 'folder'

/** The name that a file has until it is whole. */
export const UNFINISHED = '.lensmith-build.tmp'

export const digestOfFile = (contents: string | Buffer): string =>
  createHash('sha256').update(contents).digest('base64url')

export const digestOfLink = (target: string): string => `-> ${target}`

/** `undefined` too if the way leads out of the output or through a link, which could lead anywhere. */
export function statsIn(output: string, name: string): Stats | undefined {
  const path = join(output, name)
  try {
    const isReallyIn = contains(output, path) && realpathSync(dirname(path)) === dirname(path)
    return isReallyIn ? lstatSync(path) : undefined
  } catch {
    return undefined
  }
}

export function digestIn(output: string, name: string): string | undefined {
  const stats = statsIn(output, name)
  if (!stats) return undefined
  if (stats.isDirectory()) return FOLDER
  if (stats.isSymbolicLink()) return digestOfLink(readlinkSync(join(output, name)))
  // Reading a pipe would never end.
  return stats.isFile() ? digestOfFile(readFileSync(join(output, name))) : 'special'
}

/** An interruption leaves the old file or the new one. Nothing is written through a link, or to a file's other name. */
export function replaceWhole(path: string, create: (path: string) => void): void {
  const unfinished = join(dirname(path), UNFINISHED)
  rmSync(unfinished, { force: true })
  create(unfinished)
  renameSync(unfinished, path)
}
