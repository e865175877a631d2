// What the other packages may import from this one. It is no part of the public API.
export * from './1-verbs/fusion.js'
export * from './generate.js'
export * from './4-source/host.js'
export * from './4-source/locals.js'
export * from './4-source/source.js'
export * from './4-source/spelling.js'
export { checkOf } from './1-verbs/call.js'
