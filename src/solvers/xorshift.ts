/** Draws numbers below a bound from one fixed sequence, so that a local search always takes the same path. */
export function xorshift(): (bound: number) => number {
  let state = 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 2) % bound;
  };
}
