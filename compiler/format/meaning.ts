/** Checks the formatter's result, by comparing two templates apart from their layout. @module */
import {
  collapse,
  insideBlock,
  insideElement,
  resolveSpaces,
  type Surroundings,
} from "../analyze/mod.ts";
import { isBlank, type Node, type Template } from "../syntax/mod.ts";
import { type Span, textOf } from "../source/mod.ts";

/** The fields of either tree that record only how something was written. */
const LAYOUT: ReadonlySet<string> = new Set(
  `start end loc extra trailingComma startTag endTag list braces quote
  separator nearBlocks`.split(/\s+/),
);

/** The offset in `before` at which `after` first means something else. */
export function firstDifference(
  before: Template,
  after: Template,
): number | undefined {
  const expected = new Meaning(before);
  const { facts } = new Meaning(after);
  const index = expected.facts.findIndex((fact, i) => fact !== facts[i]);
  if (index !== -1) return expected.offsets[index];
  return after.diagnostics.length > 0 ? 0 : undefined;
}

/** A template as a flat list of facts, each with its offset in the source. */
class Meaning {
  readonly facts: unknown[] = [];
  readonly offsets: number[] = [];
  readonly #text: string;
  #offset = 0;

  constructor({ text, declarations, comments }: Template) {
    this.#text = text;
    this.#value(declarations, insideBlock());
    for (const comment of comments.toSorted((a, b) => a.start - b.start)) {
      this.#offset = comment.start;
      this.#add(textOf(text, comment).replace(/\s+/g, ""));
    }
    this.#add("end");
  }

  #add(fact: unknown): void {
    this.facts.push(fact);
    this.offsets.push(this.#offset);
  }

  #value(value: unknown, around: Surroundings, inside?: Surroundings): void {
    if (typeof value !== "object" || value === null) return this.#add(value);
    if ("start" in value) this.#offset = Number(value.start);
    const type = "type" in value && typeof value.type === "string"
      ? value.type
      : "";
    if (type === "MarkupValue") around = insideBlock();
    // Before the `...` of a rest prop, the parser takes `string` for a type's name.
    if (/^TS(?:\w+Keyword|TypeReference)$/.test(type)) {
      const source = textOf(this.#text, value as Span);
      if (/^\w+$/.test(source)) return this.#add(source);
    }
    for (const [field, child] of Object.entries(value)) {
      if (LAYOUT.has(field)) continue;
      this.#add(field);
      if (field === "nodes") this.#markup(child, inside ?? insideBlock(around));
      else this.#value(child, around);
    }
    this.#add("end");
  }

  #markup(nodes: readonly Node[], around: Surroundings): void {
    const text = this.#text;
    const spaces = resolveSpaces(text, nodes, around);
    let space = "";
    nodes.forEach((node, i) => {
      if (node.kind === "space") return space += spaces.get(node) ?? "";
      this.#offset = node.start;
      if (!isBlank(node)) {
        this.#add(space);
        space = "";
      }
      if (node.kind === "element") {
        this.#value(node, around, insideElement(text, nodes, i, around));
      } else if (node.kind === "text" && !around.preformatted) {
        this.#add(collapse(textOf(text, node)));
      } else if (node.kind === "text" || node.kind === "verbatim") {
        this.#add(textOf(text, node));
      } else if (node.kind !== "comment") this.#value(node, around);
    });
    this.#add(space);
  }
}
