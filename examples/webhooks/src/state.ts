import type { IssuesEvent, PushEvent, WebhookEvent } from '@octokit/webhooks-types'
import { ensure, exists, forceOver, get, remove, set, update } from 'lensmith'
import * as at from './lenses.js'

export interface Repository {
  readonly stars?: number
  /** How many of each kind of event have arrived. */
  readonly events: Readonly<Record<string, number>>
  /** Titles, by issue number. */
  readonly openIssues: Readonly<Record<number, string>>
  /** The latest commit of each branch and tag. */
  readonly heads: Readonly<Record<string, string>>
}

export interface State {
  readonly repositories: Readonly<Record<string, Repository>>
}

export const EMPTY: State = { repositories: {} }

const NEW_REPOSITORY: Repository = { events: {}, openIssues: {}, heads: {} }

type Change = (state: State) => State

function followIssue(name: string, payload: IssuesEvent): Change {
  const number = get(payload, at.issueNumber)
  return payload.action === 'deleted' || exists(payload, at.closedIssue)
    ? remove(at.openIssue(name, number))
    : set(at.openIssue(name, number), get(payload, at.issueTitle))
}

function followPush(name: string, payload: PushEvent): Change {
  const ref = get(payload, at.pushedRef)
  return exists(payload, at.deletedRef)
    ? remove(at.head(name, ref))
    : set(at.head(name, ref), get(payload, at.pushedCommit))
}

/** The state after an event. The one before is left as it was, so a throw half-way loses nothing. */
export function record(state: State, event: string, payload: WebhookEvent): State {
  const name = get(payload, at.repositoryName)
  if (name === undefined) return state

  const stars = get(payload, at.starCount)
  return update(
    state,
    ensure(at.repository(name), NEW_REPOSITORY),
    forceOver(at.eventCount(name, event), count => count + 1, 0),
    stars !== undefined && set(at.stars(name), stars),
    event === 'issues' && followIssue(name, payload as IssuesEvent),
    event === 'push' && followPush(name, payload as PushEvent),
  )
}
