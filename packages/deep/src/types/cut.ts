import type { HasMethods } from './instances.js'
import type { Countdown, IsRecord } from './shapes.js'

/** The result of `cutDepth`: `{ n: number; o: { x: 1 } }`, `1`, `null` → `{ n: number; o: null }` */
export type Cut<T, Depth, Placeholder> = CutBelow<
  T,
  Countdown<Depth>,
  Placeholder extends undefined ? Record<string, never> : Placeholder
>

type CutBelow<T, Left, Stub> = unknown extends T
  ? T
  : T extends readonly unknown[]
    ? CutItems<T, Left, Stub>
    : IsRecord<T> extends true
      ? Left extends []
        ? Stub
        : Left extends [unknown, ...infer Below]
          ? { [K in keyof T]: CutChild<T[K], Below, Stub> }
          : { [K in keyof T]: CutChild<T[K], Left, Stub> } | Stub
      : T

type CutItems<T extends readonly unknown[], Left, Stub> = number extends T['length']
  ? T extends unknown[]
    ? CutChild<T[number], Left, Stub>[]
    : readonly CutChild<T[number], Left, Stub>[]
  : { [K in keyof T]: CutChild<T[K], Left, Stub> }

type CutChild<T, Left, Stub> = T extends unknown
  ? HasMethods<T> extends true
    ? T
    : CutBelow<T, Left, Stub>
  : never
