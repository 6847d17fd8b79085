/** A small whole number may come as a number, which spares a string for each of millions. */
export type Word = string | number;

const [SPACE, ZERO] = [32, 48];

/** Undefined if the stretch holds anything but spaces and numbers of up to nine digits. */
function numbersIn(text: string, from: number, to: number): number[] | undefined {
  const numbers: number[] = [];
  for (let at = from, value = -1; at <= to; at++) {
    const code = at < to ? text.charCodeAt(at) : SPACE;
    if (code >= ZERO && code <= ZERO + 9 && value < 1e8 && value !== 0)
      value = (value < 0 ? 0 : 10 * value) + code - ZERO;
    else if (code !== SPACE) return undefined;
    else if (value >= 0) {
      numbers.push(value);
      value = -1;
    }
  }
  return numbers;
}

/** Shows `visit` the words of each line that is no comment, and the line's number from 1. */
export function eachLine(text: string, comment: RegExp, visit: (words: Word[], line: number) => void): void {
  for (let line = 1, from = 0; from < text.length; line++) {
    const end = text.indexOf("\n", from);
    const to = end < 0 ? text.length : end;
    const numbers = numbersIn(text, from, to);
    if (numbers?.length) visit(numbers, line);
    else {
      const content = text.slice(from, to).trim();
      if (!comment.test(content)) visit(content === "" ? [] : content.split(/\s+/), line);
    }
    from = to + 1;
  }
}
