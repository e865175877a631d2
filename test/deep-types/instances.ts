import type { ObjectId } from 'bson'
import type { Dayjs } from 'dayjs'
import type { Decimal } from 'decimal.js'
import { descendants, path } from 'lensmith'
import { compact, cutDepth, defaults, keep, mapKeys, merge, move, remap } from 'lensmith/deep'
import type { Temporal } from 'temporal-polyfill'
import { expectType } from './expect-type.js'

declare class Money {
  cents: number
  note: string | null
  format(): string
}
declare class Span {
  zone: string | null
  plus(days: number): Span
}
interface Values {
  day: Dayjs
  frozen: Readonly<Dayjs>
  price: Decimal
  id: ObjectId
  date: Temporal.PlainDate
  money: Money
  span: Span
}
type Whole = { [K in keyof Values]: Values[K] }
declare const values: Values
declare const some: Partial<Values>
declare const day: Dayjs
declare const price: Decimal

expectType<Whole>()(merge(values, { ...values }))
expectType<{ in: Whole }>()(merge({ in: some }, { in: values }))
expectType<Whole>()(defaults(some, values))
expectType<Whole>()(compact(values))
expectType<Partial<Whole>>()(compact(values, value => value === ''))
expectType<Whole>()(cutDepth(values))
expectType<{ [key: string]: Values[keyof Values] }>()(mapKeys(values, key => key))
expectType<Partial<Whole>>()(keep(values, descendants()))
expectType<{ day: Dayjs }>()(keep(values, path('day')))
expectType<{ on: Dayjs }>()(move({ day }, path('day'), path('on')))
expectType<{ cost: Decimal }>()(remap(values, [[path('price'), path('cost')]], { prune: true }))
expectType<Dayjs[]>()(compact([day, null]))
expectType<Dayjs>()(compact(day))

// One side replaces the other.
expectType<{ at: Dayjs }>()(merge({ at: { year: 1 } }, { at: day }))
expectType<{ at: { year: number } }>()(merge({ at: day }, { at: { year: 1 } }))
expectType<{ at: Decimal }>()(merge({ at: day }, { at: price }))
expectType<{ at: Dayjs }>()(defaults({ at: day }, { at: { year: 1 } }))
expectType<{ at: Dayjs | null }>()(defaults({} as { at?: Dayjs | null }, { at: day }))

// A lens still goes into one.
expectType<{ span: { zone: string | null } }>()(keep(values, path('span', 'zone')))
export const zone: string | null = move({ n: 1, span: new Span() }, path('n'), path('span', 'n')).span.zone

// Plain data with callbacks is taken apart.
interface Field {
  label: string | null
  onChange: (text: string) => void
  onClose: () => void
  adapt: (field: Field) => Field
  parse?(text: string): unknown
}
interface Options {
  port?: number
  log(line: string): void
}
declare const field: Field
declare const options: Options
expectType<string | undefined>()(compact({ field }).field.label)
expectType<number>()(defaults(options, { port: 80 }).port)
expectType<number>()(defaults({ options }, { options: { port: 80 } }).options.port)
export const changed: { options: Options } = merge({ options }, { options: { port: 80 } })
expectType<string>()(merge({ o: { n: 1, toString: (): string => '' } }, { o: { n: 2 } }).o.toString())
expectType<number | undefined>()(compact({ o: { n: 1 as number | null, run(_n: number) {} } }).o.n)

// A type parameter inside does not hold the result back.
interface Box<T> {
  value: T
  note: string | null
}
export const merged = <T>(box: Box<T>): number => merge(box, { n: 1 }).n
export const nested = <T>(box: Box<T>): number => merge({ box }, { box: { n: 1 } }).box.n
export const held = <T>(value: T): number => merge({ o: null as {} | null }, { o: { value, n: 1 } }).o.n
export const cut = <T>(box: Box<T>): string | null => cutDepth({ box }, 2).box.note
