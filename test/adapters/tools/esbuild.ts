import { build, context, formatMessages } from 'esbuild'
import { failure, runBundle } from '../outcomes.js'

export const esbuildPlugin = (project, options) => project.require('lensmith/esbuild').default(options)

export function esbuildConfig(project, options) {
  return {
    absWorkingDir: project.root,
    entryPoints: [project.entry],
    outfile: project.outfile,
    alias: project.alias,
    bundle: true,
    format: 'esm',
    sourcemap: true,
    logLevel: 'silent',
    plugins: [esbuildPlugin(project, options)],
  }
}

async function outcomeOf(project, { errors }) {
  return errors.length > 0
    ? failure(...(await formatMessages(errors, { kind: 'error' })))
    : runBundle(project)
}

export const esbuild = {
  name: 'esbuild',
  syntaxError: /Unexpected "="/,
  async run(project, options, overrides = {}) {
    return outcomeOf(project, await build({ ...esbuildConfig(project, options), ...overrides }).catch(e => e))
  },
  async watch(project, options, onOutcome) {
    const config = esbuildConfig(project, options)
    const setup = ({ onEnd }) => onEnd(async result => onOutcome(await outcomeOf(project, result)))
    const watcher = await context({ ...config, plugins: [...config.plugins, { name: 'outcome', setup }] })
    await watcher.watch()
    return () => watcher.dispose()
  },
}
