import { PathError } from 'lensmith'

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

/** Throws it again unless the library threw it on purpose. Otherwise two broken sides would compare as equal. */
export function libraryError(error) {
  const namesItsCaller = error instanceof TypeError && /^\w+(\(.*\))?: /.test(error.message)
  if (error instanceof PathError || namesItsCaller) return error
  throw error
}

/** `leaf` under `depth` objects, each with the one key `next`. */
export function chain(depth, leaf = 'end') {
  return Array.from({ length: depth }).reduce(next => ({ next }), leaf)
}

export const increment = n => n + 1
