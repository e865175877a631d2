// What the other packages may import from this one. It is no part of the public API.
export * from './budget.js'
export * from './functions.js'
export * from './index.js'
export * from './patterns.js'
export * from './writing.js'
