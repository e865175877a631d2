// Every lens of the service. The other modules import them, and the plugin compiles each call where it stands.
import { descendants, filtering, matching, or, own, path, required, star } from 'lensmith'

const text = filtering((value: unknown): value is string => typeof value === 'string')
const integer = filtering((value: unknown): value is number => Number.isSafeInteger(value))
export const anObject = matching({})

// In a payload. GitHub itself sends security advisories, so those name no sender.
export const actor = required(or(path('sender', 'login'), path('security_advisory', 'ghsa_id')).to(text))
export const action = path('action').to(text)
// The guard keeps `ensure` from creating a repository for an event that names none.
export const repositoryPart = path('repository').to(anObject)
export const repositoryName = path('repository', 'full_name').to(text)
export const starCount = path('repository', 'stargazers_count').to(integer)
export const issueNumber = required(path('issue', 'number').to(integer))
export const issueTitle = required(path('issue', 'title').to(text))
export const closedIssue = path('issue').to(matching({ state: 'closed' }))
export const pushedRef = required(path('ref').to(text))
export const pushedCommit = required(path('after').to(text))
export const deletedRef = matching({ deleted: true })

const topic = or(path('pull_request'), path('issue'), path('discussion'))
export const title = or(topic.to(path('title')), path('release', 'tag_name')).to(text)
export const labels = topic.to(path('labels'), star(), path('name'), text)
export const commits = path('commits').to(star())
export const commitMessages = commits.to(matching({ distinct: true }), path('message'), text)

export const textsWithAt = descendants().to(
  filtering((value: unknown): value is string => typeof value === 'string' && value.includes('@')),
)

// In the state. The keys come from outside, so they are own keys: a repository may be called `constructor`.
export const repository = (name: string) => path('repositories').to(own(name))
export const stars = (name: string) => repository(name).to(path('stars'))
export const eventCount = (name: string, event: string) => repository(name).to(path('events'), own(event))
export const openIssue = (name: string, number: number) =>
  repository(name).to(path('openIssues'), own(number))
export const head = (name: string, ref: string) => repository(name).to(path('heads'), own(ref))
