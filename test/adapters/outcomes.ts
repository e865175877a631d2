// An outcome is what a user gets from one build: `{ result }`, or `{ error }` with the text that they would read.
import { spawnSync } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { pathToFileURL } from 'node:url'
import { isDeepStrictEqual, stripVTControlCharacters } from 'node:util'

export const failure = (...texts) => ({ error: stripVTControlCharacters(texts.filter(Boolean).join('\n')) })

/** The fields that Rollup, Rolldown and Vite print. */
export const failureOf = ({ message, loc, frame }) =>
  failure(message, loc && `${loc.file}:${loc.line}:${loc.column}`, frame)

export function runBundle({ outfile }) {
  const script = `console.log(JSON.stringify((await import('${pathToFileURL(outfile)}')).result))`
  const flags = ['--enable-source-maps', '--input-type=module', '--eval', script]
  const { status, stdout, stderr } = spawnSync(process.execPath, flags, { encoding: 'utf8' })
  return status === 0 && stdout.startsWith('{') ? { result: JSON.parse(stdout) } : failure(stdout, stderr)
}

const PATIENCE_MS = 20_000

/** Follows the outcomes of a watching tool. */
export function outcomeLog(project) {
  const events = new EventEmitter()
  let latest
  const fits = expected =>
    expected instanceof RegExp
      ? expected.test(latest?.error)
      : isDeepStrictEqual(latest, { result: expected })

  return {
    add(outcome) {
      latest = outcome
      events.emit('outcome')
    },
    /** Saves `changes`, and waits for a build with the `expected` result, or with an error that matches it. */
    async after(changes, expected) {
      const signal = AbortSignal.timeout(PATIENCE_MS)
      project.write(changes)
      // Not every watcher tells when it is ready, and one that is not misses the save.
      const saving = setInterval(() => project.write(changes), 1000)
      try {
        while (!fits(expected)) await once(events, 'outcome', { signal })
      } catch {
        const last = JSON.stringify(latest)
        throw new Error(`After saving [${Object.keys(changes)}], the last build still gave ${last}`)
      } finally {
        clearInterval(saving)
      }
    },
  }
}
