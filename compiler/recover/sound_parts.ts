import { SAMPLE } from "../html/mod.ts";
import type { Span } from "../source/mod.ts";
import {
  blocksOf,
  markupIn,
  ownCodeOf,
  type Parent,
  type Template,
  walk,
} from "../syntax/mod.ts";

/**
 * The parts of a template that were read as intended, whatever they look like:
 * valid TypeScript, comments, scripts, quoted values and samples of code.
 */
export class SoundParts {
  readonly #marks: Uint8Array;

  constructor({ text, declarations, comments, diagnostics }: Template) {
    this.#marks = new Uint8Array(text.length);
    const hasError = ({ start, end }: Span) =>
      diagnostics.some(({ span }) => start <= span.start && span.start < end);
    const visit = (node: Parent) => {
      for (const code of ownCodeOf(node)) {
        if (code.ast && markupIn(code).length === 0 && !hasError(code)) {
          this.#mark(code);
        }
      }
      if (
        node.kind === "verbatim" && node.role !== "declaration" &&
        node.end < text.length
      ) {
        this.#mark(node);
      }
      if (node.kind !== "element") return;
      const isSample = SAMPLE.has(node.name.text.toLowerCase()) &&
        node.endTag &&
        !hasError(node);
      if (isSample) this.#mark(node);
      for (const item of node.attributes) {
        if (item.kind === "spread" || item.value?.kind !== "static") continue;
        if (item.value.quote) this.#mark(item.value);
      }
    };
    comments.forEach((comment) => this.#mark(comment));
    declarations.forEach(visit);
    walk(declarations, (node) => {
      visit(node);
      if (node.kind === "broken-block") return;
      // In `if a {{b}}`, the first brace is the block's.
      for (const { start } of blocksOf(node)) {
        if (text[start + 1] === "{") this.#mark({ start, end: start + 1 });
      }
    });
  }

  #mark({ start, end }: Span): void {
    this.#marks.fill(1, start, end);
  }

  /** Whether the character at an offset is in a sound part. */
  has(at: number): boolean {
    return this.#marks[at] === 1;
  }
}
