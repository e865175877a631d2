import { isObject, type Step, type Walker } from '../../core/src/door.js'

/** As core's `link`, with a quicker way through `..name`. */
export function linkSteps(steps: readonly Step[], rest: Walker): Walker {
  return steps.reduceRight((next, step, i) => {
    const walker = step.link(next)
    const isSought = step.kind === 'own' && steps[i - 1]?.kind === 'descendants'
    return isSought ? whereOwn(step.keys[0] as string, walker) : walker
  }, rest)
}

/**
 * Nearly every object that a search meets lacks the name. A key step would still touch the key, for the sake of a
 * reactive proxy. The search goes on to list the object's keys, which such a proxy tracks as well.
 */
function whereOwn(name: string, walker: Walker): Walker {
  return {
    ...walker,
    read: (value, walk, depth, into) =>
      (walk.demanding || (isObject(value) && Object.prototype.hasOwnProperty.call(value, name))) &&
      walker.read(value, walk, depth, into),
  }
}
