export { maskAddresses } from './mask.js'
export { createService } from './service.js'
export { EMPTY, record } from './state.js'
export { summarise } from './summary.js'
