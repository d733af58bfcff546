import { awaitedIn, type WaitNames } from "../analyze/awaited.ts";
import type { Component } from "../analyze/outline.ts";
import type { Block } from "../syntax/ast.ts";
import { isBlank } from "../syntax/walk.ts";
import type { Generator } from "./generator.ts";
import type { Output } from "./output.ts";

/** Text that a value after it could turn into a tag or an entity. */
const UNFINISHED = /<(?=\/?[A-Za-z]*$)|&(?=#?$)/;

/** How much of some markup the comment beside its write shows. */
const GLIMPSE = 60;

/** Writes the statements of one component, merging adjacent static markup. */
export class Body {
  /** The writer's name. */
  readonly w: string;
  /** The name of the constant that describes the component. */
  readonly site: string;
  readonly awaited: WaitNames;
  /** What is written next may be the first content of a `pre` or `textarea`. */
  leading = false;
  #markup = "";
  /** Where the prose that ends the gathered markup starts. */
  #prose = 0;

  constructor(readonly g: Generator, readonly component: Component) {
    this.w = `${g.$}w`;
    const { name, definition } = component;
    this.awaited = awaitedIn(definition?.body.nodes ?? []);
    this.site = g.constant("site", [name, g.analysis.lookups.path], name);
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
    this.#markup += html;
    this.#prose = this.#markup.length;
    this.leading &&= html === "";
  }

  /** Gathers static text. */
  prose(text: string): void {
    const start = this.#markup.length;
    this.markup(text);
    this.#prose = start;
  }

  /** Writes the markup gathered so far, and gives the output for more code. */
  get out(): Output {
    const { out } = this.g;
    if (!this.#markup) return out;
    const tail = Math.max(this.#prose, this.#markup.length - 12);
    const html = this.#markup.slice(0, tail) +
      this.#markup.slice(tail).replace(
        UNFINISHED,
        (sign) => sign === "<" ? "&lt;" : "&amp;",
      );
    this.#markup = "";
    const name = this.g.constant("markup", [html]);
    return out.line(`${this.w}.markup(${name}); ${glimpse(html)}`.trimEnd());
  }

  /** Writes `$w.method(…);` around what `write` writes. */
  call(method: string, write?: () => void): void {
    const out = this.out.write(`${this.w}.${method}(`);
    write?.();
    out.line(");");
  }
}

function glimpse(html: string): string {
  const text = html.slice(0, GLIMPSE).replace(/[\s\p{Cc}\p{Cs}]+/gu, " ")
    .trim();
  // To TypeScript and Deno, a comment that starts with `@` or `deno-` is an order.
  if (/^(?:$|[@#/]|deno-)/.test(text)) return "";
  return `// ${text}${html.length > GLIMPSE ? "..." : ""}`;
}
