import type { IsRecord } from './shapes.js'

/** The new names are known only at run time, but arrays stay arrays and leaves stay as they are. */
export type Renamed<T> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? Renamed<Item>[]
    : IsRecord<T> extends true
      ? { [key: string]: Renamed<T[keyof T]> }
      : T
