import { wrongArgument } from '../errors/arguments.js'
import { lensOf } from '../lens.js'
import type { BaseStep } from '../step.js'
import { ABSENT } from '../symbols.js'
import type { Built, Context } from '../types/context.js'

export interface DebugStep extends BaseStep<'debug'> {
  readonly label: string
}

export function checkLabel(label: unknown = 'lensmith'): string {
  return typeof label === 'string' ? label : wrongArgument('debug', 'the label', 'a string', label)
}

export function log(label: string, value: unknown): void {
  // The console would take a % in the label for a format, and swallow the value.
  console.debug(label.replaceAll('%', '%%'), value)
}

/**
 * The identity. It logs each value that passes with `console.debug`.
 *
 * @example
 * get({ a: { b: 1 } }, path('a').to(debug('after a'), path('b'))) // logs: after a { b: 1 }
 */
export function debug<C extends Context = []>(label?: string): Built<C, []>
export function debug(label?: string): unknown {
  const text = checkLabel(label)
  return lensOf({
    kind: 'debug',
    label: text,
    captures: [text],
    link: rest => ({
      read(value, walk, depth, into) {
        log(text, value)
        return rest.read(value, walk, depth, into)
      },
      write(value, walk, depth, mode) {
        log(text, value === ABSENT ? undefined : value)
        return rest.write(value, walk, depth, mode)
      },
    }),
    print: show => `debug(${show(text)})`,
  })
}
