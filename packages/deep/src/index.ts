export { defaults } from './defaults.js'
export { merge, type MergeOptions } from './merge.js'

export type { Change } from './changes/change.js'
export { diff } from './diff.js'
export { patch } from './patch.js'

export { keep } from './keep.js'
export { move } from './move.js'
export { type Mapping, remap } from './remap.js'

export { censor } from './censor.js'
export { compact } from './compact.js'
export { cutDepth } from './cut-depth.js'
export { keyPaths } from './key-paths.js'
export { mapKeys } from './map-keys.js'
export { toPlain } from './to-plain.js'
export { skip, type Skipped, traverse } from './traverse.js'

export { decodeForm } from './decode-form.js'
export { encodeForm } from './encode-form.js'
export type { FormFields, FormValue } from './types/form.js'
