type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** `expectType<Expected>()(value)` compiles only if the value has exactly that type. */
export declare function expectType<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Identical<Actual, Expected> extends true ? [] : [actual: Actual]
) => void

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

export interface Config {
  mode: 'light' | 'dark'
  net: { port: number; hosts: string[]; proxy?: { url: string } | null }
  since: Date
}
