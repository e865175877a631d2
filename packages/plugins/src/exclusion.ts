// A lens in an excluded file is left to the runtime at the user's wish, as for a mock.
import { EXCLUDED, isInstalled, type Resolution, type Site } from '../../compiler/src/door.js'

/** No lens is read from node_modules anyway, so the habit of excluding that folder expresses no such wish. */
export function unlessExcluded(found: Resolution, excludes: (file: string) => boolean): Resolution {
  return typeof found === 'string' && !isInstalled(found) && excludes(found) ? EXCLUDED : found
}

/** The sites that fail a strict build. */
export const strictErrors = (unwaived: Site[]): Site[] =>
  unwaived.filter(({ reason }) => !reason?.includes(EXCLUDED.problem))
