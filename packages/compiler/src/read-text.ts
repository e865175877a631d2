// Apart from `readBytes`, because the plugins' declarations lead here and must not need Node's types.
import { readBytes } from './read-bytes.js'

export const readText = (file: string | URL): string | undefined => readBytes(file)?.toString()
