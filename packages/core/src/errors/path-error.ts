/**
 * Why a `PathError` was thrown.
 *
 * @example
 * const status: Partial<Record<PathErrorCode, number>> = { missing: 400, conflict: 409 }
 */
export type PathErrorCode = 'missing' | 'blocked' | 'invalid' | 'ambiguous' | 'conflict' | 'syntax' | 'limit'

/** One complaint from a Standard Schema. */
export interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/**
 * Every failure but a wrong argument, which is a `TypeError`. Its message holds none of the data's values.
 *
 * @example
 * try {
 *   get({ a: {} }, required(path('a', 'b')))
 * } catch (error) {
 *   if (error instanceof PathError) console.log(error.code, error.at) // missing ['a', 'b']
 * }
 */
export class PathError extends Error {
  override name = 'PathError'
  declare readonly code: PathErrorCode
  /** The keys walked, up to and including the failing one. */
  declare readonly at: readonly unknown[]
  /** For `syntax`: where in the text, counted from 0. */
  declare readonly offset?: number
  /** For `invalid`: what the schema reported. */
  declare readonly issues?: readonly SchemaIssue[]

  constructor(
    code: PathErrorCode,
    message: string,
    details?: { at?: readonly unknown[]; offset?: number; issues?: readonly SchemaIssue[] },
  ) {
    super(message)
    Object.assign(this, { code, at: [] }, details)
  }

  /** A lens made by another copy of the package throws that copy's errors. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === PathError
      ? value instanceof Error && value.name === 'PathError'
      : super[Symbol.hasInstance](value)
  }
}
