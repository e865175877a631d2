import { table, times } from './table.js'

const OURS = ['hand-written', 'compiled', 'compile()', 'uncompiled']

export function fastestPeer({ candidates }) {
  const peers = Object.entries(candidates).filter(([name]) => !OURS.includes(name))
  if (peers.length === 0) return undefined
  const [name, figures] = peers.reduce((best, peer) => (peer[1].ratio < best[1].ratio ? peer : best))
  return { name, ...figures }
}

const duration = ns => (ns < 1e3 ? `${ns.toPrecision(3)} ns` : `${Number((ns / 1e3).toPrecision(3))} µs`)
const size = bytes => (bytes < 1e4 ? `${Math.round(bytes)}` : `${Math.round(bytes / 1e3)}k`)
const marked = (text, isMet) => (isMet ? text : `**${text}**`)

/** Times are multiples of hand-written code. A figure in bold misses its target. */
export function summaryTable(rows) {
  const header = [
    'Workload',
    'By hand',
    'Compiled',
    'Target',
    'compile()',
    'Uncompiled',
    'Fastest peer',
    'Bytes',
  ]
  return table(
    header,
    rows.map(row => {
      const { 'hand-written': hand, compiled, 'compile()': jit, uncompiled } = row.candidates
      const peer = fastestPeer(row)
      return [
        row.name,
        duration(hand.ns),
        marked(times(compiled.ratio), compiled.ratio <= (row.target ?? Infinity)),
        row.target ? times(row.target) : '',
        jit ? times(jit.ratio) : '',
        times(uncompiled.ratio),
        peer ? `${times(peer.ratio)} ${peer.name}` : '',
        [hand, compiled].map(({ bytes }) => size(bytes)).join(' / '),
      ]
    }),
  )
}

/** Every candidate's time, as a multiple of hand-written code. */
export function candidateTable(rows) {
  const names = [...new Set(rows.flatMap(row => Object.keys(row.candidates)))].slice(1)
  const cells = ({ candidates }) => names.map(name => (candidates[name] ? times(candidates[name].ratio) : ''))
  return table(
    ['Workload', ...names],
    rows.map(row => [row.name, ...cells(row)]),
  )
}
