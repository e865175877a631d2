import { fastestPeer } from './report.js'
import { times } from './table.js'

const SHOWN = [
  'read, payloads',
  'set, small',
  'five changes, board',
  'set, payloads',
  'set, table of 5,000',
  'remove, small',
  'filtered collect, 100',
  'filtered update, 100',
]
const SERIES = [
  ['compiled', '#0b7a55'],
  ['uncompiled', '#8fc9b4'],
  ['fastest peer', '#9aa0a8'],
]
const [WIDTH, LEFT, RIGHT, TOP, BAR, GROUP] = [760, 170, 150, 76, 13, 54]

const text = (x, y, content, style = '') => `<text x="${x.toFixed(1)}" y="${y}" ${style}>${content}</text>`
const rect = (x, y, width, height, fill) =>
  `<rect x="${x}" y="${y}" width="${width.toFixed(1)}" height="${height}" fill="${fill}"/>`

/** Bars of time against hand-written code, from the results of the suite. */
export function chart({ node, rows }) {
  const groups = SHOWN.map(name => {
    const row = rows.find(candidate => candidate.name === name)
    return { name, bars: [row.candidates.compiled, row.candidates.uncompiled, fastestPeer(row)] }
  })
  const scale = (WIDTH - LEFT - RIGHT) / Math.max(...groups.flatMap(({ bars }) => bars.map(bar => bar.ratio)))
  const height = TOP + groups.length * GROUP + 22
  const legend = SERIES.map(
    ([name, fill], i) => rect(LEFT + i * 120, 42, 12, 12, fill) + text(LEFT + i * 120 + 17, 52, name),
  )
  const bars = groups.flatMap(({ name, bars: figures }, group) => [
    text(LEFT - 10, TOP + group * GROUP + 24, name, 'text-anchor="end" font-size="13"'),
    ...figures.map(({ ratio, name: peer = '' }, i) => {
      const y = TOP + group * GROUP + i * (BAR + 1)
      return (
        rect(LEFT, y, ratio * scale, BAR, SERIES[i][1]) +
        text(LEFT + Math.max(ratio, 1) * scale + 5, y + 11, `${times(ratio)} ${peer}`.trim())
      )
    }),
  ])
  const baseline = (LEFT + scale).toFixed(1)
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12" fill="#1f2328">`,
    rect(0, 0, WIDTH, height, '#fff'),
    text(
      LEFT,
      26,
      `Time as a multiple of hand-written code, on Node ${node}. Shorter is faster.`,
      'font-size="14"',
    ),
    ...legend,
    ...bars,
    `<path d="M${baseline} ${TOP - 8}V${height - 26}" stroke="#1f2328" stroke-dasharray="3 3"/>`,
    text(LEFT + scale, height - 11, 'hand-written', 'text-anchor="middle"'),
    '</svg>\n',
  ].join('\n')
}
