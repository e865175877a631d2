// Svelte as a browser gets it. On a server its state and collections are not reactive.
import { compileModule } from 'svelte/compiler'
import { here, load } from './bundle.js'

const SOURCE = `
export { SvelteMap, SvelteSet } from 'svelte/reactivity'

export class Account {
  name = $state('Ada')
  password = $state('hush')
  nickname = $state()
}

export function state(fields) {
  const proxy = $state(fields)
  return proxy
}

export function derive(read) {
  const value = $derived.by(read)
  return () => value
}`

export const svelte = await load({
  stdin: { contents: compileModule(SOURCE, { generate: 'client' }).js.code, resolveDir: here('.') },
  conditions: ['browser', 'production'],
})
