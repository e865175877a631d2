/** The data-last form of a verb. It ignores further arguments, such as the index that `.map` passes. */
export function later(
  verb: (...args: never[]) => unknown,
  lens: unknown,
  first?: unknown,
  second?: unknown,
): (data: unknown) => unknown {
  return data => (verb as (...args: unknown[]) => unknown)(data, lens, first, second)
}
