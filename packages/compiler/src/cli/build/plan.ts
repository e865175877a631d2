// What `lensmith build` will write, worked out in full before anything is.
import { isUtf8 } from 'node:buffer'
import { existsSync, readdirSync, readFileSync, readlinkSync, realpathSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import { createSyncCompiler } from '../../compiler.js'
import { languageOf } from '../../language.js'
import type { ImportKind, Resolution } from '../../modules/resolution.js'
import { candidatesAsNode, resolveAsNode } from '../../node-resolver.js'
import { dataUrl, earlierMap, moveMap, parseMap, throughEarlierMap } from '../../source-maps.js'
import type { SourceMap } from '../../types.js'
import { type Explanation, hasFindings } from '../explain.js'
import { contains, isScript } from '../files.js'
import { asAuthored } from './authored.js'
import { OwnImports } from './own-imports.js'
import { explainSources } from './sources.js'

export type Entry =
  | { readonly kind: 'folder'; readonly from: string }
  | { readonly kind: 'link'; readonly target: string }
  /** Without `text`, it is a copy. */
  | { readonly kind: 'file'; readonly from: string; readonly text?: string }

export class Plan {
  /** By path within the output, parents first. */
  readonly entries = new Map<string, Entry>()
  readonly explanations: Explanation[] = []
  /** Whether there is TypeScript or a component, and no JavaScript. */
  readonly hasOnlySources: boolean
  readonly #scripts: string[] = []
  readonly #sources: string[] = []
  readonly #ownImports: OwnImports
  readonly #compile = createSyncCompiler()
  readonly #input: string
  readonly #output: string

  /** Both are real paths. */
  constructor(input: string, output: string) {
    this.#input = input
    this.#output = output
    this.#ownImports = new OwnImports(input, output)
    this.#addFolder(input)
    this.hasOnlySources = this.#scripts.length === 0 && this.#sources.length > 0
    this.explanations.push(...explainSources(this.#sources, this.#scripts, this.#compile))
  }

  /** What is in the output now is an earlier run's. The file that will be there is made from the input's. */
  #resolve(specifier: string, importer: string, kind: ImportKind): Resolution {
    const isInOutput = (path: Resolution): path is string =>
      typeof path === 'string' && contains(this.#output, path)
    const found =
      resolveAsNode(specifier, importer, kind) ?? candidatesAsNode(specifier, importer, kind).find(isInOutput)
    return isInOutput(found) ? join(this.#input, relative(this.#output, found)) : found
  }

  #placeOf(path: string): string {
    return contains(this.#input, path) ? join(this.#output, relative(this.#input, path)) : path
  }

  #add(path: string, entry: Entry): void {
    this.entries.set(relative(this.#input, path), entry)
  }

  #addFolder(folder: string): void {
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
      a.name < b.name ? -1 : 1,
    )) {
      const path = join(folder, entry.name)
      if (entry.isSymbolicLink()) this.#addLink(path)
      else if (entry.isDirectory()) {
        this.#add(path, { kind: 'folder', from: path })
        this.#addFolder(path)
      } else if (!entry.isFile()) throw new Error(`${path}: neither a file nor a folder`)
      // A map may have been composed already.
      else if (!this.entries.has(relative(this.#input, path))) this.#addFile(path)
    }
  }

  #addLink(link: string): void {
    const target = existsSync(link)
      ? relative(dirname(this.#placeOf(link)), this.#placeOf(realpathSync(link))) || '.'
      : readlinkSync(link)
    this.#add(link, { kind: 'link', target })
  }

  #addFile(file: string): void {
    this.#add(file, { kind: 'file', from: file })
    if (/(^|[\\/])node_modules[\\/]/.test(relative(this.#input, file))) return
    if (file.endsWith('.map')) this.#addMap(file)
    else if (languageOf(file)?.startsWith('js')) this.#addScript(file)
    else if (isScript(file)) this.#sources.push(file)
  }

  #addMap(file: string): void {
    const map = parseMap(readFileSync(file, 'utf8'))
    const moved = map && moveMap(map, file, this.#placeOf(file))
    if (moved && String(moved.sources) !== String(map.sources))
      this.#add(file, { kind: 'file', from: file, text: JSON.stringify(moved) })
  }

  #addScript(file: string): void {
    const bytes = readFileSync(file)
    const source = bytes.toString()
    this.#scripts.push(file)
    const compilation = this.#compile(source, file, { resolve: this.#resolve.bind(this) })
    if (hasFindings(compilation)) this.explanations.push(asAuthored({ ...compilation, file, source }))
    const moved = this.#ownImports.rewrite(compilation.code, file)
    if (moved && !isUtf8(bytes))
      throw new Error(`${file}: its imports have to be rewritten, but it is not UTF-8 text. Save it as UTF-8`)
    const map =
      moved && compilation.map
        ? (remapping([moved.map, compilation.map] as SourceMapInput[], () => null) as SourceMap)
        : (moved ?? compilation).map
    const text = map
      ? this.#withMap((moved ?? compilation).code, map, source, file)
      : isUtf8(bytes) && this.#withInlineMapMoved(source, file)
    if (text) this.#add(file, { kind: 'file', from: file, text })
  }

  /** The map is kept as the input kept its own. Without one, none is needed: the lines have not moved. */
  #withMap(code: string, map: SourceMap, source: string, file: string): string {
    const earlier = earlierMap(source, file)
    if (!earlier) return code
    const isInline = earlier.file === file || !contains(this.#input, earlier.file)
    const composed = throughEarlierMap(map, earlier, this.#placeOf(isInline ? file : earlier.file))
    if (!isInline)
      this.#add(earlier.file, { kind: 'file', from: earlier.file, text: JSON.stringify(composed) })
    // Generated functions now follow the old comment, and tools look for it at the end.
    const at = code.lastIndexOf(earlier.comment)
    const bare = code.slice(0, at) + code.slice(at + earlier.comment.length)
    return `${bare}${isInline ? `//# sourceMappingURL=${dataUrl(composed)}` : earlier.comment}\n`
  }

  #withInlineMapMoved(source: string, file: string): string | undefined {
    const earlier = source.includes('sourceMappingURL=data:') ? earlierMap(source, file) : undefined
    const moved = earlier && moveMap(earlier.map, earlier.file, this.#placeOf(file))
    if (!moved || String(moved.sources) === String(earlier.map.sources)) return undefined
    return source.replace(earlier.comment, () => `//# sourceMappingURL=${dataUrl(moved)}`)
  }
}
