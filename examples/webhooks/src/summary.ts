import type { WebhookEvent } from '@octokit/webhooks-types'
import { get, getAll } from 'lensmith'
import { action, actor, commitMessages, labels, repositoryName, title } from './lenses.js'

export interface Summary {
  readonly event: string
  readonly actor: string
  readonly action: string | undefined
  readonly repository: string | undefined
  readonly title: string | undefined
  readonly labels: readonly string[]
  readonly commits: readonly string[]
}

export function summarise(event: string, payload: WebhookEvent): Summary {
  return {
    event,
    actor: get(payload, actor),
    action: get(payload, action),
    repository: get(payload, repositoryName),
    title: get(payload, title),
    labels: getAll(payload, labels),
    commits: getAll(payload, commitMessages),
  }
}
