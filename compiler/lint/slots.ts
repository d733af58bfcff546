/** Warnings for markup in a call's body that was meant for one of its props. @module */
import { type Fix, printedCode } from "../diagnostics/mod.ts";
import type { Span } from "../source/mod.ts";
import type { Call, Node } from "../syntax/mod.ts";
import type { LintContext } from "./context.ts";
import { attributeNamed, removal } from "./element_edits.ts";

/** Fits between a word that starts its line or block, and a `{` that could open a block. */
const BARE_HEAD = /(?<=[\n{][ \t]*(\w+:?)) \{\s/y;

/** Reports `title { … }` and `<h2 slot="title">`, where `title` is a prop that the call lacks. */
export function lintSlots(context: LintContext, call: Call): void {
  const nodes = call.body?.nodes ?? [];
  for (const node of nodes) {
    const found = meantAsSlot(context.text, node);
    if (!found || !context.propsOf(call.name.text)?.includes(found.name)) {
      continue;
    }
    const { name, span, edits } = found;
    const isGiven = [...call.arguments, ...nodes].some((item) =>
      (item.kind === "argument" || item.kind === "slot") &&
      item.name.text === name
    );
    if (isGiven) continue;
    const shown = `\`slot ${name} { … }\``;
    const fix = { title: `Change to ${shown}`, edits };
    context.reportCause(
      {
        ...printedCode(span, "this", `write ${shown}`, fix),
        message: `this is part of the body, and does not fill \`${name}\``,
      },
      (other) =>
        other.code === "missing-prop" &&
        other.span.start === call.name.start &&
        other.message.includes(`\`${name}\``),
    );
  }
}

function meantAsSlot(
  text: string,
  node: Node,
): { name: string; span: Span; edits: Fix["edits"] } | undefined {
  const { start, end } = node;
  if (node.kind === "text") {
    BARE_HEAD.lastIndex = end;
    const head = BARE_HEAD.exec(text)?.[1];
    if (!head) return;
    const name = head.replace(":", "");
    const span = { start: end - head.length, end };
    return { name, span, edits: [{ span, text: `slot ${name}` }] };
  }
  // `<Fragment slot>` and the like have rows of their own, which drop the tags.
  const attribute = node.kind === "element" &&
    /^(?!template$)[a-z][a-z\d]*$/.test(node.name.text) &&
    attributeNamed(node, "slot");
  if (!attribute || attribute.value?.kind !== "static") return;
  const name = attribute.value.text;
  const edits = [
    { span: { start, end: start }, text: `slot ${name} { ` },
    removal(text, attribute),
    { span: { start: end, end }, text: " }" },
  ];
  return { name, span: attribute, edits };
}
