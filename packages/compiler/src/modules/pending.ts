// The compiler is synchronous, but a bundler's resolver is not. Work that meets an import which is still being
// resolved is dropped, and done again once the answer is in.

export class Pending {
  readonly answer: Promise<void>

  constructor(answer: Promise<void>) {
    this.answer = answer
  }
}

/** A user's resolver may give any thenable. */
export const isPromise = <T>(answer: T | Promise<T>): answer is Promise<T> =>
  typeof (answer as Partial<Promise<T>> | undefined)?.then === 'function'

/** Waits for an answer, if it has to. */
export function* awaited<T>(answer: T | Promise<T>): Waiting<T> {
  if (!isPromise(answer)) return answer
  let value!: T
  yield answer.then(given => void (value = given))
  return value
}

/** Yields each answer that it has to wait for. */
export type Waiting<T> = Generator<Promise<void>, T, void>

/** `attempt` must change nothing until it succeeds. */
export function* settled<T>(attempt: () => T): Waiting<T> {
  for (;;) {
    try {
      return attempt()
    } catch (error) {
      if (!(error instanceof Pending)) throw error
      yield error.answer
    }
  }
}
