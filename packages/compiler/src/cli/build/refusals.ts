// Every reason not to write the output. All are looked for before anything is changed.
import { accessSync, constants, existsSync, readdirSync, readlinkSync, realpathSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { contains, realPlace } from '../files.js'
import { type Digests, FOLDER, statsIn } from './disk.js'
import { type BuildRecord, namesIn } from './record.js'

export interface Change {
  /** Both are real paths. */
  readonly input: string
  readonly output: string
  readonly record: BuildRecord
  readonly ours: Digests
  readonly wanted: Digests
}

const MOST_LISTED = 10

const shown = (path: string): string => relative('.', path) || '.'

export const wayToInput = ({ input, output }: Change): string => relative(output, input).replaceAll(sep, '/')

function otherInput(change: Change): string[] {
  const { input, output, record, ours, wanted } = change
  const files = [...ours].filter(([, digest]) => digest !== FOLDER)
  // Where the record names no input, a file in common is the only sign.
  const isSame =
    record.input === undefined
      ? files.some(([name]) => wanted.has(name))
      : record.input === wayToInput(change)
  if (isSame || files.length === 0) return []
  const other = record.input === undefined ? 'another folder' : shown(resolve(output, record.input))
  return [
    `${shown(output)}: this holds the output of ${other}, which building ${shown(input)} would delete. Give each input its own --out, or delete that output first`,
  ]
}

/** The first thing at or below `name` that is the user's. */
function notOurs(name: string, change: Change): string | undefined {
  const found = change.ours.get(name)
  if (found !== FOLDER) return found ? undefined : name
  for (const child of readdirSync(join(change.output, name))) {
    const foreign = notOurs(join(name, child), change)
    if (foreign) return foreign
  }
  return undefined
}

function inTheWay(change: Change): string[] {
  const { output, record, wanted } = change
  const recorded = namesIn(record)
  return [...wanted].flatMap(([name, digest]) => {
    const stats = statsIn(output, name)
    const foreign = stats && !(stats.isDirectory() && digest === FOLDER) && notOurs(name, change)
    if (!foreign) return []
    const problem = recorded.has(foreign)
      ? 'this has been changed since lensmith build wrote it'
      : 'lensmith build did not write this'
    const danger =
      foreign === name ? 'it is in the way' : `a file is to take the place of ${shown(join(output, name))}`
    return `${shown(join(output, foreign))}: ${problem}, and ${danger}. Move or delete it, or choose another --out`
  })
}

/** What such a link leads to may be the only copy. */
function linksIntoOutput({ input, output, record, wanted }: Change, links: readonly string[]): string[] {
  const changing = [...wanted.keys(), ...namesIn(record)].map(name => join(output, name))
  return links.flatMap(name => {
    const link = join(input, name)
    const next = resolve(dirname(link), readlinkSync(link))
    const targets = [
      join(realPlace(dirname(next)), basename(next)),
      existsSync(link) ? realpathSync(link) : next,
    ]
    const target = targets.find(path => contains(output, path) && changing.some(each => contains(path, each)))
    return target
      ? `${shown(link)}: this links to ${shown(target)}, which the build would change. Put what it links to in its place, or choose another --out`
      : []
  })
}

function unwritable({ output, ours, wanted }: Change): string[] {
  const folders = new Set(['.', ...[...wanted.keys(), ...ours.keys()].map(name => dirname(name))])
  return [...folders].flatMap(name => {
    const stats = statsIn(output, name)
    // A read-only folder of ours is opened for the time of the run.
    if (!stats?.isDirectory() || (ours.has(name) && stats.uid === process.getuid?.())) return []
    try {
      accessSync(join(output, name), constants.W_OK | constants.X_OK)
      return []
    } catch {
      return `${shown(join(output, name))}: this folder cannot be written to. Allow that, or choose another --out`
    }
  })
}

/** Throws unless the change can be made in full and loses nothing. `links` are the names of the input's links. */
export function refuseLosses(change: Change, links: readonly string[]): void {
  const reasons = [
    ...otherInput(change),
    ...linksIntoOutput(change, links),
    ...inTheWay(change),
    ...unwritable(change),
  ]
  if (reasons.length === 0) return
  const more = reasons.length - MOST_LISTED
  const lines = [...reasons.slice(0, MOST_LISTED), ...(more > 0 ? [`…and ${more} more`] : [])]
  throw new Error([...lines, 'Nothing was changed.'].join('\n'))
}
