import type { ts } from './syntax/typescript.js'

/** Why a site stays as written. It is thrown from wherever the doubt arises, and is no `Error`: nothing is wrong. */
export class Unsure {
  readonly message: string
  /** The spot in a literal that is at fault. */
  readonly fault: { readonly node: ts.Node; readonly position: number } | undefined

  constructor(problem: string, remedy: string, fault?: Unsure['fault']) {
    this.message = `${problem}. ${remedy}.`
    this.fault = fault
  }
}

/** A short excerpt of source, for a reason. */
export function quote(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, ' ')
  return `\`${text.length > 48 ? `${text.slice(0, 47)}…` : text}\``
}

export const USE_JIT = 'or speed it up at run time with compile() from lensmith/jit'
