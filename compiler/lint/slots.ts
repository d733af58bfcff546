/** Warnings for markup in a call's body that was meant for one of its props. @module */
import { printedCode } from "../diagnostics/mod.ts";
import type { Edit, Span } from "../source/mod.ts";
import type { Call, Node } from "../syntax/mod.ts";
import type { LintContext } from "./context.ts";
import { inBlock } from "./edits.ts";

/** Fits between a word that starts its line or block, and a `{` that could open a block. */
const BARE_HEAD = /(?<=[\n{][ \t]*(\w+:?)) \{\s/y;

/**
 * Reports `title { … }`, `<h2 slot="title">` and `<template #title>`, where
 * `title` is a prop that the call lacks.
 */
export function lintSlots(context: LintContext, call: Call): void {
  const nodes = call.body?.nodes ?? [];
  for (const node of nodes) {
    const found = meantAsSlot(context.text, node);
    if (!found) continue;
    const { name, span, edits } = found;
    const prop = context.analysis.lookups.resolve(call.name.text)[0]?.signature
      .props?.find((one) => one.name === name);
    const isGiven = [...call.arguments, ...nodes].some((item) =>
      (item.kind === "argument" || item.kind === "slot") &&
      item.name.text === name
    );
    if (!prop || isGiven) continue;
    const shown = `\`slot ${name} { … }\``;
    const fix = { title: `Change to ${shown}`, edits };
    context.reportCause(
      {
        ...printedCode(span, "this", `write ${shown}`, fix),
        message: `this is part of the body, and does not fill \`${name}\``,
      },
      ({ code, span }) =>
        prop.required && code === "missing-prop" &&
        span.start === call.name.start,
    );
  }
}

function meantAsSlot(
  text: string,
  node: Node,
): { name: string; span: Span; edits: Edit[] } | undefined {
  if (node.kind === "text") {
    BARE_HEAD.lastIndex = node.end;
    const head = BARE_HEAD.exec(text)?.[1];
    if (!head) return;
    const name = head.replace(":", "");
    const span = { start: node.end - head.length, end: node.end };
    return { name, span, edits: [{ span, text: `slot ${name}` }] };
  }
  if (node.kind !== "element") return;
  for (const item of node.attributes) {
    if (item.kind === "spread") continue;
    const name = item.name.text === "slot" && item.value?.kind === "static"
      ? item.value.text
      : /^(?:#|v-slot:)(\w+)$/.exec(item.name.text)?.[1];
    if (!name) continue;
    return {
      name,
      span: item,
      edits: inBlock(text, node, item, `slot ${name} {`),
    };
  }
}
