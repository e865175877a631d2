import type { WebhookEvent } from '@octokit/webhooks-types'
import Fastify, { type FastifyError, type FastifyInstance } from 'fastify'
import { get, PathError } from 'lensmith'
import { repository } from './lenses.js'
import { maskAddresses } from './mask.js'
import { type Incoming, toOutgoing } from './outgoing.js'
import { EMPTY, record } from './state.js'
import { summarise } from './summary.js'

export function createService(): FastifyInstance {
  const service = Fastify()
  let state = EMPTY

  // A PathError names the lens and the place but none of the data's values, so it is safe to send back.
  service.setErrorHandler((error: FastifyError | PathError, _request, reply) =>
    reply.code(error instanceof PathError ? 400 : (error.statusCode ?? 500)).send({ error: error.message }),
  )

  service.post('/events', (request, reply) => {
    const event = request.headers['x-github-event']
    if (typeof event !== 'string' || event === '')
      return reply.code(400).send({ error: 'The X-GitHub-Event header is missing.' })
    // Only a claim so far: the lenses check each field that the service relies on.
    const payload = maskAddresses(request.body) as WebhookEvent & Incoming
    const answer = { summary: summarise(event, payload), payload: toOutgoing(payload) }
    state = record(state, event, payload)
    return answer
  })

  service.get('/repositories', () => state.repositories)

  service.get<{ Params: { owner: string; name: string } }>(
    '/repositories/:owner/:name',
    ({ params }, reply) =>
      get(state, repository(`${params.owner}/${params.name}`)) ??
      reply.code(404).send({ error: 'No event has named this repository.' }),
  )

  return service
}
