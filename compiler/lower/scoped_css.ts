/** Where a component's scoped CSS goes: into its code, or into the project's CSS file. @module */
import type { Analysis } from "../analyze/mod.ts";
import type { Element } from "../syntax/mod.ts";

/** Whether a scoped style goes to the file. One with `media` or the like cannot. */
export function isExternal({ options }: Analysis, style: Element): boolean {
  return options.externalCss === true && style.attributes.length === 1;
}

/** The CSS that a template gives to the project's file, a line for each declaration. */
export function externalCssOf(analysis: Analysis): string {
  return [...analysis.scopedCss]
    .filter(([style]) => isExternal(analysis, style))
    .flatMap(([, { lines }]) => lines.map((line) => `${line}\n`))
    .join("");
}
