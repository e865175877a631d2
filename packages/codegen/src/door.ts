// What the other packages may import from this one. It is no part of the public API.
export * from './fusion.js'
export * from './generate.js'
export * from './host.js'
export * from './locals.js'
export * from './source.js'
export * from './spelling.js'
