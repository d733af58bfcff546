/** A stand-in for `@std/fmt/colors`. @module */

const ESCAPE = "\x1b";
let enabled = !Deno.noColor;

export function setColorEnabled(value: boolean): void {
  enabled = value && !Deno.noColor;
}

export function getColorEnabled(): boolean {
  return enabled;
}

export function stripAnsiCode(string: string): string {
  return string.replace(new RegExp(`${ESCAPE}\\[[0-9;?]*[A-Za-z]`, "g"), "");
}

function style(on: number, off: number): (str: string) => string {
  const [start, end] = [`${ESCAPE}[${on}m`, `${ESCAPE}[${off}m`];
  return (str) => enabled ? start + str.replaceAll(end, start) + end : str;
}

export const bold = style(1, 22);
export const dim = style(2, 22);
export const underline = style(4, 24);
export const red = style(31, 39);
export const green = style(32, 39);
export const yellow = style(33, 39);
export const blue = style(34, 39);
export const magenta = style(35, 39);
export const cyan = style(36, 39);
export const gray = style(90, 39);
