/** Where a component's scoped CSS goes: into its code, or into the project's CSS file. @module */
import {
  type Analysis,
  type Component,
  scopeAttribute,
} from "../analyze/mod.ts";
import { data, type Operation, PLACE, run, WRITER } from "../ir/mod.ts";
import {
  blocksOf,
  directiveOf,
  type Element,
  type Node,
} from "../syntax/mod.ts";
import type { Lowering } from "./lowering.ts";

/**
 * The styles of a component that mean the same in a stylesheet. One that has
 * `media`, or stands in a condition, does not. Nor does any after it, since a
 * stylesheet would change their order.
 */
function movableStyles({ definition, scopedStyles }: Component): Element[] {
  const always = new Set(unconditional(definition?.body.nodes ?? []));
  const first = scopedStyles.findIndex((style) =>
    style.attributes.length > 1 || !always.has(style)
  );
  return first < 0 ? scopedStyles : scopedStyles.slice(0, first);
}

/** The nodes that are part of the page whenever their component is. */
function* unconditional(nodes: readonly Node[]): Generator<Node> {
  for (const node of nodes) {
    yield node;
    if (node.kind === "element") {
      if (!standsApart(node)) yield* unconditional(node.nodes);
    } else if (["call", "slot", "fragment"].includes(node.kind)) {
      for (const block of blocksOf(node)) yield* unconditional(block.nodes);
    }
  }
}

function standsApart({ name, attributes }: Element): boolean {
  return /^noscript$/i.test(name.text) ||
    attributes.some((item) =>
      item.kind === "attribute" && /^shadowrootmode$/i.test(item.name.text)
    );
}

/** The operations for a scoped style that may move to a stylesheet, or nothing for any other element. */
export function movableStyle(
  l: Lowering,
  style: Element,
): Operation[] | undefined {
  const { analysis, component } = l;
  if (!component || !directiveOf(style, "ruitl:scoped")) return;
  const index = movableStyles(component).indexOf(style);
  if (index < 0) return;
  if (analysis.options.externalCss) return [];
  const id = data(`${scopeAttribute(analysis, component)}:${index}`);
  const lines = analysis.scopedCss.get(style)?.lines ?? [];
  // compiler/assets/ reads this call back.
  if (lines.length === 0) return;
  return [
    run("runtime", "scopedStyle", WRITER, PLACE, id, {
      kind: "text",
      lines,
    }),
  ];
}

/** The CSS that a template gives to the project's file: a line for each declaration, and a blank one between styles. */
export function externalCssOf(
  { options, outline, scopedCss }: Analysis,
): string {
  if (!options.externalCss) return "";
  return outline.components.flatMap(movableStyles)
    .map((style) =>
      (scopedCss.get(style)?.lines ?? []).map((line) => `${line}\n`).join("")
    )
    .filter(Boolean).join("\n");
}
