/** Whether the engine ran out of stack, which many steps inside each other can do within every limit. */
export function isOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack size|too much recursion/.test(error.message)
}
