// The steps of a list of keys, which may end in a spread.

export type PathSteps<
  Keys extends readonly unknown[],
  Done extends unknown[] = [],
> = number extends Keys['length']
  ? Keys extends readonly [infer Key, ...infer Rest]
    ? PathSteps<Rest, [...Done, Key]>
    : [...Done, ['unknown', 'one']]
  : Keys['length'] extends Required<Keys>['length']
    ? [...Done, ...Keys]
    : [...Done, ['unknown', 'one']]

export type IndifferentSteps<Keys extends readonly unknown[]> = number extends Keys['length']
  ? [['unknown', 'one']]
  : { -readonly [I in keyof Keys]: ['indifferent', Keys[I]] } extends infer Steps extends unknown[]
    ? Steps
    : never
