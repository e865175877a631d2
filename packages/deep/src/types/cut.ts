import type { Countdown, IsRecord } from './shapes.js'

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
          ? { [K in keyof T]: CutBelow<T[K], Below, Stub> }
          : { [K in keyof T]: CutBelow<T[K], Left, Stub> } | Stub
      : T

type CutItems<T extends readonly unknown[], Left, Stub> = number extends T['length']
  ? T extends unknown[]
    ? CutBelow<T[number], Left, Stub>[]
    : readonly CutBelow<T[number], Left, Stub>[]
  : { [K in keyof T]: CutBelow<T[K], Left, Stub> }
