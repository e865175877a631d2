import { createRequire } from 'node:module'

/** GitHub's example deliveries, each as the name of its event and the text of its body. */
export const deliveries = createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap(
  ({ name, examples }) => examples.map(payload => ({ event: name, body: JSON.stringify(payload) })),
)

/** Runs `use` against a fresh service on a free loopback port, and stops the service after it. */
export async function withClient(createService, use) {
  const service = createService()
  const origin = await service.listen({ host: '127.0.0.1', port: 0 })
  const request = async (path, init) => {
    const response = await fetch(origin + path, init)
    return { status: response.status, text: await response.text() }
  }
  const deliver = ({ event, body }) =>
    request('/events', {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(event && { 'x-github-event': event }) },
      body,
    })
  try {
    return await use({ request, deliver })
  } finally {
    await service.close()
  }
}

/** The answer to each delivery in turn, and the state that they leave. */
export function replay(createService) {
  return withClient(createService, async ({ request, deliver }) => {
    const answers = []
    for (const delivery of deliveries) answers.push(await deliver(delivery))
    return { answers, state: await request('/repositories') }
  })
}
