// Properties are seeded, so that a failure repeats. For a longer search: SEED=7 RUNS=2000 npx vitest run fusion
const SEED = Number(process.env.SEED ?? 1)

const USUAL_RUNS = 400

export const RUNS = Number(process.env.RUNS ?? USUAL_RUNS)

/** The options of `fc.assert`, for a property that usually has `runs` runs. `RUNS` scales them all alike. */
export const search = (runs = USUAL_RUNS) => ({ seed: SEED, numRuns: Math.ceil((runs * RUNS) / USUAL_RUNS) })
