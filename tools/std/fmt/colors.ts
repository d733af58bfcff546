/** A stand-in for `@std/fmt/colors`. @module */

const ESCAPE = "\x1b";

export function stripAnsiCode(string: string): string {
  return string.replace(new RegExp(`${ESCAPE}\\[[0-9;?]*[A-Za-z]`, "g"), "");
}

function style(on: number, off: number): (str: string) => string {
  const [start, end] = [`${ESCAPE}[${on}m`, `${ESCAPE}[${off}m`];
  return (str) => Deno.noColor ? str : start + str.replaceAll(end, start) + end;
}

export const red = style(31, 39);
export const green = style(32, 39);
