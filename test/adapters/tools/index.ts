// Each tool can `run` the fixture once, giving an outcome, and `watch` it, giving a function that stops.
import { esbuild } from './esbuild.js'
import { rolldown, rollup, rollupAfter } from './rollup.js'
import { viteBuild, viteDev } from './vite.js'
import { vitest } from './vitest.js'
import { rspackAfter, rspackBefore, webpackAfter, webpackBefore } from './webpack.js'

export const TOOLS = [
  esbuild,
  viteBuild,
  viteDev,
  vitest,
  rollup,
  rollupAfter,
  rolldown,
  webpackBefore,
  webpackAfter,
  rspackBefore,
  rspackAfter,
]
