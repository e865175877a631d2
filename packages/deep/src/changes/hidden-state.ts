// Whether an instance has state that its keys do not show. No reflection reaches a private field or a WeakMap,
// so the source of the class is searched for them. A false alarm costs one change too many, never one too few.
import { COPY, enumerableKeys, isOrdinary } from '../../../core/src/door.js'

const BUILT_IN = /^function (Object|Array|Map|Set|Date)\(.*\) \{\s*\[native code\]/
const PRIVATE_NAME = /[.\s;{}]#[\p{L}_$]/u
const UNREADABLE = /\[(native code|bytecode)\]/

/** As in `secrets.get(this)`, which is also what compilers turn a private field into. `_this` is their alias. */
const HANDS_THIS_OVER = /[(,]\s*_?this\d*\s*[,)]/

/** Calls that keep nothing about `this`. One with a quoted name after it is a compiled public field. */
const HARMLESS_CALLS = /(\bObject\.\w+|\.bind|\.call|\.apply|classCallCheck\w*)\(\s*this\b|\(this, *["']/g

const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>()

export function hidesState(instance: object): boolean {
  if (COPY in instance || classHides(Object.getPrototypeOf(instance))) return true
  const shown = enumerableKeys(instance).length
  if (shown === 0 && isOrdinary(instance)) return true
  return Reflect.ownKeys(instance).length > shown + (Array.isArray(instance) ? 1 : 0)
}

function classHides(prototype: object | null): boolean {
  if (prototype === null) return false
  let verdict = verdicts.get(prototype)
  if (verdict === undefined) {
    const sources = sourcesOf(prototype)
    verdict =
      !sources.some(source => BUILT_IN.test(source)) &&
      (sources.some(reachesHiddenState) || classHides(Object.getPrototypeOf(prototype)))
    verdicts.set(prototype, verdict)
  }
  return verdict
}

/** Of the constructor, the methods and the accessors. */
function sourcesOf(prototype: object): string[] {
  return Reflect.ownKeys(prototype)
    .flatMap(key => Object.values(Object.getOwnPropertyDescriptor(prototype, key)!) as unknown[])
    .filter(member => typeof member === 'function')
    .map(member => Function.prototype.toString.call(member))
}

function reachesHiddenState(source: string): boolean {
  return (
    PRIVATE_NAME.test(source) ||
    UNREADABLE.test(source) ||
    HANDS_THIS_OVER.test(source.replace(HARMLESS_CALLS, ''))
  )
}
