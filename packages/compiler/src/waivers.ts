// In the markup of a component, the waiver is an HTML comment.
const WAIVER = /(\/[/*]|<!--)\s*lensmith-runtime(?![\w-])/

export const isWaiver = (line: string): boolean => WAIVER.test(line)

/** Whether the line above this one, counted from 1, says `// lensmith-runtime`. */
export const isWaivedIn = (text: string, line: number): boolean =>
  isWaiver(text.split(/\r\n|[\n\r\u2028\u2029]/, line)[line - 2] ?? '')
