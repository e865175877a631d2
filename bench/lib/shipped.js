// Which of lensmith's source files end up in a user's bundle. dist/ is bundled already, so esbuild's list of
// inputs is too coarse: the bundle's source map gives lines of dist/, whose comments name the sources.
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping'
import { build } from 'esbuild'

const SOURCE_COMMENT = /^\/\/ (packages\/\S+\.ts)$/m

function sourceOfEachLine(file, text) {
  let source = SOURCE_COMMENT.test(text) ? undefined : file
  return text.split('\n').map(line => {
    source = SOURCE_COMMENT.exec(line)?.[1] ?? source
    // The list of exports at the end of a bundled file is no part of its last source.
    return line.startsWith('export {') ? undefined : source
  })
}

/** The minified bundle, and the files that have code in it. */
export async function bundleWithSources(options) {
  const { outputFiles } = await build({
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    outfile: 'bundle.js',
    sourcemap: 'external',
    ...options,
  })
  const [map, code] = ['.map', '.js'].map(ending => outputFiles.find(({ path }) => path.endsWith(ending)))
  const { sources, sourcesContent, mappings } = JSON.parse(map.text)
  const origins = new Map(sources.map((file, i) => [file, sourceOfEachLine(file, sourcesContent[i] ?? '')]))
  const files = new Set()
  eachMapping(new TraceMap({ version: 3, names: [], sources, mappings }), ({ source, originalLine }) =>
    files.add(origins.get(source)?.[originalLine - 1]),
  )
  files.delete(undefined)
  return { contents: code.contents, files: [...files] }
}
