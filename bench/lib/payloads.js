import { createRequire } from 'node:module'

/** The example deliveries of GitHub's webhooks, each parsed on its own as a server would. */
export const payloads = createRequire(import.meta.url)('@octokit/webhooks-examples')
  .flatMap(event => event.examples)
  .map(payload => JSON.parse(JSON.stringify(payload)))
