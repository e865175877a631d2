import { GCProfiler, getHeapStatistics } from 'node:v8'
import { median, sink } from './timing.js'

function allocatedDuring(work) {
  const profiler = new GCProfiler()
  profiler.start()
  const before = getHeapStatistics().used_heap_size
  work()
  const after = getHeapStatistics().used_heap_size
  const used = snapshot => snapshot.heapStatistics.usedHeapSize
  const freed = profiler.stop().statistics.reduce((sum, gc) => sum + used(gc.beforeGC) - used(gc.afterGC), 0)
  return after - before + freed
}

/** Heap bytes that one call of `run` allocates, garbage included. Warm `run` up first. */
export function bytesPerCall(run, calls = 10) {
  const sample = count =>
    allocatedDuring(() => {
      for (let i = 0; i < count; i++) sink.value = run()
    })
  return Math.max(0, median([1, 2, 3].map(() => (sample(calls) - sample(0)) / calls)))
}
