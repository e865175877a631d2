import { realpathSync } from 'node:fs'
import { createSyncCompiler, type SyncCompiler } from '../compiler.js'
import { modulesOfAstro } from '../components/astro.js'
import { excerpt } from '../excerpt.js'
import { isAstro } from '../language.js'
import type { Compilation, Site } from '../types.js'
import { findScripts, readScript } from './files.js'

export interface Explanation extends Compilation {
  readonly file: string
  readonly source: string
}

export const hasFindings = ({ sites, hasSyntaxError }: Compilation): boolean =>
  sites.length > 0 || hasSyntaxError === true

/** One entry for each module in the file that has sites, or that could not be looked into. */
export function explainFile(file: string, source: string, compile: SyncCompiler): Explanation[] {
  // A bundler resolves the imports of a linked file from where it really is.
  const real = realpathSync(file)
  return (isAstro(file) ? modulesOfAstro(source) : [source])
    .map(code => ({ ...compile(code, real, {}), file, source }))
    .filter(hasFindings)
}

export function explain(paths: readonly string[]): Explanation[] {
  const compile = createSyncCompiler()
  return findScripts(paths).flatMap(file => explainFile(file, readScript(file), compile))
}

function describe(site: Site, { file, source, unwaived }: Explanation): string {
  const heading = `${file}:${site.line}:${site.column}  ${site.verb}`
  if (site.compiled) return `${heading}  compiled`
  const status = unwaived.includes(site) ? 'not compiled' : 'not compiled (allowed by // lensmith-runtime)'
  return `${heading}  ${status}\n${excerpt(source, site)}\n  ${site.reason}`
}

/** Only the sites that fail a strict build. */
export function describeLeft(explanations: readonly Explanation[]): string[] {
  return explanations.flatMap(explanation => explanation.unwaived.map(site => describe(site, explanation)))
}

export function summary(explanations: readonly Explanation[]): string {
  const sites = explanations.flatMap(({ sites }) => sites)
  const compiled = sites.filter(site => site.compiled).length
  return `${compiled} of ${sites.length} ${sites.length === 1 ? 'site' : 'sites'} compiled`
}

export function isClean(explanations: readonly Explanation[]): boolean {
  return explanations.every(({ unwaived, hasSyntaxError }) => !hasSyntaxError && unwaived.length === 0)
}

export function warnOfUnread(explanations: readonly Explanation[]): void {
  for (const { file, hasSyntaxError } of explanations)
    if (hasSyntaxError) console.error(`${file}: has a syntax error, so its sites are not listed`)
}

export function asText(explanations: readonly Explanation[], withCode: boolean): string {
  const lines = explanations.flatMap(explanation => [
    ...explanation.sites.map(site => describe(site, explanation)),
    ...(withCode && explanation.map ? [`\n// ${explanation.file}\n${explanation.code}`] : []),
  ])
  return [...lines, summary(explanations)].join('\n')
}

/** The sites, as `transform` lists them. With the code, each also has its file's output. */
export function asJson(explanations: readonly Explanation[], withCode: boolean): string {
  const sites = explanations.flatMap(({ sites, file, code }) =>
    sites.map(site => ({ ...site, file, ...(withCode && { code }) })),
  )
  return JSON.stringify(sites, undefined, 2)
}
