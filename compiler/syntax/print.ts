import type { Template } from "./ast.ts";
import { LineIndex, type Span, textOf } from "../source/mod.ts";

/** Fields that the heading of a node already shows, or that are acorn's. */
const HIDDEN: ReadonlySet<string> = new Set([
  "kind",
  "start",
  "end",
  "ast",
  "text",
]);

/** The tree as an indented outline, with the place and source of each leaf. */
export function printAst(template: Template): string {
  const lines = new LineIndex(template.text);
  const place = (offset: number) => {
    const { line, column } = lines.position(offset);
    return `${line + 1}:${column + 1}`;
  };
  const rows: string[] = [];

  function print(label: string, value: unknown, indent: string): void {
    if (Array.isArray(value)) {
      if (value.length > 0) rows.push(`${indent}${label}`);
      for (const item of value) print("-", item, `${indent}  `);
    } else if (typeof value === "object" && value !== null) {
      const fields = Object.entries(value).filter(([name]) =>
        !HIDDEN.has(name)
      );
      const heading = [label, "kind" in value && value.kind];
      if ("start" in value) {
        const span = value as Span;
        heading.push(`${place(span.start)}-${place(span.end)}`);
        const leaf = fields.every(([, field]) => typeof field !== "object");
        heading.push(leaf && JSON.stringify(textOf(template.text, span)));
      }
      rows.push(indent + heading.filter(Boolean).join(" "));
      for (const [name, field] of fields) {
        print(`${name}:`, field, `${indent}  `);
      }
    } else if (value) rows.push(`${indent}${label} ${value}`);
  }

  print("declarations:", template.declarations, "");
  print("comments:", template.comments, "");
  return rows.map((row) => `${row}\n`).join("");
}
