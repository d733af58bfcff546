/** Where the author broke lines. One blank line counts for any number. @module */

const BLANK = /[ \t\f\n]/;

/** 0, 1 or 2: the line breaks in the white space that ends at `offset`. */
export function breaksBefore(text: string, offset: number): number {
  return countBreaks(text, offset - 1, -1);
}

/** 0, 1 or 2: the line breaks in the white space that starts at `offset`. */
export function breaksAfter(text: string, offset: number): number {
  return countBreaks(text, offset, 1);
}

function countBreaks(text: string, from: number, step: number): number {
  let breaks = 0;
  for (let at = from; breaks < 2 && BLANK.test(text.charAt(at)); at += step) {
    if (text[at] === "\n") breaks++;
  }
  return breaks;
}
