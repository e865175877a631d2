import { dirname } from 'node:path'
import type { ImportKind } from '../../compiler/src/door.js'

/**
 * What a bundler's resolver has answered. A new file or setting can change an answer, so one of these must not
 * outlive the build that it was made for.
 */
export class Resolutions<Answer> {
  readonly #answers = new Map<string, Promise<Answer>>()
  readonly #isSameInFolder: (specifier: string) => boolean

  /** A plugin may send each importer somewhere else. Where none can, the files of a folder share an answer. */
  constructor(isSameInFolder: (specifier: string) => boolean) {
    this.#isSameInFolder = isSameInFolder
  }

  of(specifier: string, importer: string, kind: ImportKind, ask: () => Promise<Answer>): Promise<Answer> {
    const key = `${kind}\0${this.#isSameInFolder(specifier) ? dirname(importer) : importer}\0${specifier}`
    let answer = this.#answers.get(key)
    if (!answer) this.#answers.set(key, (answer = ask()))
    return answer
  }
}
