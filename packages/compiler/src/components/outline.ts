import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type { Language } from '../types.js'

export interface Span {
  readonly start: number
  readonly end: number
}

/** An expression in a template. */
export interface Piece extends Span {
  /** With any character references decoded. */
  readonly code: string
  /** An event handler may be several statements. */
  readonly isStatements?: boolean
  /** Whether it stands in an attribute whose value is read as HTML. */
  readonly isInAttribute?: boolean
}

/** Where the code of a component is, by its framework's own parser. */
export interface Outline {
  readonly language: Language
  /** First the one whose declarations the others see. */
  readonly scripts: Span[]
  /** Whether that first script is a `<script setup>`. */
  readonly isSetupOnly?: boolean
  readonly pieces: Piece[]
  /** The names that the template declares, as in a loop. */
  readonly declared: string[]
  /** The names that the template reads without an expression. */
  readonly mentioned: string[]
  /** What the framework may assign to: two-way bindings and props. */
  readonly assigned: string[]
}

/** More than a pattern declares, since its keys, types and defaults are among them. */
export const namesIn = (pattern: string): string[] =>
  pattern.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? []

export const blank = (text: string): string => text.replace(/[^\n\r\u2028\u2029]/g, ' ')

/** The version that the component's own project has. */
export const parserBeside = <Parser>(file: string, name: string): Parser => createRequire(resolve(file))(name)
