/**
 * Writes the statements of one component. Static markup is gathered, and then
 * written as the text of a tagged template, around the value that it touches.
 * Nothing is numbered, and the lines follow the template's, so that generated
 * files merge in git as their templates do.
 *
 * @module
 */
import { awaitedIn, scopeAttribute, type WaitNames } from "../analyze/mod.ts";
import { type Block, isBlank, type Node } from "../syntax/mod.ts";
import type { Generator } from "./generator.ts";
import type { Output } from "./output.ts";

/** Text that a value after it could turn into a tag or an entity. */
const UNFINISHED = /<(?=\/?[A-Za-z]{0,10}$)|&(?=#?$)/;

/** Spells HTML as the text of a tagged template, as the runtime's `staticText` reads it. */
export function templateText(html: string): string {
  return html.replace(
    /[\\`]|\$(?=\{)|[\p{Cc}\p{Cs}\u2028\u2029]/gu,
    (char) =>
      char === "\n"
        ? "\\n"
        : /[\\`$]/.test(char)
        ? `\\${char}`
        : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The state of writing one component, or one `ruitl { … }` value. */
export class Body {
  /** The writer's name. */
  readonly w: string;
  /** The name of the constant that describes the component. */
  readonly info: string;
  readonly awaited: WaitNames;
  /** The attribute that its elements get, if it has scoped CSS. */
  readonly scope: string | undefined;
  /** What is written next may be the first content of a `pre` or `textarea`. */
  leading = false;
  /** Whether an element with `ruitl:xml` is open. */
  xml = false;
  /** Slots that stand for the binding of their parameters, among their own nodes. */
  readonly lateParameters = new Set<Node>();
  /** How many long chains of alternatives are open, each with its label. */
  chains = 0;
  /** The markup gathered so far, as the lines that it will take. */
  #lines: string[] = [];
  #atLineStart = true;
  /** Whether the last tagged template is still open, and can take the markup after its value. */
  #unclosed = false;
  /** Where the prose that ends the last line starts. */
  #prose = 0;

  constructor(readonly g: Generator, nodes: readonly Node[]) {
    const { component, analysis } = g;
    this.w = `${g.$}w`;
    this.info = g.infoOf(component);
    this.awaited = awaitedIn(nodes);
    this.scope = component?.scopedStyles.length
      ? scopeAttribute(analysis, component)
      : undefined;
    g.hasTopLevelMarkup ||= !component;
  }

  /** The name for the writer of a block's function, which may have no use for it. */
  writerOf({ nodes }: Block): string {
    const unread = nodes.every((node) =>
      node.kind !== "const" && isBlank(node)
    );
    return unread ? `_${this.w}` : this.w;
  }

  /** Gathers static markup. */
  markup(html: string): void {
    if (html === "") return;
    const lines = this.#lines;
    for (const line of html.split(/(?<=\n)/)) {
      lines.push((this.#atLineStart ? "" : lines.pop()) + line);
      this.#atLineStart = line.endsWith("\n");
    }
    this.#prose = lines[lines.length - 1].length;
    this.leading = false;
  }

  /** Gathers static text. */
  prose(text: string): void {
    this.markup(text);
    this.#prose = Math.max(this.#prose - text.length, 0);
  }

  /** Starts a new line of generated code. It adds nothing to the page. */
  newLine(): void {
    // After a value, an empty first line keeps what follows off the value's line.
    if (this.#unclosed && this.#lines.length === 0) this.#lines.push("");
    this.#atLineStart = true;
  }

  /** Writes the markup gathered so far. */
  flush(): void {
    if (!this.#unclosed && this.#lines.every((line) => line === "")) return;
    if (!this.#unclosed) this.g.out.write(`${this.w}.static\``);
    this.#writeLines(this.#unclosed).line("`;");
    this.#unclosed = false;
  }

  /** Ends the last tagged template, and leaves the gathered markup for the next. */
  endStatement(): Output {
    if (this.#unclosed) this.g.out.line("`;");
    this.#unclosed = false;
    return this.g.out;
  }

  /** The output, for code that must come after the markup gathered so far. */
  get out(): Output {
    this.flush();
    return this.g.out;
  }

  /** Writes `$w.method(…);` around what `write` writes. */
  call(method: string, write?: () => void): void {
    const out = this.out.write(`${this.w}.${method}(`);
    write?.();
    out.line(");");
  }

  /**
   * Writes `` $w.method`markup${…}suffix`; `` around what `write` writes. With no
   * suffix, the markup that follows takes its place, unless another value comes.
   */
  tagged(method: string, write: () => void, suffix?: string): void {
    this.endStatement().write(`${this.w}.${method}\``);
    const out = this.#writeLines().write("${");
    write();
    out.write("}");
    if (suffix) out.line(`${templateText(suffix)}\`;`);
    else this.#unclosed = true;
  }

  /** Writes the gathered markup as the text of a tagged template. */
  #writeLines(afterValue = false): Output {
    const lines = this.#lines;
    if (lines[0] === "" && !afterValue) lines.shift();
    const last = lines.pop() ?? "";
    lines.push(
      last.slice(0, this.#prose) +
        last.slice(this.#prose).replace(
          UNFINISHED,
          (sign) => sign === "<" ? "&lt;" : "&amp;",
        ),
    );
    this.#lines = [];
    this.#atLineStart = true;
    const { out } = this.g;
    lines.forEach((line, i) => {
      // The runtime drops a line's indentation, and editors drop the spaces at its end.
      let text = templateText(line);
      if (i > 0) text = `  ${text.replace(/^ /, "\\ ")}`;
      if (i === lines.length - 1) out.write(text);
      else {out.line(
          text.replace(/(?<!^ {2}\\) $/, "\\u0020").replace(
            /^ {2}\\ $/,
            "  \\u0020",
          ),
        );}
    });
    return out;
  }
}
