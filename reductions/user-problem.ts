/** A problem of the user's own, which is solved by trying every candidate. Instances and witnesses are plain data. */
export interface UserProblem<Instance = unknown, Witness = unknown> {
  readonly name: string;
  /** Everything that could be a witness. If one is left out, a YES may pass for a NO. */
  candidates(instance: Instance): Iterable<Witness>;
  isWitness(instance: Instance, candidate: Witness): boolean;
  /** The instances of one size, from 1 up. Needed when the problem is the source. */
  instances?(size: number): Iterable<Instance>;
  /** Why this is no instance, or undefined if it is one. */
  fault?(instance: Instance): string | undefined;
  /** Default: the length of its JSON. */
  size?(instance: Instance): number;
}

export const defineProblem = <Instance, Witness>(
  problem: UserProblem<Instance, Witness>,
): UserProblem<Instance, Witness> => problem;
