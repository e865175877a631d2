import { MAX_DEPTH, SEARCH, soughtKey, type Step } from '../../../core/src/door.js'
import { emitRead, emitWrite } from '../2-walk/emit.js'
import {
  below,
  depthAt,
  type Emitter,
  type Goal,
  leavingBy,
  notObject,
  type Place,
  reportsMisses,
} from '../2-walk/place.js'
import type { Part, Rest, SearchPart } from '../2-walk/rest.js'
import { codeOf, isGone } from '../2-walk/written.js'
import { present } from './guards.js'
import { entersObject, useOf } from './keys.js'
import { traversal } from './traversals.js'

const VISIT: SearchPart = { kind: 'visit' }
const BRANCH: SearchPart = { kind: 'branch' }
const MEMBERS: SearchPart = { kind: 'members' }
// Only its kind is read.
const STAR = { kind: 'star' } as Step

/** The function that visits one value and calls itself on the children. */
function visiting(rest: Rest, { program }: Place): Rest {
  return program.rests.share(program.rests.chain([VISIT], rest))
}

const skipsLeaves = (rest: Rest, place: Place): boolean => entersObject(rest) && !reportsMisses(place)

/** A `required` must see every focus, even when one hit would answer the verb. */
const endsAtFirstHit = ({ exit }: Goal, { program }: Place): boolean =>
  exit !== undefined && !program.lens.demanding

function childrenOf(rest: Rest, place: Place): Rest {
  return place.program.rests.chain(skipsLeaves(rest, place) ? [BRANCH] : [], visiting(rest, place))
}

function checkDepth(place: Place): void {
  place.out.line(`if (${depthAt(place)} > ${MAX_DEPTH}) ${place.program.failure('tooDeep', place)}`)
}

const isObject = (value: string): string => `typeof ${value} === 'object' && ${value} !== null`

export const descendants: Emitter = {
  read: (_step, rest, place, goal) => emitRead(visiting(rest, place), place, goal),
  write: (_step, rest, place, mode) => emitWrite(visiting(rest, place), present(place), mode | SEARCH),
}

/** Passes over a leaf without a call, unless the call would find it too deep. */
function skipLeaf(place: Place): Place {
  place.out.line(`if ((${notObject(place.value)}) && ${depthAt(place)} <= ${MAX_DEPTH}) ${place.miss}`)
  return place
}

export const branch: Emitter<SearchPart> = {
  advance: (_step, _rest, place) => skipLeaf(place),
  write: (_step, rest, place, mode) => emitWrite(rest, skipLeaf(place), mode),
}

/** Runs `body` for each child of a plain object that the search must visit. */
function eachMember(rest: Rest, outer: Place, body: (child: Place) => void): void {
  const place = leavingBy(outer, 'continue')
  const { out, program, value } = place
  if (skipsLeaves(rest, place)) {
    // `for…in` makes no list, but is slow for good once it has met a hash table. It pays where most children are passed over.
    const key = out.name('key')
    return out.block(`for (const ${key} in ${value})`, () => {
      const child = skipLeaf(below(place, out.const('child', `${value}[${key}]`), () => key))
      out.line(`if (!${program.hasOwnFast(value, key)}) continue`)
      body(child)
    })
  }
  const keys = out.const('keys', `${program.host.global('Object')}.keys(${value})`)
  const [children, i] = [out.const('children', program.call('valuesAt', value, keys)), out.name('i')]
  out.block(`for (let ${i} = 0; ${i} < ${children}.length; ${i}++)`, () =>
    body(below(place, out.const('child', `${children}[${i}]`), () => `${keys}[${i}]`)),
  )
}

/** A search reads a plain object by itself. A traversal would classify it again for its values, and for its keys. */
export const members: Emitter<SearchPart> = {
  read(_step, rest, place, goal) {
    const { out, value } = place
    const stopsEarly = endsAtFirstHit(goal, place)
    const hit = out.let('hit', 'false')
    eachMember(rest, place, child => {
      emitRead(visiting(rest, place), child, stopsEarly ? goal : { kind: goal.kind })
      if (!stopsEarly) out.line(`${hit} = true`)
    })
    out.line(`if (!${hit}) ${place.miss}`)
    if (goal.exit) out.line(goal.exit(value))
  },
  write() {
    throw new Error('A search writes through a traversal, never through its members')
  },
}

/**
 * Each loop gets a function of its own. When a new shape makes Node 20 discard the optimised code of a function
 * that both loops and recurses, it can run at half speed for good.
 */
function readChildren(rest: Rest, place: Place, goal: Goal): void {
  const { out, program, value } = place
  const loop = (step: Part, each: Rest): void =>
    emitRead(program.rests.share(program.rests.chain([step], each)), place, goal)
  const traverse = (): void => {
    out.line(`if (${program.call('isValueObject', value)}) ${place.miss}`)
    loop(STAR, childrenOf(rest, place))
  }
  if (reportsMisses(place)) return traverse()
  out.block(`if (${program.call('isUntaggedLiteral', value)})`, () => loop(MEMBERS, rest))
  out.block('else', traverse)
}

function skipLacking(rest: Rest, place: Place): Place {
  const { out, program, value } = place
  const next = rest.kind === 'step' && 'link' in rest.step ? rest.step : undefined
  const sought = soughtKey(next)
  if (sought !== undefined && !program.lens.demanding)
    out.line(
      `if (${notObject(value)} || !${program.hasOwnFast(value, useOf(sought, next, place).key.code)}) ${place.miss}`,
    )
  return place
}

export const visit: Emitter<SearchPart> = {
  read(_step, rest, place, goal) {
    const { out, value } = place
    checkDepth(place)
    const stopsEarly = endsAtFirstHit(goal, place)
    const inner = stopsEarly ? goal : { kind: goal.kind }
    const hit = stopsEarly ? undefined : out.let('hit', 'false')
    const attempt = (hint: string, emit: (at: Place) => void): void =>
      out.escapable(hint, leave => {
        emit(leavingBy(place, leave))
        if (hit) out.line(`${hit} = true`)
      })

    attempt('here', at => emitRead(rest, skipLacking(rest, at), inner))
    out.block(`if (${isObject(value)})`, () => attempt('below', at => readChildren(rest, at, inner)))
    out.line(hit ? `if (!${hit}) ${place.miss}` : place.miss)
    if (hit && goal.exit) out.line(goal.exit(value))
  },

  write(_step, rest, place, mode) {
    const { out, value } = place
    checkDepth(place)
    const [result, hit] = [out.let('result', value), out.let('hit', 'false')]
    out.block(`if (${isObject(value)} && !${place.program.call('isValueObject', value)})`, () => {
      out.escapable('below', leave => {
        out.line(
          `${result} = ${traversal.write(STAR, childrenOf(rest, place), leavingBy(place, leave), mode).code}`,
        )
        out.line(`${hit} = true`)
      })
    })
    const gone = out.escapable('here', leave => {
      const next = emitWrite(rest, leavingBy({ ...place, value: result }, leave), mode)
      // The root is never removed, but it keeps what was done below it.
      if (next.gone) out.line(`if (${hit} && ${depthAt(place)} === 0 && ${isGone(next, place)}) ${leave}`)
      out.line(`${result} = ${codeOf(next, place)}`)
      out.line(`${hit} = true`)
      return next.gone
    })
    out.line(`if (!${hit}) ${place.miss}`)
    return { code: result, gone: gone && 'maybe' }
  },
}
