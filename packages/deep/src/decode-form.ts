import { checkFlag, checkOptions } from './arguments.js'
import { keysOfName } from './forms/field-name.js'
import { addValue, leafAt, objectOf, Root } from './forms/field-tree.js'
import { MAX_FIELDS, tooManyFields } from './forms/limits.js'
import { readFields } from './forms/read-fields.js'
import type { FormFields, FormInput, LeafOf } from './types/form.js'

/**
 * Nested data from fields named like `a[b][0]`, in a query string, `URLSearchParams`, `FormData`, pairs or a record.
 * With `arrays: false`, digit keys stay keys.
 *
 * @example
 * decodeForm('to[]=ada&to[]=lin&page[size]=20') // { to: ['ada', 'lin'], page: { size: '20' } }
 */
export function decodeForm<Input extends FormInput>(
  input: Input,
  options?: { readonly arrays?: boolean | undefined },
): FormFields<LeafOf<Input>>
export function decodeForm(input: unknown, options?: unknown): unknown {
  const { arrays = true } = checkOptions(options, 'decodeForm')
  const makesArrays = checkFlag(arrays, 'decodeForm', 'options.arrays')
  const root = new Root()
  let count = 0
  readFields(input, (name, value) => {
    // Other parsers hand over a repeated name as one array.
    const values: unknown[] = Array.isArray(value) ? value : [value]
    count += Math.max(values.length, 1)
    if (count > MAX_FIELDS) tooManyFields('decodeForm')
    const keys = keysOfName(name, 'decodeForm')
    if (values === value && !keys.includes('', 1)) leafAt(root, keys).listed = true
    for (const each of values) if (each !== undefined) addValue(leafAt(root, keys), each)
  })
  return objectOf(root, makesArrays)
}
