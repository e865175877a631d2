// The helpers that go into a library can import nothing, so they hold re2js. Its classes run code as they are defined,
// which would keep them in every library. As the value of one constant, they are dropped where no pattern is tested.
import { readFileSync } from 'node:fs'

const EXPORTS = /^export \{[^}]*\};?\s*$/m

export const droppableEngine = () => ({
  name: 'droppable-engine',
  transform(code, id) {
    if (!/[\\/]re2js[\\/]build[\\/]index\.js$/.test(id)) return null
    if (!EXPORTS.test(code)) this.error('re2js no longer ends in one list of exports')
    const license = readFileSync(id.replace(/build.index\.js$/, 'LICENSE'), 'utf8')
    const body = code.replace(EXPORTS, 'return RE2JS')
    return `export const RE2JS = /* @__PURE__ */ (() => {\n/*! ${license} */\n${body}\n})()`
  },
})
