/** Bad input or usage. The message is one line: the place, then the cause. */
export class InputError extends Error {
  override name = "InputError";

  constructor(
    readonly place: string,
    readonly reason: string,
  ) {
    super(place ? `${place}: ${reason}` : reason);
  }
}

/** A search or a check stopped before its end. It stands for "unknown", never for "no". */
export class GaveUp extends Error {
  override name = "GaveUp";
}

/** Runs `work`, and puts `outer` before the place of any input error. */
export function within<T>(outer: string, work: () => T, separator = "."): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError([outer, error.place].filter(Boolean).join(separator), error.reason);
  }
}

/** A user's text, made safe and short enough for a one-line message. */
export const quote = (text: string): string =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 37)}...` : text);
