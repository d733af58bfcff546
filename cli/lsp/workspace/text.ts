/** Offsets, positions and words in a document's text. @module */
import {
  type Edit,
  LineIndex,
  normalizeLineEnds,
  type Span,
} from "@ruitl/compiler";
import type { Position, Range, TextEdit } from "vscode-languageserver/node";

/**
 * Text as the compiler takes it, with `\n` line ends and no byte-order mark,
 * which converts between offsets and the editor's positions.
 */
export class Text {
  readonly text: string;
  readonly #mark: number;
  readonly #lineEnd: string;
  #lineIndex: LineIndex | undefined;

  constructor(raw: string) {
    this.#mark = raw.startsWith("\uFEFF") ? 1 : 0;
    this.#lineEnd = /\r\n?|\n/.exec(raw)?.[0] ?? "\n";
    this.text = normalizeLineEnds(raw.slice(this.#mark));
  }

  get #lines(): LineIndex {
    return this.#lineIndex ??= new LineIndex(this.text);
  }

  offset({ line, character }: Position): number {
    const column = character - (line === 0 ? this.#mark : 0);
    return this.#lines.offset(Math.max(line, 0), Math.max(column, 0));
  }

  position(offset: number): Position {
    const { line, column } = this.#lines.position(offset);
    return { line, character: column + (line === 0 ? this.#mark : 0) };
  }

  span({ start, end }: Range): Span {
    return { start: this.offset(start), end: this.offset(end) };
  }

  range({ start, end }: Span): Range {
    return { start: this.position(start), end: this.position(end) };
  }

  /** An edit for the editor, with the line ends that the document has. */
  edit({ span, text }: Edit): TextEdit {
    const newText = text.replaceAll("\n", this.#lineEnd);
    return { range: this.range(span), newText };
  }
}

/** Whether a cursor at `offset` is in a span or at one of its ends. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

/** Whether a cursor at `offset` is between a span's ends. */
export function isWithin(span: Span, offset: number): boolean {
  return span.start < offset && offset < span.end;
}

/** The name that the cursor touches, which may be empty. */
export function wordAt(text: string, offset: number): Span {
  const before = text.slice(Math.max(0, offset - 200), offset);
  const after = text.slice(offset, offset + 200);
  return {
    start: offset - (/[\p{ID_Continue}$]*$/u.exec(before)?.[0].length ?? 0),
    end: offset + (/^[\p{ID_Continue}$]*/u.exec(after)?.[0].length ?? 0),
  };
}

/** The text of the cursor's line, up to the cursor. */
export function lineBefore(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - 500), offset);
  return before.slice(before.lastIndexOf("\n") + 1);
}
