/** The part of an `AbortSignal` that is used, so that the types need neither the DOM's nor Node's. */
interface Signal {
  readonly aborted: boolean
  readonly reason?: unknown
  addEventListener(type: 'abort', listener: () => void): void
  removeEventListener(type: 'abort', listener: () => void): void
}

export interface Schedule {
  /** How many calls may be unfinished at once. There is no limit by default. */
  readonly concurrency?: number | undefined
  /** Its abort rejects the promise with its reason, and no further call starts. */
  readonly signal?: Signal | undefined
}

/**
 * The results of `task(0)` to `task(count - 1)`, which start in that order.
 * The first failure or an abort rejects at once. The tasks that still run are then heard out, and ignored.
 */
export function runAll(
  count: number,
  task: (number: number) => unknown,
  { concurrency = Infinity, signal }: Schedule,
): Promise<unknown[]> {
  return new Promise((resolve, reject) => {
    const results = Array.from<unknown>({ length: count })
    let [started, finished, isOver] = [0, 0, false]

    function end<Outcome>(settle: (outcome: Outcome) => void, outcome: Outcome): void {
      isOver = true
      signal?.removeEventListener('abort', abort)
      settle(outcome)
    }
    const failWith = (reason: unknown): void => end(reject, reason)
    const abort = (): void => failWith(signal!.reason)

    function startMore(): void {
      if (finished === count) end(resolve, results)
      while (!isOver && started < count && started - finished < concurrency) {
        const number = started++
        const keep = (result: unknown): void => {
          results[number] = result
          finished++
          startMore()
        }
        try {
          Promise.resolve(task(number)).then(keep, failWith)
        } catch (error) {
          failWith(error)
        }
      }
    }

    if (signal?.aborted) return abort()
    signal?.addEventListener('abort', abort)
    startMore()
  })
}
