import { createVitest } from 'vitest/node'
import { failure, failureOf } from '../outcomes.js'
import { viteConfig } from './vite.js'

const TEST = `import { result } from './src/main.js'
test('gives its result', ({ task }) => void (task.meta.result = result))
`

function outcomeOf([module]) {
  const [error] = module.errors()
  if (!error) return { result: [...module.children.allTests()][0].meta().result }
  const stack = (error.stacks ?? []).map(({ file, line }) => `${file}:${line}:`)
  return failure(failureOf({ ...error, ...error.__vitest_rollup_error__ }).error, ...stack)
}

function tool(name, arrange) {
  function start(project, options, onOutcome, settings) {
    project.write({ 'main.test.ts': TEST })
    const test = { globals: true, pool: 'threads', server: { deps: { external: [/\/dist\//] } } }
    const reporters = [{ onTestRunEnd: modules => modules.length > 0 && onOutcome(outcomeOf(modules)) }]
    const config = arrange({ ...viteConfig(project, options), test })
    return createVitest('test', { root: project.root, config: false, reporters, ...settings }, config)
  }
  return {
    name,
    syntaxError: /Unexpected token/,
    async run(project, options, settings = {}) {
      let outcome
      const vitest = await start(project, options, last => (outcome = last), { watch: false, ...settings })
      await vitest.start().finally(() => vitest.close())
      return outcome
    },
    async watch(project, options, onOutcome) {
      const vitest = await start(project, options, onOutcome, { watch: true })
      await vitest.start()
      return () => vitest.close()
    },
  }
}

export const vitest = tool('Vitest', config => config)
export const vitestProject = tool('Vitest project', config => ({ test: { projects: [config] } }))
