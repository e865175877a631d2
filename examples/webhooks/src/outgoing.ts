import type { Commit, InstallationLite, Repository, User } from '@octokit/webhooks-types'
import { convert, ensure, path, pipe, remove } from 'lensmith'
import * as at from './lenses.js'

/** The parts of a payload that the API shows differently. Each is missing from some event. */
export interface Incoming {
  readonly sender?: User
  readonly installation?: InstallationLite
  readonly repository?: Omit<Repository, 'topics'> & { topics?: string[] }
  readonly commits?: readonly Commit[]
}

/** What the API promises. It hides `installation`, and all other fields pass through as GitHub sent them. */
export interface Outgoing {
  readonly sender?: string
  readonly repository?: {
    readonly owner: string
    readonly description: string
    readonly topics: readonly string[]
    readonly created_at: Date
  }
  readonly commits?: readonly { readonly author: string; readonly timestamp: Date }[]
}

/** A push gives some times in seconds, where other events give text. An invalid date is `null` in JSON. */
function toDate(time: unknown): Date {
  if (typeof time === 'number') return new Date(time * 1000)
  return new Date(typeof time === 'string' ? time : NaN)
}

/** The type follows each change: without any one `convert` or `ensure`, the result is no `Outgoing`. */
export function toOutgoing(payload: Incoming): Outgoing {
  return pipe(
    payload,
    remove(path('installation')),
    convert(path('sender').to(at.anObject), user => user.login),
    convert(at.repositoryPart.to(path('owner'), at.anObject), user => user.login),
    convert(at.repositoryPart.to(path('created_at')), toDate),
    ensure(at.repositoryPart.to(path('description')), ''),
    ensure(at.repositoryPart.to(path('topics')), []),
    convert(at.commits.to(path('author'), at.anObject), author => author.name),
    convert(at.commits.to(path('timestamp')), toDate),
  )
}
