// Distinct routes through GitHub's webhook payload types, each from an event to a string.
import { fileURLToPath } from 'node:url'
import ts from 'typescript-5.4'

const TYPES = fileURLToPath(new URL('../node_modules/@octokit/webhooks-types/schema.d.ts', import.meta.url))
const MAX_KEYS = 5

/** In a route, every element of an array. */
export const STAR = '*'

const program = ts.createProgram([TYPES], { strict: true, types: [] })
const checker = program.getTypeChecker()

const membersOf = type => (type.isUnion() ? type.types : [type])
const isObject = type => type.flags & ts.TypeFlags.StructuredType && !checker.isArrayLikeType(type)

/** The routes that lead to a string from every one of `types`, through `null`, unions and arrays too. */
function* mixedRoutes(types, keys = []) {
  const members = [...new Set(types.map(type => checker.getNonNullableType(type)).flatMap(membersOf))]
  if (members.length === 0 || keys.length > MAX_KEYS) return
  if (members.every(type => type.flags & ts.TypeFlags.String)) yield keys
  else if (members.every(type => checker.isArrayType(type))) {
    const elements = members.map(type => checker.getTypeArguments(type)[0])
    yield* mixedRoutes(elements, [...keys, STAR])
  } else if (members.every(isObject)) {
    for (const { name } of members[0].getProperties()) {
      const found = members.map(type => type.getProperty(name))
      if (found.every(Boolean)) yield* mixedRoutes(found.map(checker.getTypeOfSymbol), [...keys, name])
    }
  }
}

/** The routes of required keys through objects that are no unions, which is all that Effect's `key` takes. */
function* plainRoutes(type, keys = []) {
  if (type.isUnion() || keys.length > MAX_KEYS) return
  if (type.flags & ts.TypeFlags.String) yield keys
  else if (isObject(type)) {
    for (const property of type.getProperties())
      yield* plainRoutes(checker.getTypeOfSymbol(property), [...keys, property.name])
  }
}

const routesOfEvents = routesFrom =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(TYPES)))
    .filter(({ name }) => name.endsWith('Event'))
    .map(event => [event.name, [...routesFrom(checker.getDeclaredTypeOfSymbol(event))]])

/** With a stride, so that the deep routes are taken as early as the shallow ones. */
const takeNext = (routes, taken) => routes.splice((taken * 37) % Math.max(routes.length, 1), 1)

/** Sites with no two lists of keys alike, taken from each kind of event in turn. */
function findSites(count, routesFrom) {
  const events = routesOfEvents(routesFrom)
  const sites = new Map()
  while (sites.size < count) {
    if (events.every(([, left]) => left.length === 0)) throw new Error(`There are only ${sites.size} routes`)
    for (const [event, left] of events) {
      const [keys] = takeNext(left, sites.size)
      if (keys && !sites.has(keys.join())) sites.set(keys.join(), { event, keys })
    }
  }
  return [...sites.values()].slice(0, count)
}

export const mixedSites = count => findSites(count, type => mixedRoutes([type]))

export const plainSites = count => findSites(count, plainRoutes)

/** For each of the first `count` events that have enough, `length` routes that are spread over the whole event. */
export function pipeSites(count, length) {
  return routesOfEvents(type => mixedRoutes([type]))
    .filter(([, routes]) => routes.length >= length)
    .slice(0, count)
    .map(([event, routes]) => ({
      event,
      routes: Array.from({ length }, (_, i) => takeNext(routes, i)[0]),
    }))
}
