/** Finds the part of a template that a position in its generated file came from. @module */
import { ComponentIndex, signaturesOf } from "../analyze/mod.ts";
import type { Mapping } from "../codegen/mod.ts";
import { compile } from "../compile.ts";
import { parse } from "../parse/mod.ts";
import { LineIndex, type Span } from "../source/mod.ts";

const NAME = /[\p{ID_Continue}$]*/uy;

/**
 * Generated files hold no source map, so this compiles the template again.
 *
 * It does so without the other templates or the project's options, and the file
 * may be older than the template. So the new code may differ from the code that
 * ran, and lines are matched by their text and not by their numbers.
 */
export class PositionMap {
  readonly #source: string;
  readonly #mappings: Mapping[];
  readonly #index: LineIndex;
  readonly #lines: string[];
  readonly #linesThatRan: string[];

  constructor(source: string, codeThatRan: string) {
    const template = parse(source);
    const index = new ComponentIndex();
    index.set("Template.ruitl", signaturesOf(template));
    const { code, mappings } = compile(template, "Template.ruitl", index);
    this.#source = source;
    this.#mappings = mappings;
    this.#index = new LineIndex(code);
    this.#lines = code.split("\n");
    this.#linesThatRan = codeThatRan.split(/\r?\n/);
  }

  /** The source of a zero-based position, if the template has such code. */
  spanAt(line: number, column: number): Span | undefined {
    const match = this.#samePlace(line, column);
    if (!match) return undefined;
    const start = this.#index.offset(match.line, 0);
    const text = this.#lines[match.line];
    const offset = start + match.column;

    const copy = this.#mappings.find(({ role, generated }) =>
      role === "copy" && generated.start <= offset && offset < generated.end
    );
    if (copy) {
      const at = copy.source.start + offset - copy.generated.start;
      const length = nameAt(this.#source, at).length || 1;
      return { start: at, end: at + length };
    }
    // The runtime threw, so the culprit is the nearest value that it was given.
    const values = this.#mappings
      .filter(({ role, generated }) =>
        role !== "statement" && generated.start >= start
      )
      .sort((a, b) => a.generated.start - b.generated.start);
    // The values of a start tag are on the lines that follow its own.
    const near = values.filter(({ generated }) =>
      text.endsWith("[") || generated.start < start + text.length
    );
    const next = near.find(({ generated }) => generated.start >= offset);
    return (next ?? near.at(-1))?.source;
  }

  /** Matches by the whole line, else by its end, else by its start. */
  #samePlace(line: number, column: number) {
    const text = this.#linesThatRan[line] ?? "";
    const tail = text.slice(column);
    const head = text.slice(0, column) + nameAt(text, column);
    const whole = this.#sameLine(line, (it) => it === text);
    if (whole !== undefined) return { line: whole, column };
    const byTail = this.#sameLine(line, (it) => it.endsWith(tail));
    if (byTail !== undefined) {
      return { line: byTail, column: this.#lines[byTail].length - tail.length };
    }
    const byHead = this.#sameLine(line, (it) => it.startsWith(head));
    return byHead === undefined ? undefined : { line: byHead, column };
  }

  /** If both texts have equally many such lines, the nth stands for the nth. */
  #sameLine(line: number, test: (text: string) => boolean): number | undefined {
    const among = (lines: string[]) =>
      lines.flatMap((text, at) => test(text) ? [at] : []);
    const [old, current] = [among(this.#linesThatRan), among(this.#lines)];
    return old.length === current.length
      ? current[old.indexOf(line)]
      : undefined;
  }
}

function nameAt(text: string, offset: number): string {
  NAME.lastIndex = offset;
  return NAME.exec(text)?.[0] ?? "";
}
