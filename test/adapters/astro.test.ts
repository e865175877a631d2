// `lensmith explain` on Astro files. The plugin is tried in Astro itself, in ../install/toolchains/astro.ts.
import { expect, test } from 'vitest'
import { lensmith } from './command.js'
import { createProject } from './project.js'

const IMPORT = "import { get, parsePath, path } from 'lensmith'"
const SITE = "get(data, path('a'))"

/** In these, each `get(` is a site, and each `get (` is text that only looks like one. */
const TEMPLATES = [
  `<h1 a={${SITE}} {...${SITE}} {b} c=\`x\${${SITE}}\` d="{get (a, b)}" e='>'>é😀 isn't {${SITE}}</h1>`,
  `{rows.map(row => <li>It's {${SITE}}<br><img src={${SITE}} /></li><li>get (a, b)</li>)}`,
  `{a < b ? <><A {a} />{${SITE}}</> : /['}]/.test(a / 2) && { c: '}' }.c + ${SITE}}`,
  `{/* get (a, b) } */}{\n// it's }\nget(data, parsePath(\`a.b\`))}<!-- {get (a, b)} -->`,
  `<style>a { color: red }</style><pre is:raw>{get (a, b)}</pre><script is:inline>get (a, b)</script>{${SITE}}`,
  `<script src="./a.js"></script>\r\n<script>\r\n${IMPORT}\r\n${SITE}</script>{a && <script>${IMPORT}; ${SITE}</script>}`,
]

function explain(files, ...flags) {
  const { stdout, stderr, status } = lensmith(createProject(files), 'explain', '--json', ...flags, 'pages')
  return { sites: JSON.parse(stdout), stderr, status }
}

test('lists each site where it stands, in the frontmatter, the template and the scripts', () => {
  const pages = TEMPLATES.map(template => `---\n${IMPORT}\nif (!${SITE}) return\n---\n${template}`)
  pages.push(`<hr>\n---\n<script>${IMPORT}\n${SITE}</script>\n---\n`)
  const files = Object.fromEntries(pages.map((page, i) => [`pages/${i}.astro`, page]))
  const expected = Object.entries(files).flatMap(([file, page]) =>
    page.split('\n').flatMap((text, line) =>
      Array.from(text.matchAll(/get\(/g), ({ index }) => ({
        file,
        line: line + 1,
        column: index + 1,
        verb: 'get',
        compiled: true,
      })),
    ),
  )
  expect(explain(files, '--strict')).toEqual({ sites: expected, stderr: '', status: 0 })
})

test.each([
  ['', 1],
  ['<!-- lensmith-runtime -->', 0],
])('gives the true reason, and --strict under %j exits with %i', (above, status) => {
  const page = `---\n${IMPORT}\nconst lens = path('a')\n---\n{lenses.map(lens => <p>\n${above}\n{get(data, lens)}</p>)}`
  expect(explain({ 'pages/a.astro': page }, '--strict')).toMatchObject({
    sites: [{ line: 7, column: 2, reason: expect.stringContaining('`lens` is a parameter') }],
    status,
  })
})
