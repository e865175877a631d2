import { showKind } from './show.js'

export type Key = string | number | symbol

export function wrongArgument(caller: string, argument: string, expected: string, given: unknown): never {
  throw new TypeError(`${caller}: ${argument} must be ${expected}, but is ${showKind(given)}`)
}

/** `position` counts from 1. */
export function checkKey(key: unknown, caller: string, position: number): Key {
  if (typeof key === 'string' || typeof key === 'symbol') return key
  // Adding zero turns -0 into 0.
  if (Number.isSafeInteger(key)) return (key as number) + 0
  return wrongArgument(caller, `key ${position}`, 'a string, a safe integer or a symbol', key)
}

export function checkInteger(value: unknown, caller: string, argument: string): number {
  if (Number.isSafeInteger(value)) return (value as number) + 0
  return wrongArgument(caller, argument, 'a safe integer', value)
}

/** For generated code: a `var` that is to hold a lens, or lead to one, is `undefined` until it is assigned. */
export function checkDefined(value: unknown, verb: string): unknown {
  return value ?? wrongArgument(verb, 'the second argument', 'a lens, such as path("a")', value)
}

export function checkFunction<F>(value: F, caller: string, argument: string): F {
  return typeof value === 'function' ? value : wrongArgument(caller, argument, 'a function', value)
}

export function checkFields(fields: unknown): object {
  return typeof fields === 'object' && fields !== null
    ? fields
    : wrongArgument('assign', 'fields', 'an object', fields)
}
