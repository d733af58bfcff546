import { type DefaultTreeAdapterTypes as Dom, parse } from "parse5";
import type { Contestant } from "./contestant.ts";
import type { Page } from "./pages.ts";

/** What a browser makes of some HTML, less what Svelte and Marko add for hydration. */
function outline(node: Dom.Node): string {
  if (node.nodeName === "#comment" || node.nodeName === "script") return "";
  if ("value" in node) return node.value;
  const attributes = "attrs" in node
    ? node.attrs.map(({ name, value }) =>
      // Engines spell these in different ways that mean the same.
      ["disabled", "required", "selected"].includes(name)
        ? name
        : `${name}=${name === "style" ? value.replace(/;$/, "") : value}`
    ).sort()
    : [];
  const children = "childNodes" in node ? node.childNodes.map(outline) : [];
  return `\0${node.nodeName} ${attributes}\0${children.join("")}\0`;
}

/** Throws unless every engine gives the same elements, attributes and text. */
export async function assertSamePage(
  contestants: readonly Contestant[],
  page: Page,
): Promise<void> {
  let expected: string | undefined;
  for (const contestant of contestants) {
    for (const html of await contestant.ask<string[]>({ do: "html", page })) {
      const found = outline(parse(html));
      if (found !== (expected ??= found)) {
        throw new Error(
          `${contestant.name} and ${contestants[0].name} differ on "${page}"`,
        );
      }
    }
  }
}
