/** Limits a selector to the elements that have a component's attribute. @module */
import parser, { type Node, type Selector } from "postcss-selector-parser";
import { badCss } from "../diagnostics/mod.ts";
import type { ScopedCss } from "../syntax/mod.ts";

function isGlobal(node: Node): boolean {
  return node.type === "pseudo" && node.value === ":global";
}

function compoundsOf(selector: Selector): Node[][] {
  const compounds: Node[][] = [[]];
  for (const node of selector.nodes) {
    if (node.type === "combinator") compounds.push([]);
    else if (node.type !== "comment") {
      compounds[compounds.length - 1].push(node);
    }
  }
  return compounds.filter((compound) => compound.length > 0);
}

/**
 * Adds `:where([attribute])`, which has no specificity, to each compound selector.
 * One that has `&` is scoped already, and one that is all `:global(…)` opts out.
 * `start` is the selector's offset in the template.
 */
export function scopeSelector(
  source: string,
  start: number,
  attribute: string,
  { compounds, diagnostics }: ScopedCss,
): string {
  const whole = { start, end: start + Math.max(source.length, 1) };
  const fail = (why: string, help: string) => {
    diagnostics.push(badCss(whole, why, help));
    return source;
  };
  let root;
  try {
    root = parser().astSync(source, { lossless: false });
  } catch {
    return fail(
      "this is not a valid selector",
      "check its brackets and colons",
    );
  }
  if (
    /,\s*$/.test(source) ||
    root.nodes.some(({ nodes }) =>
      nodes.length === 0 || nodes.at(-1)?.type === "combinator"
    )
  ) {
    return fail(
      "this selector is not finished",
      "remove the last comma or combinator",
    );
  }

  for (const selector of root.nodes) {
    for (const compound of compoundsOf(selector)) {
      const own = compound.filter((node) => node.type !== "pseudo");
      if (own.some(({ type }) => type === "nesting")) continue;
      if (own.length === 0 && compound.some(isGlobal)) continue;
      const values = (kind: string) =>
        own.flatMap(({ type, value = "" }) => type === kind ? value : []);
      const last = compound[compound.length - 1];
      compounds.push({
        start: start + compound[0].sourceIndex,
        end: Math.min(
          start + last.sourceIndex + `${last}`.trim().length,
          whole.end,
        ),
        tag: values("tag")[0],
        classes: values("class"),
        ids: values("id"),
      });
      const where = parser.pseudo({ value: `:where([${attribute}])` });
      const pseudo = compound.find(({ type }) => type === "pseudo");
      if (pseudo) selector.insertBefore(pseudo as Selector["first"], where);
      else selector.insertAfter(last as Selector["first"], where);
    }
  }

  root.walkPseudos((pseudo) => {
    if (!isGlobal(pseudo)) return;
    if (pseudo.nodes.length === 0 || pseudo.first.nodes.length === 0) {
      fail(
        "`:global` needs a selector in parentheses",
        "write `:global(.name)`",
      );
    } else if (pseudo.nodes.length > 1) pseudo.value = ":is";
    else pseudo.replaceWith(...pseudo.first.nodes);
  });
  return root.toString();
}
