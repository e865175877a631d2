/** A `pick` from a library's own reads: one object literal, as its user would write it, with a getter per field. */
export function fromFields(read) {
  return ({ fields }) => {
    const properties = fields.map(([name], i) => `${JSON.stringify(name)}: get${i}(data)`)
    const make = new Function(...fields.map((_field, i) => `get${i}`), `return data => ({ ${properties} })`)
    return make(...fields.map(([, keys]) => read({ keys })))
  }
}
