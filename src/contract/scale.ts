/** A symmetric log: like a log far from zero, but defined for zero and negative values. */
export function symlog(value: number): number {
  return Math.sign(value) * Math.log1p(Math.abs(value));
}

/** The inverse of `symlog`. */
export function symexp(value: number): number {
  return Math.sign(value) * Math.expm1(Math.abs(value));
}
