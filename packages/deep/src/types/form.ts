/**
 * What a decoded form holds under a name. `Leaf` is `string`, or `string | File` from a `FormData`.
 *
 * @example
 * const text = (value: FormValue | undefined) => (typeof value === 'string' ? value : '')
 */
export type FormValue<Leaf = string> = Leaf | FormValue<Leaf>[] | FormFields<Leaf>

/**
 * A decoded form. The sender chooses its shape, so check it before use.
 *
 * @example
 * const query: FormFields = decodeForm('page[size]=20')
 */
export interface FormFields<Leaf = string> {
  [name: string]: FormValue<Leaf> | undefined
}

export type FormInput = string | object

/** The values that an input holds: `string` → `string`; `FormData` → `string | File`; `{ n: number[] }` → `number` */
export type LeafOf<Input> = unknown extends Input
  ? unknown
  : Input extends string
    ? string
    : Input extends { getAll(name: string): (infer Value)[] }
      ? Value
      : Input extends Iterable<infer Pair extends readonly unknown[]>
        ? Spread<Pair[1]>
        : Spread<Input[keyof Input]>

type Spread<Value> = Value extends readonly (infer Item)[] ? Item : Exclude<Value, undefined>
