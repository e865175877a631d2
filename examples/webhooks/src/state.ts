import type { IssuesEvent, PushEvent, WebhookEvent } from '@octokit/webhooks-types'
import { exists, forceOver, get, remove, set } from 'lensmith'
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

function afterIssue(state: State, name: string, payload: IssuesEvent): State {
  const number = get(payload, at.issueNumber)
  return payload.action === 'deleted' || exists(payload, at.closedIssue)
    ? remove(state, at.openIssue(name, number))
    : set(state, at.openIssue(name, number), get(payload, at.issueTitle))
}

function afterPush(state: State, name: string, payload: PushEvent): State {
  const ref = get(payload, at.pushedRef)
  return exists(payload, at.deletedRef)
    ? remove(state, at.head(name, ref))
    : set(state, at.head(name, ref), get(payload, at.pushedCommit))
}

/** The state after an event. The one before is left as it was, so a throw half-way loses nothing. */
export function record(before: State, event: string, payload: WebhookEvent): State {
  const name = get(payload, at.repositoryName)
  if (name === undefined) return before

  let state = forceOver(before, at.repository(name), known => known, NEW_REPOSITORY)
  state = forceOver(state, at.eventCount(name, event), count => count + 1, 0)
  const stars = get(payload, at.starCount)
  if (stars !== undefined) state = set(state, at.stars(name), stars)

  if (event === 'issues') return afterIssue(state, name, payload as IssuesEvent)
  return event === 'push' ? afterPush(state, name, payload as PushEvent) : state
}
