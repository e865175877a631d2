// How a site copies a plain object: by a spread of its own, unless its survey says that core does it better.
import { ALL_NARROW, LEVELS, ONE_WRITE } from '../../../core/src/door.js'
import type { Host } from './host.js'
import type { KeyCode } from './key.js'
import type { Writer } from './writer.js'

/** `depth` is a position among the surveyed containers. */
export interface Survey {
  /** The code for a copy. */
  copy(depth: number): string
  /** The code for a copy that also holds the keys of the object in `fields`. */
  merge(depth: number, fields: string): string
  /** Emits a copy without `key`, into the variable `result`. */
  drop(depth: number, key: KeyCode, result: string): void
}

/**
 * Emits the look that a site takes now and then at what it copies.
 * With `maySettle`, a site that meets only narrow objects stops looking.
 */
export function emitSurvey(
  out: Writer,
  host: Host,
  containers: readonly string[],
  maySettle = false,
): Survey {
  const last = host.variable('seen')
  const look = `${host.local('look')}(${[last, ...containers.slice(0, LEVELS)].join(', ')})`
  const renewed = `(${last} -= ${ONE_WRITE}) >= 0 ? ${last} : (${last} = ${look})`
  const isSettled = maySettle && out.constAtTop('isSettled', `${last} === ${ALL_NARROW}`)
  // A site that may settle has one container, and so asks once.
  const survey = isSettled ? `!${isSettled} && (${renewed})` : out.const('survey', renewed)
  // Deeper containers borrow a bit, which is sure to be set if the module's spreads have been lowered.
  const isForCore = (depth: number): string => `${survey} & ${1 << (depth % LEVELS)}`
  return {
    copy: depth =>
      `${isForCore(depth)} ? ${host.helper('copyWide')}(${containers[depth]}) : { ...${containers[depth]} }`,
    merge: (depth, fields) =>
      `${isForCore(depth)} ? ${host.helper('putAll')}(${host.helper('copyWide')}(${containers[depth]}), ${fields}) : { ...${containers[depth]}, ...${fields} }`,
    drop(depth, key, result) {
      const container = containers[depth]!
      out.line(
        `if (${isForCore(depth)}) ${result} = ${host.helper('copyWithout')}(${container}, ${key.code})`,
      )
      out.block('else', () => {
        const others = out.name('others')
        out.line(`const { ${key.name}: ${out.name('dropped')}, ...${others} } = ${container}`)
        out.line(`${result} = ${others}`)
      })
    },
  }
}
