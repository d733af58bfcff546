/** Tree to IR. Every choice that depends on the template's meaning is made here. @module */
import { type Analysis, type Component, insideBlock } from "../analyze/mod.ts";
import { type Closure, data } from "../ir/mod.ts";
import type { Block } from "../syntax/mod.ts";
import { Lowering } from "./lowering.ts";
import { closure } from "./nodes.ts";

export { externalCssOf } from "./scoped_css.ts";
export { onlySpreadsRest } from "./start_tag.ts";

/** Lowers a component's markup, or a `ruitl { … }` value in it or at the top level. */
export function lower(
  analysis: Analysis,
  component: Component | undefined,
  markup: Block,
): Closure {
  const l = new Lowering(analysis, component, markup.nodes);
  const lowered = closure(l, markup.nodes, insideBlock());
  if (l.needsOwner) {
    lowered.body.operations.unshift({
      kind: "let",
      name: "owner",
      value: data({}),
    });
  }
  return lowered;
}
