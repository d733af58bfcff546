/** Finds the part of a template that a position in its generated file came from. @module */
import { ComponentIndex } from "../analyze/component_index.ts";
import { signaturesOf } from "../analyze/signature.ts";
import type { Mapping } from "../codegen/output.ts";
import { compile } from "../compile.ts";
import { parse } from "../parse/mod.ts";
import { LineIndex } from "../source/line_index.ts";
import type { Span } from "../source/span.ts";

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;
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
    const match = this.#sameLine(line, (text) => text) ??
      this.#sameLine(line, withoutStrings);
    if (match === undefined) return undefined;
    const start = this.#index.offset(match, 0);
    const text = this.#lines[match];
    const offset = start + sameColumn(this.#linesThatRan[line], column, text);

    const copy = this.#mappings.find(({ role, generated }) =>
      role === "copy" && generated.start <= offset && offset < generated.end
    );
    if (copy) {
      const at = copy.source.start + offset - copy.generated.start;
      NAME.lastIndex = at;
      const length = NAME.exec(this.#source)?.[0].length || 1;
      return { start: at, end: at + length };
    }
    // The runtime threw, so the culprit is the nearest value that it was given.
    const onLine = this.#mappings.filter(({ role, generated }) =>
      role !== "statement" && generated.start >= start &&
      generated.start < start + text.length
    ).sort((a, b) => a.generated.start - b.generated.start);
    const next = onLine.find(({ generated }) => generated.start >= offset);
    return (next ?? onLine.at(-1))?.source;
  }

  /** Where equal lines repeat, the nth in one text stands for the nth in the other. */
  #sameLine(line: number, key: (text: string) => string): number | undefined {
    const wanted = key(this.#linesThatRan[line] ?? "");
    const among = (lines: string[]) =>
      lines.flatMap((text, at) => key(text) === wanted ? [at] : []);
    const [old, current] = [among(this.#linesThatRan), among(this.#lines)];
    return old.length === current.length
      ? current[old.indexOf(line)]
      : undefined;
  }
}

function withoutStrings(line: string): string {
  return line.replace(STRING, '""');
}

/** Carries a column over to a line that differs only within its strings. */
function sameColumn(from: string, column: number, to: string): number {
  const theirs = [...to.matchAll(STRING)];
  let shift = 0;
  for (const [i, ours] of [...from.matchAll(STRING)].entries()) {
    if (ours.index + ours[0].length > column) break;
    shift += (theirs[i]?.[0].length ?? 0) - ours[0].length;
  }
  return column + shift;
}
