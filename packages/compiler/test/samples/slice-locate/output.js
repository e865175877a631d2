import { sliceRange as lens_sliceRange } from 'lensmith/internal'; import { locate, slice } from 'lensmith'

export const lastTwo = list => locate_slice(list)

function locate_slice(data) {
  const found = []
  if (!Array.isArray(data)) return found
  const range = lens_sliceRange(data.length, -2, undefined, undefined)
  each: for (let i = 0, end = range[1]; i < end; i++) {
    const position = range[0] + i * range[2]
    const child = data[position]
    found.push([position])
  }
  return found
}
