// The output may hold files of the user's. A record of what each run wrote tells them from ours.
import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { type Digests, digestIn, replaceWhole, statsIn, UNFINISHED } from './disk.js'

export const RECORD = '.lensmith-build.json'

export interface BuildRecord {
  /** The way from the output to the input, with `/`. Version 0.2 did not note it. */
  readonly input?: string | undefined
  readonly written: Digests
  /** What a run that has not ended set out to write. Each file is then as it was, or as this says. */
  readonly pending?: Digests | undefined
}

export function readRecord(output: string): BuildRecord {
  const file = join(output, RECORD)
  if (!statsIn(output, RECORD)) return { written: new Map() }
  try {
    const { input, written, pending } = JSON.parse(readFileSync(file, 'utf8'))
    return {
      input,
      written: new Map(Object.entries(written)),
      pending: pending && new Map(Object.entries(pending)),
    }
  } catch {
    throw new Error(
      `${file}: not the record of an earlier build. Move any files of yours out of that folder and delete it, or choose another --out`,
    )
  }
}

export function writeRecord(output: string, record: BuildRecord): void {
  const asJson = (_key: string, value: unknown): unknown =>
    value instanceof Map ? Object.fromEntries(value) : value
  replaceWhole(join(output, RECORD), path => writeFileSync(path, `${JSON.stringify(record, asJson, 2)}\n`))
}

export const namesIn = ({ written, pending }: BuildRecord): Set<string> =>
  new Set([...written.keys(), ...(pending?.keys() ?? [])])

/** What a run wrote and nobody has changed since, unless to just what is `wanted` there now. */
export function stillOurs(output: string, record: BuildRecord, wanted: Digests): Digests {
  const ours = new Map<string, string>()
  for (const name of namesIn(record)) {
    const found = digestIn(output, name)
    if (found && [record.written, record.pending, wanted].some(digests => digests?.get(name) === found))
      ours.set(name, found)
  }
  for (const folder of new Set(Array.from(record.pending?.keys() ?? [], name => dirname(name)))) {
    const found = digestIn(output, join(folder, UNFINISHED))
    if (found) ours.set(join(folder, UNFINISHED), found)
  }
  return ours
}
