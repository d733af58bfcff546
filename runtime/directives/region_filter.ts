/**
 * Applies `ruitl:once`, `ruitl:head` and `ruitl:xml` to the output as it is sent.
 * Output that a `catch` or a choice of fragments throws away never comes here, so
 * "first" means the first that the reader gets.
 *
 * @module
 */
import { decode, type Piece, tagsOf } from "../core/mod.ts";
import type { Filter, Region } from "../output/mod.ts";
import { Head, type HeadElement } from "./head.ts";

/** An element that has one of the directives. */
export interface ElementRegion extends Region {
  kind: "once" | "head" | "xml";
  key: unknown;
  /** False in a placeholder or a `template`, where a copy does not use up its key. */
  counts: boolean;
}

// deno-lint-ignore no-control-regex
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;

/** What makes two elements for the head the same one, so that the last wins. */
function identityOf(html: string, key: unknown): string {
  if (key !== undefined) return `key ${key}`;
  const [tag] = tagsOf(html);
  if (tag?.name === "title") return "title";
  // A quote in a value is always an entity, so this cannot match inside one.
  const attributes = tag?.attributes.match(/ [^\s=]+="[^"]*"/g) ?? [];
  const pattern = tag?.name === "meta"
    ? /^ (name|property)=/i
    : /^ rel="canonical"/i;
  const named = /^(meta|link)$/.test(tag?.name ?? "") &&
    attributes.find((one) => pattern.test(one));
  return named ? named.toLowerCase() : html;
}

/** The filter of one render. */
export class RegionFilter implements Filter {
  readonly #head: Head;
  readonly #used = new Set<unknown>();
  /** The regions that are open, outermost first. */
  readonly #open: ElementRegion[] = [];
  /** The region that is being dropped, and those being collected or cleaned. */
  #dropped: ElementRegion | undefined;
  #collected: ElementRegion | undefined;
  #xml: ElementRegion | undefined;
  #html = "";

  constructor(started: boolean) {
    this.#head = new Head(started);
  }

  get wantsAll(): boolean {
    return !this.#head.sent;
  }

  apply(parts: (Piece | Region)[], last: boolean): Piece[] {
    const output: (Piece | HeadElement)[] = [];
    for (const part of parts) {
      if (typeof part !== "string" && "open" in part) {
        const region = part as ElementRegion;
        if (this.#open.at(-1) !== region) this.#enter(region);
        else output.push(...this.#leave(region));
      } else if (!this.#dropped) {
        const piece = this.#xml
          ? decode(part).replace(NOT_XML, "\ufffd")
          : part;
        if (this.#collected) this.#html += decode(piece);
        else output.push(piece);
      }
    }
    return this.#head.place(output, last);
  }

  #enter(region: ElementRegion): void {
    this.#open.push(region);
    if (this.#dropped) return;
    if (region.kind === "xml") this.#xml ??= region;
    else if (region.kind === "head") this.#collected ??= region;
    else if (this.#used.has(region.key)) this.#dropped = region;
    else if (region.counts) this.#used.add(region.key);
  }

  #leave(region: ElementRegion): HeadElement[] {
    this.#open.pop();
    if (this.#dropped === region) this.#dropped = undefined;
    if (this.#xml === region) this.#xml = undefined;
    if (this.#collected !== region) return [];
    const html = this.#html;
    this.#collected = undefined;
    this.#html = "";
    return [{
      html,
      identity: identityOf(html, region.key),
      counts: region.counts,
    }];
  }
}
