// The parser takes half a second to load and is an optional peer, so it waits for first need.
import { createRequire } from 'node:module'
import type { ts as TypeScript } from 'ts-morph'

/** Set by `loadParser`. Nothing may use it while modules load. */
export let ts: typeof TypeScript

export declare namespace ts {
  type ArrayLiteralExpression = TypeScript.ArrayLiteralExpression
  type ArrowFunction = TypeScript.ArrowFunction
  type BinaryExpression = TypeScript.BinaryExpression
  type BindingElement = TypeScript.BindingElement
  type BindingName = TypeScript.BindingName
  type CallExpression = TypeScript.CallExpression
  type CompilerOptions = TypeScript.CompilerOptions
  type ConditionalExpression = TypeScript.ConditionalExpression
  type Declaration = TypeScript.Declaration
  type DiagnosticWithLocation = TypeScript.DiagnosticWithLocation
  type EnumDeclaration = TypeScript.EnumDeclaration
  type EnumMember = TypeScript.EnumMember
  type ExportDeclaration = TypeScript.ExportDeclaration
  type Expression = TypeScript.Expression
  type FunctionDeclaration = TypeScript.FunctionDeclaration
  type FunctionExpression = TypeScript.FunctionExpression
  type GetAccessorDeclaration = TypeScript.GetAccessorDeclaration
  type Identifier = TypeScript.Identifier
  type ImportDeclaration = TypeScript.ImportDeclaration
  type MethodDeclaration = TypeScript.MethodDeclaration
  type ModifierFlags = TypeScript.ModifierFlags
  type ModuleDeclaration = TypeScript.ModuleDeclaration
  type Node = TypeScript.Node
  type ObjectLiteralExpression = TypeScript.ObjectLiteralExpression
  type ParameterDeclaration = TypeScript.ParameterDeclaration
  type ParseConfigHost = TypeScript.ParseConfigHost
  type ParsedCommandLine = TypeScript.ParsedCommandLine
  type SourceFile = TypeScript.SourceFile
  type Statement = TypeScript.Statement
  type StringLiteral = TypeScript.StringLiteral
  type TypeElement = TypeScript.TypeElement
  type TypeNode = TypeScript.TypeNode
  type VariableDeclaration = TypeScript.VariableDeclaration
}

export function loadParser(): void {
  try {
    // The copy turns the package's getters into plain properties, which are faster to call through.
    ts ??= { ...(createRequire(import.meta.url)('ts-morph') as { ts: typeof TypeScript }).ts }
  } catch (error) {
    if (!(error instanceof Error) || !/Cannot find (package|module) .ts-morph/.test(error.message))
      throw error
    const missing = new Error(
      'The lensmith compiler needs ts-morph. Install it: npm install --save-dev ts-morph',
    )
    missing.stack = missing.message
    throw missing
  }
}
