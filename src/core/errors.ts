import leven from "leven";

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

/** Whether a search or a check stopped for want of room: by its budget, or at the engine's largest table, number or stack. */
export const isOutOfRoom = (error: unknown): error is Error =>
  error instanceof GaveUp ||
  (error instanceof RangeError && /maximum|too big|allocation|array length/i.test(error.message));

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

/** A hint to put after a message, if one of the known names is close to a mistyped one. */
export function suggestion(name: string, known: readonly string[]): string {
  const typed = name.slice(0, 100).toLowerCase();
  const [nearest] = known.toSorted((a, b) => leven(typed, a) - leven(typed, b));
  return nearest && leven(typed, nearest) <= Math.min(3, typed.length / 2)
    ? `; did you mean ${nearest}?`
    : "";
}

export const notOneOf = (place: string, known: readonly string[], name: string): InputError =>
  new InputError(
    place,
    `expected one of ${known.join(", ")}; got ${quote(`${name}`)}${suggestion(`${name}`, known)}`,
  );
