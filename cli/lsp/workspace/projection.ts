/** A file's text as one language sees it, and the mapping between the two. @module */
import type { Span } from "@ruitl/compiler";
import { SpanIndex } from "@ruitl/compiler/editor";
import type { TextDocumentPositionParams } from "vscode-languageserver/node";
import type { SourceFile } from "./source_file.ts";
import { Text, touches } from "./text.ts";

/** Text that is the same in a file and in its projection. */
export interface Copy {
  source: Span;
  generated: Span;
}

/**
 * A document that a language service is asked about in place of the user's file:
 * a template's generated code, or one of its tags, styles or scripts.
 */
export class Projection extends Text {
  #byGenerated: SpanIndex<Copy> | undefined;

  constructor(
    readonly file: SourceFile,
    readonly uri: string,
    readonly languageId: string,
    text: string,
    readonly copies: readonly Copy[],
  ) {
    super(text);
  }

  /** Maps an offset in the file to this document. */
  toGenerated(offset: number): number | undefined {
    const copy = this.copies.find(({ source }) => touches(source, offset));
    return copy && copy.generated.start + offset - copy.source.start;
  }

  /** The spans of the file that a span of this document was copied from. */
  toSource({ start, end }: Span): Span[] {
    this.#byGenerated ??= new SpanIndex(this.copies, (one) => one.generated);
    return this.#byGenerated.touching({ start, end })
      .filter(({ generated }) =>
        touches(generated, start) && touches(generated, end)
      )
      .map(({ source, generated }) => {
        const shift = source.start - generated.start;
        return { start: start + shift, end: end + shift };
      });
  }

  /** An offset in this document, as the parameters of a request. */
  params(offset: number): TextDocumentPositionParams {
    return { textDocument: { uri: this.uri }, position: this.position(offset) };
  }
}
