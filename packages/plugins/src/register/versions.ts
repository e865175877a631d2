/**
 * By major version, the first release whose `registerHooks` leaves CommonJS intact (nodejs/node#59929). Before it,
 * any load hook there takes `require.cache` away, and crashes next to a hook of `module.register`.
 */
const MENDED_IN: Record<number, readonly [minor: number, patch: number]> = {
  22: [22, 3],
  24: [11, 1],
  25: [1, 0],
}

export function hasSoundHooks(version: string): boolean {
  const [major, minor, patch] = version.split(/\D/).map(Number) as [number, number, number]
  const mended = MENDED_IN[major]
  return mended ? (minor - mended[0] || patch - mended[1]) >= 0 : major > 25
}
