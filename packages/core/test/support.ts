export { deepFreeze as frozen } from './arbitraries.js'

/** What `run` throws. */
export function thrown(run) {
  try {
    run()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown')
}

/** `leaf` under `depth` objects, each with the one key `next`. */
export function chain(depth, leaf = 'end') {
  return Array.from({ length: depth }).reduce(next => ({ next }), leaf)
}

export const increment = n => n + 1
