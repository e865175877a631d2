// Whatever runs after the compiler may lower a spread to `Object.assign`. That would
// set the copy's prototype from an own `__proto__` key, so each module tries its own spread once.
import type { Host } from './host.js'

/** The function that tells whether this module's spreads make a faithful copy of an object. */
export function declareCanSpread(name: string, host: Host): string {
  const [isNative, Object] = [`${name}$isNative`, host.global('Object')]
  return [
    `function ${name}(object) {`,
    `  if (${Object}.getPrototypeOf(object) !== ${Object}.prototype) return false`,
    `  ${isNative} ??= ${host.helper('keepsProtoKey')}(source => ({ ...source }))`,
    `  return ${isNative} || !${Object}.hasOwn(object, '__proto__')`,
    '}',
    `var ${isNative}`,
  ].join('\n')
}
