// The keys that `indifferent` takes for the same.

/**
 * The keys of `Parent` that spell `Key`. The exact one wins, and stands in where there is none.
 *
 * @example Spelling<{ user_id: 1 }, 'userId'> // 'user_id'
 */
export type Spelling<Parent, Key> = Key extends keyof Parent
  ? Key
  : [Alike<keyof Parent, Folded<Key>>] extends [never]
    ? Key
    : Alike<keyof Parent, Folded<Key>>

type Alike<Candidate, Wanted> = Candidate extends string
  ? Folded<Candidate> extends Wanted
    ? Candidate
    : never
  : never

type Folded<Key> = Key extends string ? Lowercase<Strip<Strip<Strip<Key, '_'>, '-'>, ' '>> : Key

type Strip<Text, Mark extends string> = Text extends `${infer Before}${Mark}${infer After}`
  ? Strip<`${Before}${After}`, Mark>
  : Text & string
