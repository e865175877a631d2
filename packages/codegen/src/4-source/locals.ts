// The few functions that are declared beside the generated ones, once, instead of being imported.
import type { Host } from './host.js'
import { isInheritedFunction } from './source.js'

const LOCALS = {
  // These two keep a module that only reads free of imports.
  isObject: (): Declaration => ['value', "typeof value === 'object' && value !== null"],
  unlessInherited: (host: Host): Declaration => [
    'value, parent, key',
    `${isInheritedFunction('value', 'parent', 'key', host.global('Object'))} ? ${host.global('undefined')} : value`,
  ],
  // A later tool may lower this module's spreads and rests to assignments, which would set a copy's prototype from an
  // own `__proto__` key. So core is shown what has become of them.
  look: (host: Host): Declaration => [
    'last, ...containers',
    `${host.helper('survey')}(({ ...rest }) => ({ ...rest }), last, containers)`,
  ],
}

type Declaration = [parameters: string, result: string]

export type Local = keyof typeof LOCALS

export function declareLocal(local: Local, host: Host): string {
  const [parameters, result] = LOCALS[local](host)
  return `function ${host.local(local)}(${parameters}) {\n  return ${result}\n}`
}
