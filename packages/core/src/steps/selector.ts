import type { Key } from '../errors/arguments.js'

/** A key as a selector's property read gives it. Those are text, so integers are turned back into numbers. */
export function selectorKey(key: unknown): Key {
  if (typeof key === 'symbol') return key
  const text = `${key as string}`
  const number = Number(text)
  return Number.isSafeInteger(number) && String(number) === text ? number : text
}

/** Runs `selector` once on a proxy that notes each property read. */
export function selectorKeys(selector: (root: unknown) => unknown): Key[] {
  const keys: Key[] = []
  let latest: unknown
  const next = (): unknown =>
    (latest = new Proxy(() => {}, {
      get(_target, key, receiver) {
        if (receiver !== latest || key === Symbol.toPrimitive) notAChain()
        keys.push(selectorKey(key))
        return next()
      },
      apply: notAChain,
    }))
  return selector(next()) === latest ? keys : notAChain()
}

function notAChain(): never {
  throw new TypeError('path: the selector must return one chain of property reads, such as s => s.a[0]')
}
