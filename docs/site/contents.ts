/** Reads the sidebar from the manual's index, so that the two always agree. */
import { Marked } from "npm:marked@18.4.2";
import { INDEX, onDisk, resolveLink } from "./addresses.ts";
import { plainText } from "./markdown.ts";
import type { Section } from "./page.ts";

/** A section for each heading that has a table, with the link of each row. */
export function readContents(): Section[] {
  const sections: Section[] = [];
  let title = "";
  const index = Deno.readTextFileSync(onDisk(INDEX));
  for (const token of new Marked().lexer(index)) {
    if (token.type === "heading") title = token.text;
    if (token.type !== "table") continue;
    const entries = [];
    for (const [{ tokens: [link] }] of token.rows) {
      const { file } = resolveLink(INDEX, link.href);
      entries.push({ file, title: plainText([link]) });
    }
    sections.push({ title, entries });
  }
  return sections;
}
