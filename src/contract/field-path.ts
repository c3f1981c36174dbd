type Leaf = string | number | boolean | bigint | Date | null | undefined;

// The depth is capped so that recursive record types stay cheap to check.
type PathsOf<T, Depth extends unknown[]> = Depth['length'] extends 5
  ? never
  : T extends Leaf
    ? never
    : T extends readonly (infer Element)[]
      ? PathsOf<Element, [...Depth, 0]>
      : { [K in keyof T & string]-?: K | `${K}.${PathsOf<T[K], [...Depth, 0]>}` }[keyof T & string];

/** A property name of `T`, or a dotted path into it. Any string where `T` says nothing. */
export type FieldPath<T> = unknown extends T
  ? string
  : [T] extends [never]
    ? string
    : [keyof T] extends [never]
      ? string
      : PathsOf<T, []>;
