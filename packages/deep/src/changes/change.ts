/**
 * One step from a value to another. Changes apply in order, and each `path` counts array positions
 * as the earlier changes left them. This format is stable: a stored list opens in every later release.
 *
 * @example
 * const rename: Change = { op: 'replace', path: ['users', 0, 'name'], before: 'Ada', after: 'Eve' }
 */
export interface Change {
  readonly op: 'add' | 'remove' | 'replace'
  /** Strings or symbols for the keys of objects, numbers for positions in arrays. Empty for the root. */
  readonly path: readonly PropertyKey[]
  /** What `remove` and `replace` expect to find. Leave it out to accept any value. */
  readonly before?: unknown
  /** What `add` and `replace` store. */
  readonly after?: unknown
}
