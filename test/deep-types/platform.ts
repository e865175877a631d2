// The one file that is checked with the DOM's types.
import { decodeForm, type FormFields, toPlain } from 'lensmith/deep'
import { expectType } from './expect-type.js'

expectType<FormFields>()(decodeForm(new URLSearchParams()))
expectType<FormFields<string | File>>()(decodeForm(new FormData()))

declare const leaves: { url: URL; file: File; bytes: Uint8Array; error: Error }
expectType<typeof leaves>()(toPlain(leaves))
