import type { HasMethods } from './instances.js'
import type { IsRecord } from './shapes.js'

/**
 * The result of `mapKeys`. The new names are known only at run time, but arrays and leaves stay as they are.
 *
 * `{ a: number; b: Date[] }` → `{ [key: string]: number | Date[] }`
 */
export type Renamed<T> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? RenamedChild<Item>[]
    : IsRecord<T> extends true
      ? { [key: string]: RenamedChild<T[keyof T]> }
      : T

type RenamedChild<T> = T extends unknown ? (HasMethods<T> extends true ? T : Renamed<T>) : never
