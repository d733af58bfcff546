/** A string in a boolean attribute, which TypeScript finds through `$.onOff`. @module */
import { booleanString, type Diagnostic } from "../diagnostics/mod.ts";
import { contains, matchAt } from "../source/mod.ts";
import type { TypeScriptError } from "./read/mod.ts";
import type { MappedError } from "./mapped_error.ts";

/** A module with this text makes `$.onOff` refuse strings in its whole program. */
export const CHECK_DECLARATIONS: string =
  "declare global { var __ruitlCheck: true; }\nexport {};\n";

/**
 * Whether an error in generated code is there only because of
 * {@linkcode CHECK_DECLARATIONS}, so that `deno check` would not report it.
 */
export function isCheckOnly(error: TypeScriptError, code: string): boolean {
  const { start } = error.span;
  return isUndecided(error) ||
    (error.code === 2554 && /\$_*\.$/.test(code.slice(start - 8, start)) &&
      !!matchAt(/onOff\(/y, code, start));
}

/** Whether the value's type is generic, so that TypeScript cannot tell. */
export function isUndecided({ code, message }: TypeScriptError): boolean {
  return code === 2345 && /'\[\]' .*RefuseStrings</.test(message);
}

export function onOff(error: MappedError): Diagnostic | undefined {
  const { within, span, nodes: [element] } = error;
  if (within !== "on-off" || element?.kind !== "element") return;
  const attribute = element.attributes.find((item) => contains(item, span));
  if (attribute?.kind !== "attribute") return;
  const { name } = attribute;
  return booleanString(name, name.text, "even an empty string", {
    title: `Change to \`${name.text}?=\``,
    edits: [{ span: { start: name.end, end: name.end }, text: "?" }],
  });
}
