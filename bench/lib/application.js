// The source of an application with many sites, over the paths that real payloads have.
import { payloads } from './payloads.js'

/** Every list of `length` keys that leads through objects of some payload. */
export function pathsOfLength(length) {
  const found = new Set()
  const collect = (value, keys) => {
    if (keys.length === length) found.add(keys.join())
    else if (value && typeof value === 'object' && !Array.isArray(value))
      for (const key of Object.keys(value)) if (/^\w+$/.test(key)) collect(value[key], [...keys, key])
  }
  for (const payload of payloads) collect(payload, [])
  return [...found].map(keys => `path('${keys.replaceAll(',', "', '")}')`)
}

/** Reads and writes by turns, over every seventh path of three keys. */
export function manySites() {
  const sites = pathsOfLength(3)
    .filter((_lens, i) => i % 7 === 0)
    .map(
      (lens, i) => `export const f${i} = ${i % 2 ? `(s, v) => set(s, ${lens}, v)` : `s => get(s, ${lens})`}`,
    )
  return `import { get, path, set } from 'lensmith'\n${sites.join('\n')}`
}

/** Writes that between them copy every object in the top two levels of the payloads, in all its shapes. */
export function crowd() {
  const onePerParent = [2, 3].flatMap(length => [
    ...new Map(pathsOfLength(length).map(lens => [lens.replace(/, [^,]*$/, ''), lens])).values(),
  ])
  const writes = onePerParent.map(lens => `s => set(s, ${lens}, 'crowd')`)
  return `import { path, set } from 'lensmith'\nexport const crowd = [${writes.join(',\n')}]`
}
