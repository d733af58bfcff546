/** Asks the HTML language service about one start tag. @module */
import type { Element, Span } from "@ruitl/compiler";
import { applyEdits, textOf } from "@ruitl/compiler/editor";
import { getLanguageService, TextDocument } from "vscode-html-languageservice";
import type { CompletionItem, Hover, Range } from "vscode-languageserver/node";

const service = getLanguageService();

/** A start tag as a document of its own, with its TypeScript blanked out. */
export class Tag {
  readonly #start: number;
  readonly #document: TextDocument;

  constructor(text: string, { startTag, attributes }: Element) {
    const start = this.#start = startTag.start;
    const blanks = attributes
      .flatMap((item) => item.kind === "spread" ? item : item.value ?? [])
      .filter(({ kind }) => kind !== "static")
      .map((part) => ({
        span: { start: part.start - start, end: part.end - start },
        text: "_".repeat(part.end - part.start),
      }));
    const html = applyEdits(textOf(text, startTag), blanks);
    this.#document = TextDocument.create("tag.html", "html", 0, html);
  }

  complete(offset: number): CompletionItem[] {
    return service.doComplete(...this.#at(offset)).items;
  }

  hover(offset: number): Hover | null {
    return service.doHover(...this.#at(offset));
  }

  /** Where a range in one of the answers is in the template. */
  span({ start, end }: Range): Span {
    return {
      start: this.#start + this.#document.offsetAt(start),
      end: this.#start + this.#document.offsetAt(end),
    };
  }

  #at(offset: number) {
    const document = this.#document;
    const position = document.positionAt(offset - this.#start);
    return [document, position, service.parseHTMLDocument(document)] as const;
  }
}
