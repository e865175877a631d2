// `lensmith`, with verbs that compile their lens first.
import * as verbs from 'lensmith'
import { compile } from 'lensmith/jit'

export * from 'lensmith'

const compiling =
  verb =>
  (...given) =>
    verb(...given.map(argument => (verbs.isLens(argument) ? compile(argument) : argument)))

export const get = compiling(verbs.get)
export const getAll = compiling(verbs.getAll)
export const view = compiling(verbs.view)
export const exists = compiling(verbs.exists)
export const locate = compiling(verbs.locate)
export const over = compiling(verbs.over)
export const set = compiling(verbs.set)
export const forceSet = compiling(verbs.forceSet)
export const forceOver = compiling(verbs.forceOver)
export const remove = compiling(verbs.remove)
export const pop = compiling(verbs.pop)
export const getAndUpdate = compiling(verbs.getAndUpdate)
