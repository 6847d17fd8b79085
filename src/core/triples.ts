/** Each triple has three coordinates, and each of those a value from 0 to size - 1. */
export interface Triples {
  readonly size: number;
  readonly triples: readonly (readonly number[])[];
}
