// Brings the output in line with the plan. A run may be cut short at any point, and the next one takes it up.
import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { digestOfFile, digestOfLink, FOLDER, replaceWhole, statsIn, UNFINISHED } from './disk.js'
import type { Entry } from './plan.js'
import { readRecord, RECORD, stillOurs, writeRecord } from './record.js'
import { type Change, refuseLosses, wayToInput } from './refusals.js'

const OWNER_MAY_WRITE = 0o700

const modeOf = (path: string): number => statSync(path).mode & 0o7777

/** A parent's path is shorter than its children's. */
const parentsFirst = <T>(named: Iterable<[string, T]>): [string, T][] =>
  [...named].sort(([a], [b]) => a.length - b.length)

function digestOf(entry: Entry): string {
  if (entry.kind === 'folder') return FOLDER
  return entry.kind === 'link'
    ? digestOfLink(entry.target)
    : digestOfFile(entry.text ?? readFileSync(entry.from))
}

function setMode(folder: string, mode: number): void {
  if (modeOf(folder) !== mode) chmodSync(folder, mode)
}

/** A file that has been edited since, or a folder that has gained files, is the user's now. */
function removeStale({ output, ours, wanted }: Change): void {
  for (const [name, digest] of parentsFirst(ours).reverse()) {
    const path = join(output, name)
    if (wanted.has(name) && (wanted.get(name) === FOLDER) === (digest === FOLDER)) continue
    if (digest !== FOLDER) rmSync(path, { force: true })
    else if (readdirSync(path).length === 0) rmdirSync(path)
  }
}

/** Gives the digest of what it wrote, since a compiler in watch mode may have changed the input meanwhile. */
function writeEntry(path: string, entry: Entry): string {
  if (entry.kind === 'file') {
    const contents = entry.text ?? readFileSync(entry.from)
    replaceWhole(path, unfinished => writeFileSync(unfinished, contents, { mode: modeOf(entry.from) }))
    return digestOfFile(contents)
  }
  if (entry.kind === 'link') replaceWhole(path, unfinished => symlinkSync(entry.target, unfinished))
  else mkdirSync(path, { recursive: true, mode: modeOf(entry.from) | OWNER_MAY_WRITE })
  return digestOf(entry)
}

function apply(change: Change, entries: readonly [string, Entry][]): void {
  const { input, output, ours } = change
  mkdirSync(dirname(output), { recursive: true })
  mkdirSync(output, { recursive: true, mode: modeOf(input) | OWNER_MAY_WRITE })
  const pending = new Map(entries.map(([name]) => [name, change.wanted.get(name)!]))
  writeRecord(output, { input: wayToInput(change), written: ours, pending })

  const modes = new Map<string, number>()
  for (const [name, digest] of ours) if (digest === FOLDER) modes.set(name, modeOf(join(output, name)))
  for (const [name, mode] of modes) setMode(join(output, name), mode | OWNER_MAY_WRITE)
  removeStale(change)
  const written = new Map<string, string>()
  for (const [name, entry] of parentsFirst(entries)) {
    written.set(name, writeEntry(join(output, name), entry))
    if (entry.kind === 'folder') modes.set(name, modeOf(entry.from))
    else modes.delete(name)
  }
  for (const [name, mode] of modes) if (statsIn(output, name)) setMode(join(output, name), mode)
  writeRecord(output, { input: wayToInput(change), written })
}

/** Both folders are real paths. */
export function writeOutput(input: string, output: string, planned: ReadonlyMap<string, Entry>): void {
  const entries = [...planned].filter(([name]) => name !== RECORD && basename(name) !== UNFINISHED)
  const record = readRecord(output)
  const wanted = new Map(entries.map(([name, entry]) => [name, digestOf(entry)]))
  const ours = stillOurs(output, record, wanted)
  const change = { input, output, record, ours, wanted }
  refuseLosses(
    change,
    entries.filter(([, { kind }]) => kind === 'link').map(([name]) => name),
  )
  // A folder that the user made is filled, but stays theirs.
  apply(
    change,
    entries.filter(([name]) => ours.has(name) || !statsIn(output, name)),
  )
}
