import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test } from 'vitest'
import { buildService, buildWithTsc } from './build.js'
import { deliveries, replay, withClient } from './deliveries.js'

const builds = {
  compiled: await buildService({ compiled: true }),
  uncompiled: await buildService({ compiled: false }),
  tsc: await buildWithTsc(),
}

const delivery = (event, fields) => ({
  event,
  body: JSON.stringify({ sender: { login: 'octocat' }, repository: { full_name: 'a/b' }, ...fields }),
})

test('the plugin compiles every site', () => {
  expect(new Set(builds.compiled.sites.map(site => site.compiled))).toEqual(new Set([true]))
})

test('so does lensmith build', () => {
  const { length } = builds.compiled.sites
  expect(builds.tsc.summary).toBe(`${length} of ${length} sites compiled into dist/built\n`)
})

test("tsc's output is served through lensmith/register", async () => {
  const words = ['--import', 'lensmith/register', 'serve.js', 'dist/tsc/index.js']
  const cwd = fileURLToPath(new URL('.', import.meta.url))
  const server = spawn(process.execPath, words, { cwd, env: { ...process.env, PORT: '0' } })
  onTestFinished(() => void server.kill())
  const [origin] = await once(server.stdout, 'data')
  expect((await fetch(`${String(origin).trim()}/repositories/a/b`)).status).toBe(404)
})

test('the demo finds both builds alike, shows generated code, and exits', async () => {
  const demo = fileURLToPath(new URL('demo.js', import.meta.url))
  const { stdout } = await promisify(execFile)(process.execPath, [demo])
  expect(stdout).toMatch(
    /Sent 329 [^]*identical[^]*pipe of 8 changes[^]*function exists_issue[^]*all four .*\dx/,
  )
})

/** What `toOutgoing` should give, written as changes to a payload of its own. */
function reshapedByHand(body) {
  const payload = JSON.parse(body)
  const { sender, repository, commits = [] } = payload
  delete payload.installation
  if (sender) payload.sender = sender.login
  if (repository) {
    const created = repository.created_at
    repository.created_at = new Date(Number.isInteger(created) ? created * 1000 : created)
    repository.owner = repository.owner.login
    repository.description ??= ''
    repository.topics ??= []
  }
  for (const commit of commits)
    Object.assign(commit, { author: commit.author.name, timestamp: new Date(commit.timestamp) })
  return payload
}

describe.each(Object.entries(builds))('%s', (_name, { createService, record, toOutgoing, EMPTY }) => {
  test('summarises, masks and counts the real payloads', async () => {
    const { answers, state } = await replay(createService)
    const counts = {}
    deliveries.forEach(({ event, body }, i) => {
      const sent = JSON.parse(body)
      const { summary, payload } = JSON.parse(answers[i].text)
      const topic = sent.pull_request ?? sent.issue ?? sent.discussion
      expect(summary).toEqual({
        event,
        actor: sent.sender?.login ?? sent.security_advisory.ghsa_id,
        action: sent.action,
        repository: sent.repository?.full_name,
        title: topic?.title ?? sent.release?.tag_name,
        labels: topic?.labels?.map(label => label.name) ?? [],
        commits: sent.commits?.filter(commit => commit.distinct).map(commit => commit.message) ?? [],
      })
      expect(answers[i].text).not.toMatch(/email":"[^"*]+@/)
      expect(payload.sender).toBe(sent.sender?.login)
      expect(payload.repository?.ssh_url).toBe(sent.repository?.ssh_url)
      if (sent.repository) {
        const events = (counts[sent.repository.full_name] ??= {})
        events[event] = (events[event] ?? 0) + 1
      }
    })
    const repositories = Object.entries(JSON.parse(state.text))
    expect(Object.fromEntries(repositories.map(([name, { events }]) => [name, events]))).toEqual(counts)
  })

  test("gives each real payload the API's shape, and leaves the payload as it was", () => {
    expect(deliveries).toHaveLength(329)
    for (const { body } of deliveries) {
      const payload = JSON.parse(body)
      const shown = toOutgoing(payload)
      expect(shown).toStrictEqual(reshapedByHand(body))
      expect(shown.organization).toBe(payload.organization)
      expect(JSON.stringify(payload)).toBe(body)
    }
  })

  test('passes on a part that is not as GitHub documents it', () =>
    withClient(createService, async ({ deliver }) => {
      const odd = {
        repository: { owner: null, created_at: 'soon' },
        commits: [null, { author: null, timestamp: {} }],
      }
      expect(JSON.parse((await deliver(delivery('star', odd))).text).payload).toEqual({
        sender: 'octocat',
        repository: { owner: null, created_at: null, description: '', topics: [] },
        commits: [null, { author: null, timestamp: null }],
      })
    }))

  test('follows issues and branches, and keeps no address', () =>
    withClient(createService, async ({ request, deliver }) => {
      await deliver(delivery('issues', { issue: { number: 1, title: 'Crash' } }))
      await deliver(delivery('issues', { issue: { number: 2, title: 'Write to help@example.com' } }))
      await deliver(delivery('issues', { issue: { number: 1, state: 'closed' } }))
      await deliver(delivery('push', { ref: 'main', after: 'c1' }))
      await deliver(delivery('push', { ref: 'draft', after: 'c2' }))
      await deliver(delivery('push', { ref: 'draft', deleted: true }))
      expect(JSON.parse((await request('/repositories/a/b')).text)).toEqual({
        events: { issues: 3, push: 3 },
        openIssues: { 2: 'Write to ***@example.com' },
        heads: { main: 'c1' },
      })
      expect((await request('/repositories/a/c')).status).toBe(404)
    }))

  test.each([
    ['malformed JSON', { event: 'push', body: '{"sender":' }, /not valid JSON/],
    ['an empty body', { event: 'push', body: '' }, /empty/],
    ['no event name', delivery(undefined), /X-GitHub-Event/],
    ['a body that is no object', { event: 'push', body: 'null' }, /sender.*missing/],
    ['no sender', delivery('star', { sender: {} }), /login.*missing/],
    ['a field missing after the count went up', delivery('push', { ref: 'main' }), /after.*missing/],
    ['a field of the wrong type', delivery('issues', { issue: { number: '1' } }), /number.*missing/],
    ['endless nesting', { event: 'push', body: '['.repeat(9999) + ']'.repeat(9999) }, /nested over/],
  ])('answers %s with a 400 that names the cause, and keeps its state', (_case, bad, cause) =>
    withClient(createService, async ({ request, deliver }) => {
      await deliver(delivery('push', { ref: 'main', after: 'c1' }))
      const before = await request('/repositories')
      const { status, text } = await deliver(bad)
      expect([status, JSON.parse(text).error]).toEqual([400, expect.stringMatching(cause)])
      expect(await request('/repositories')).toEqual(before)
    }),
  )

  test('shares the repositories that an event does not touch', () => {
    const before = record(EMPTY, 'star', { repository: { full_name: 'a/b' } })
    const after = record(before, 'constructor', { repository: { full_name: '__proto__' } })
    expect(after.repositories['a/b']).toBe(before.repositories['a/b'])
    expect(Object.keys(before.repositories)).toEqual(['a/b'])
    expect(Object.entries(after.repositories)[1]).toMatchObject(['__proto__', { events: { constructor: 1 } }])
  })
})
