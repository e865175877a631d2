// What the other packages may import from this one. It is no part of the public API.
export * from './compiler.js'
export * from './excerpt.js'
export * from './language.js'
export * from './node-resolver.js'
export * from './source-maps.js'
export * from './transformed.js'
export * from './types.js'
export * from './waivers.js'
