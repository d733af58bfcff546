/** Warnings for values in samples of code and in text fields. @module */
import { isBound, type Scope } from "../analyze/mod.ts";
import {
  replaceWith,
  sampleValue,
  textareaIndent,
} from "../diagnostics/mod.ts";
import { SAMPLE } from "../html/mod.ts";
import { insertion, textOf } from "../source/mod.ts";
import type { Element, Node, Value } from "../syntax/mod.ts";
import type { LintContext } from "./context.ts";

/** Checks the values that stand directly in an element. */
export function lintSampleValues(
  context: LintContext,
  element: Element,
  scope: Scope,
): void {
  const tag = element.name.text.toLowerCase();
  if (tag === "textarea") indentedValue(context, element.nodes);
  const isSample = SAMPLE.has(tag) || tag === "kbd" || tag === "samp";
  const declares = element.nodes.some(({ kind }) => kind === "const");
  const suspect = element.nodes.find((node): node is Value =>
    node.kind === "value" &&
    isSampleText(context.text, node, isSample && !declares, scope)
  );
  if (!suspect) return;
  const written = textOf(context.text, suspect);
  const quoted = `{${JSON.stringify(written)}}`;
  const { end } = element.name;
  const verbatim = {
    title: "Add `ruitl:verbatim`",
    edits: [insertion(end, " ruitl:verbatim")],
  };
  const help =
    `to show the braces, write \`${quoted}\` or \`<${tag} ruitl:verbatim>\``;
  const fixes = [replaceWith(suspect, quoted), verbatim];
  context.report(
    sampleValue(suspect, written, help, isSample ? fixes.reverse() : fixes),
  );
}

/** Nobody puts a number in braces to print it, nor a name that does not exist. */
function isSampleText(
  text: string,
  value: Value,
  inSample: boolean,
  scope: Scope,
): boolean {
  const source = textOf(text, value.expression);
  if (/^(?:and|or)$/.test(source)) return !isBound(source, scope);
  if (/^\d+$/.test(source)) {
    return inSample ||
      /(?:\\\w|[\])])$/.test(text.slice(value.start - 2, value.start));
  }
  return inSample && /^[a-z_]\w*$/.test(source) && !isBound(source, scope) &&
    !/^(?:true|false|null|undefined)$/.test(source);
}

function indentedValue(context: LintContext, nodes: readonly Node[]): void {
  const [value, ...others] = nodes.filter(({ kind }) => kind !== "space");
  if (value?.kind !== "value" || others.length > 0) return;
  const { text } = context;
  const spaces = nodes.filter((node) => node !== value);
  if (!spaces.some((space) => /\n[ \t]/.test(textOf(text, space)))) return;
  const edits = spaces.map(({ start, end }) => ({
    span: { start, end },
    text: "",
  }));
  context.report(
    textareaIndent(value, {
      title: "Remove the white space",
      edits,
      certain: true,
    }),
  );
}
