import { type Container, isObject, wrongArgument } from '../../core/src/door.js'

export function checkOptions(options: unknown, caller: string): Container {
  if (options === undefined) return {}
  if (isObject(options) && !Array.isArray(options)) return options
  return wrongArgument(caller, 'options', 'an object', options)
}

export function checkFlag(value: unknown, caller: string, argument: string): boolean {
  return typeof value === 'boolean' ? value : wrongArgument(caller, argument, 'true or false', value)
}

export function checkLevels(value: unknown, caller: string, argument: string): number {
  if (value === Infinity || (Number.isInteger(value) && (value as number) >= 0)) return value as number
  return wrongArgument(caller, argument, 'a whole number from 0 up, or Infinity', value)
}

export function checkList(
  value: unknown,
  caller: string,
  argument: string,
  items: string,
): readonly unknown[] {
  return Array.isArray(value) ? value : wrongArgument(caller, argument, `an array of ${items}`, value)
}
