// A TypeScript loader for webpack, which has none of its own.
import { transform } from 'esbuild'
import remapping from '@jridgewell/remapping'

export default function stripTypes(source, inputMap) {
  const done = this.async()
  const options = { loader: 'ts', sourcemap: true, sourcefile: this.resourcePath, ...this.getOptions() }
  transform(source, options).then(
    ({ code, map }) =>
      done(null, code, inputMap ? { ...remapping([map, inputMap], () => null) } : JSON.parse(map)),
    done,
  )
}
