// The output may hold files of the user's. A record of what each run wrote tells them from ours.
import { createHash } from 'node:crypto'
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { contains } from '../files.js'
import type { Entry } from './plan.js'

export const RECORD = '.lensmith-build.json'

/** By path within the output, a digest of what was written there. */
type Written = ReadonlyMap<string, string>

const FOLDER = 'folder'

const digest = (contents: string | Buffer): string =>
  createHash('sha256').update(contents).digest('base64url')

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path)
  } catch {
    return undefined
  }
}

function digestOfEntry(entry: Entry): string {
  if (entry.kind === 'folder') return FOLDER
  return entry.kind === 'link' ? `-> ${entry.target}` : digest(entry.text ?? readFileSync(entry.from))
}

function digestOnDisk(path: string): string | undefined {
  const stats = statsOf(path)
  if (!stats) return undefined
  return stats.isDirectory()
    ? FOLDER
    : stats.isSymbolicLink()
      ? `-> ${readlinkSync(path)}`
      : digest(readFileSync(path))
}

function readRecord(file: string): Written {
  if (!statsOf(file)) return new Map()
  try {
    return new Map(Object.entries(JSON.parse(readFileSync(file, 'utf8')).written))
  } catch {
    throw new Error(`${file}: not the record of an earlier build. Delete it, or choose another --out`)
  }
}

/** Whether the path is inside the output without passing through a link, which could lead anywhere. */
function isReallyIn(output: string, path: string): boolean {
  return contains(output, path) && existsSync(dirname(path)) && realpathSync(dirname(path)) === dirname(path)
}

function checkNothingIsLost(output: string, wanted: Written, earlier: Written): void {
  for (const [name, next] of wanted) {
    const path = join(output, name)
    const found = isReallyIn(output, path) ? digestOnDisk(path) : undefined
    const isOurs = earlier.has(name) && (earlier.get(name) === FOLDER) === (found === FOLDER)
    if (found !== undefined && found !== next && !isOurs)
      throw new Error(
        `${path}: lensmith build did not write this, and will not replace it. Move it, or choose another --out`,
      )
  }
}

/** A file that has been edited since, or a folder that has gained files, is the user's now. */
function removeStale(output: string, wanted: Written, earlier: Written): void {
  for (const [name, was] of [...earlier].sort(([a], [b]) => b.length - a.length)) {
    const path = join(output, name)
    if (wanted.get(name) === was || !isReallyIn(output, path) || digestOnDisk(path) !== was) continue
    if (was !== FOLDER) rmSync(path)
    else if (readdirSync(path).length === 0) rmdirSync(path)
  }
}

function writeEntry(path: string, entry: Entry): void {
  const stats = statsOf(path)
  if (stats?.isDirectory()) {
    if (entry.kind === 'folder') return
    throw new Error(`${path}: this folder holds files that lensmith build did not write. Move them`)
  }
  // Writing through a link, or into a file that has a second name, could change the input.
  if (stats) rmSync(path)
  if (entry.kind === 'folder') mkdirSync(path)
  else if (entry.kind === 'link') symlinkSync(entry.target, path)
  else writeFileSync(path, entry.text ?? readFileSync(entry.from), { mode: statSync(entry.from).mode })
}

export function writeOutput(output: string, planned: ReadonlyMap<string, Entry>): void {
  const entries = [...planned].filter(([name]) => name !== RECORD)
  const record = join(output, RECORD)
  const earlier = readRecord(record)
  const wanted = new Map(entries.map(([name, entry]) => [name, digestOfEntry(entry)]))
  checkNothingIsLost(output, wanted, earlier)

  mkdirSync(output, { recursive: true })
  removeStale(output, wanted, earlier)
  // First, so that a run that is cut short leaves nothing that the next would take for the user's.
  rmSync(record, { force: true })
  writeFileSync(record, `${JSON.stringify({ written: Object.fromEntries(wanted) }, undefined, 2)}\n`)
  // A map may be planned before the folder that it lies in. A parent's path is the shorter.
  for (const [name, entry] of entries.sort(([a], [b]) => a.length - b.length))
    writeEntry(join(output, name), entry)
}
