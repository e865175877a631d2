/** A Markdown table, so that a report can go into the docs as it is printed. */
export function table(header, rows) {
  const widths = header.map((_title, i) =>
    Math.max(3, ...[header, ...rows].map(row => String(row[i]).length)),
  )
  const line = cells => `| ${cells.map((cell, i) => String(cell).padEnd(widths[i])).join(' | ')} |`
  return [header, widths.map(width => '-'.repeat(width)), ...rows].map(line).join('\n')
}

/** A ratio, such as `1.04x` or `23x`. */
export function times(ratio) {
  return `${ratio.toFixed(ratio < 3 ? 2 : ratio < 20 ? 1 : 0)}x`
}
