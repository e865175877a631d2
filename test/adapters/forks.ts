// Imports that can lead to more than one file. Each file's lens reads a key of its own, so a result names the file.

const KEYS = 'source built server anywhere draft final imported required js ts first other mocked real'.split(
  ' ',
)

export const lensAt = key => `import { path } from 'lensmith'\nexport const lens = path('${key}')\n`

/** As tsc would emit it. */
export const commonJsLensAt = key => `Object.defineProperty(exports, '__esModule', { value: true })
const { path } = require('lensmith')
exports.lens = path('${key}')
`

/** Gives the key that `lens` leads to, and whether the call was compiled. */
export const probe = (lens = 'lens') =>
  `(() => {
  let seen
  over(Object.fromEntries(${JSON.stringify(KEYS)}.map(key => [key, key])), ${lens}, key => {
    seen = { key, compiled: /over_/.test(new Error().stack) }
    return key
  })
  return seen
})()`

/** The files of a package in `packages/`, with a lens in each of its targets. */
export function sibling(name, exports) {
  const targets = target => (typeof target === 'string' ? [target] : Object.values(target).flatMap(targets))
  const files = targets(exports).map(target => {
    const key = /(\w+)\.\w+$/.exec(target)[1]
    return [`packages/${name}/${target}`, (target.endsWith('.cjs') ? commonJsLensAt : lensAt)(key)]
  })
  const manifest = JSON.stringify({ name, type: 'module', exports })
  return { [`packages/${name}/package.json`]: manifest, ...Object.fromEntries(files) }
}

export const SIBLINGS = {
  stale: { types: './src/source.ts', default: './dist/built.js' },
  platform: { node: './server.js', default: './anywhere.js' },
  staged: { development: './draft.js', default: './final.js' },
  dual: { import: './imported.js', require: './required.cjs' },
}

export const SIBLING_FILES = Object.assign({}, ...Object.entries(SIBLINGS).map(entry => sibling(...entry)))
