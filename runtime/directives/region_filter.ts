/**
 * Applies `ruitl:once`, `ruitl:head` and `ruitl:xml` to the output as it is sent.
 * Output that a `catch` or a choice of fragments throws away never comes here, so
 * "first" means the first that the reader gets.
 *
 * @module
 */
import { decode, type Piece, type SwapOptions } from "../core/mod.ts";
import type { Filter, Region } from "../output/mod.ts";
import { Head } from "./head.ts";
import {
  type HeadElement,
  isScopedStyle,
  readHeadElement,
} from "./head_element.ts";
import { type Placement, Scopes } from "./scopes.ts";
import { styleInXml, XmlCleaner } from "./xml.ts";

/** An element that has one of the directives. */
export interface ElementRegion extends Region {
  /** `linked` is a scoped style that the stylesheet has too. */
  kind: "once" | "head" | "linked" | "xml";
  key: unknown;
  /** Stands for the call of the component that wrote it. */
  owner: object | undefined;
  /** How many `template` and `noscript` elements are around it. */
  depth: number;
  inPlaceholder: boolean;
  forDatastar: boolean;
}

type Part = Piece | Region;

function isRegion(part: Part): part is ElementRegion {
  return typeof part !== "string" && "open" in part;
}

/** The first output after `parts[index]`. */
function textAfter(parts: Part[], index: number): string {
  for (let i = index + 1; i < parts.length; i++) {
    const part = parts[i]!;
    if (!isRegion(part)) return decode(part as Piece);
  }
  return "";
}

/** Whether this copy is the one to send. If it lasts, no later one will be. */
function claim({ scope, lasts }: Placement, key: unknown): boolean {
  if (scope.has(key)) return false;
  if (lasts) scope.add(key);
  return true;
}

/** The filter of one render. */
export class RegionFilter implements Filter {
  readonly #head: Head;
  readonly #scopes = new Scopes();
  /** The regions that are open, outermost first. */
  readonly #open: ElementRegion[] = [];
  /** The region that is being dropped, and those being collected or cleaned. */
  #dropped: ElementRegion | undefined;
  #collected: ElementRegion | undefined;
  #xml: [ElementRegion, XmlCleaner] | undefined;
  #html = "";
  /** The styles that have been taken out of a `template`, until it ends. */
  readonly #lifted: HeadElement[] = [];

  constructor(started: boolean, options: SwapOptions) {
    this.#head = new Head(started, options);
  }

  get wantsAll(): boolean {
    return !this.#head.sent;
  }

  apply(parts: Part[], last: boolean): Piece[] {
    const output: (Piece | HeadElement)[] = [];
    // Reading every tag takes time, and most pages have no region in a container.
    const follows = !last ||
      parts.some((part) => isRegion(part) && part.depth > 0);
    for (const [index, part] of parts.entries()) {
      if (isRegion(part)) {
        if (this.#open.at(-1) === part) output.push(...this.#leave(part));
        else this.#enter(part, () => textAfter(parts, index));
      } else if (!this.#dropped) {
        const piece = this.#xml?.[1].clean(decode(part as Piece)) ??
          part as Piece;
        if (this.#collected) this.#html += decode(piece);
        else {
          // A lifted style goes just after its template, where markup can surely stand.
          const pieces = this.#lifted.length > 0
            ? decode(piece).split(/(?<=<\/template>)/i)
            : [piece];
          for (const one of pieces) {
            if (follows) this.#scopes.follow(decode(one));
            output.push(one);
            if (this.#scopes.isInPage) output.push(...this.#lifted.splice(0));
          }
        }
      }
    }
    return this.#head.place(output, last);
  }

  #placement({ depth, inPlaceholder }: ElementRegion, html: string): Placement {
    return this.#scopes.place(html, depth, inPlaceholder);
  }

  #enter(region: ElementRegion, start: () => string): void {
    this.#open.push(region);
    if (this.#dropped) return;
    if (region.kind === "xml") this.#xml ??= [region, new XmlCleaner()];
    else if (region.kind !== "once") this.#collected ??= region;
    else if (!claim(this.#placement(region, start()), region.key)) {
      this.#dropped = region;
    }
  }

  #leave(region: ElementRegion): (string | HeadElement)[] {
    this.#open.pop();
    if (this.#dropped === region) this.#dropped = undefined;
    if (this.#xml?.[0] === region) this.#xml = undefined;
    if (this.#collected !== region) return [];
    const element = readHeadElement(this.#html, region.owner);
    this.#collected = undefined;
    this.#html = "";
    if (this.#xml) {
      element.html = styleInXml(element.html);
      element.isInXml = true;
    }
    const placement = this.#placement(region, element.html);
    // Alpine clones only a template's first element, which must not be the style.
    if (
      placement.isCloned && (region.kind === "linked" || isScopedStyle(element))
    ) {
      if (region.kind !== "linked") this.#lifted.push(element);
      return [];
    }
    if (placement.scope !== this.#scopes.page) {
      return claim(placement, element.signature) ? [element.html] : [];
    }
    element.lasts = placement.lasts;
    element.forDatastar = region.forDatastar;
    return region.key === undefined
      ? [element]
      : [{ ...element, key: `key ${region.key}`, owner: undefined }];
  }
}
