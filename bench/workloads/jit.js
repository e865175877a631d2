// Each job through `compile()`. Run-time keys are left out: compiling a lens for every call is not its use.
import { forceSet, get, over, remove, set } from 'lensmith'
import { compile } from 'lensmith/jit'
import { swap } from './callbacks.js'
import { lenses } from './lenses.js'

const job = run => workload => run(compile(lenses[workload.lens]), workload.value)
const read = job(lens => data => get(data, lens))
const update = job(lens => data => over(data, lens, swap))

export default {
  read,
  safeRead: read,
  pick: read,
  collect: read,
  search: read,
  over: update,
  update,
  set: job((lens, value) => data => set(data, lens, value)),
  forceSet: job((lens, value) => data => forceSet(data, lens, value)),
  remove: job(lens => data => remove(data, lens)),
}
