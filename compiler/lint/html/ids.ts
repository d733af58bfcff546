/** Ids that are repeated, and references that nearly match one. @module */
import type { Diagnostic } from "../../diagnostics/mod.ts";
import { duplicateId, misspeltId } from "../../diagnostics/html.ts";
import { attributeOf, type StaticValue } from "../../syntax/mod.ts";
import { nearest } from "./names.ts";
import { literalOf, type Placed } from "./placement.ts";

const REFERENCES = [
  "for",
  "form",
  "list",
  "popovertarget",
  "commandfor",
  "aria-controls",
  "aria-describedby",
  "aria-errormessage",
  "aria-labelledby",
];
/** These keep an element from standing in the page beside another with its id. */
const REPLACES = [
  "hx-swap-oob",
  "ruitl:once",
  "ruitl:head",
  "v-else",
  "v-else-if",
];

/**
 * Checks the literal ids of one component.
 *
 * @param source The component's text.
 */
export function checkIds(
  elements: readonly Placed[],
  source: string,
  report: (diagnostic: Diagnostic) => void,
): void {
  const ids = new Map<
    string,
    { id: StaticValue; blocks: Placed["blocks"] }[]
  >();
  for (const { element, ancestors, blocks } of elements) {
    const id = literalOf(element, "id");
    if (!id || !/^[\w-]+$/.test(id.text)) continue;
    const earlier = ids.get(id.text) ?? [];
    ids.set(id.text, earlier);
    const isApart = [element, ...ancestors].some((one) =>
      one.name.text === "noscript" ||
      REPLACES.some((name) => attributeOf(one, name))
    );
    if (isApart) continue;
    // Two blocks that are side by side may never both be printed.
    const first = earlier.find((other) =>
      other.blocks.every(({ block }, i) =>
        block === (blocks[i]?.block ?? block)
      )
    );
    const { block, owner } = blocks.at(-1) ?? {};
    if (first || owner?.kind === "for" && owner.body === block) {
      report(duplicateId(id, id.text, first?.id));
    }
    earlier.push({ id, blocks });
  }
  const names = [...ids.keys()];
  const withoutDigits = (name: string) => name.replace(/[-_]?\d+/g, "");
  for (const { element } of elements) {
    for (
      const value of REFERENCES.flatMap((one) => literalOf(element, one) ?? [])
    ) {
      for (const { 0: word, index } of value.text.matchAll(/\S+/g)) {
        const guess = word.length > 3 && nearest(word, names);
        if (!guess || withoutDigits(guess) === withoutDigits(word)) continue;
        // Written a second time, it may be an id that another component is given.
        if (source.split(/[^\w-]+/).filter((one) => one === word).length > 1) {
          continue;
        }
        const start = value.start + value.quote.length + index;
        report(misspeltId({ start, end: start + word.length }, word, guess));
      }
    }
  }
}
