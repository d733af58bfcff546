/** Which copies of an element make another copy needless. @module */
import { tagsOf } from "../core/mod.ts";

/** The keys of the elements that have been sent to one part of a page. */
export type Scope = Set<unknown>;

/** What becomes of an element that is sent at some place. */
export interface Placement {
  scope: Scope;
  /** Whether this copy does its work for good, so that no other is needed. */
  lasts: boolean;
  /** Whether a library will put copies of the content around it into the page. */
  isCloned?: boolean;
}

interface Container {
  kind: "template" | "shadow" | "noscript";
  isCloned: boolean;
  scope: Scope;
}

/** The attributes with which Alpine and Vue copy a `template` into the page. */
const CLONING = /\s[xv]-(for|if|else|teleport)\b/i;

/** The start of a script that is run, unlike one that holds data. */
const RUNNING_SCRIPT =
  /^<script(?![\w-])(?![^>]*\stype="(?!module"|[\w/-]*script"|"))/i;

/**
 * Follows the elements whose content is apart from the page. A shadow root or a
 * `noscript` is a scope of its own, and what a `template` holds does nothing.
 */
export class Scopes {
  readonly page: Scope = new Set();
  readonly #open: Container[] = [];

  /** Whether what is sent now is in no container. */
  get isInPage(): boolean {
    return this.#open.length === 0;
  }

  /** Notes the containers that `html` opens and closes. */
  follow(html: string): void {
    if (!/<\/?(template|noscript)/i.test(html)) return;
    for (const { name, closes, attributes } of tagsOf(html)) {
      if (name !== "template" && name !== "noscript") continue;
      const kind = /\sshadowrootmode=/i.test(attributes) ? "shadow" : name;
      const outer = this.#open.at(-1)?.scope ?? this.page;
      const scope = kind === "template" ? outer : new Set();
      if (closes) this.#open.pop();
      else this.#open.push({ kind, scope, isCloned: CLONING.test(attributes) });
    }
  }

  /**
   * The placement of the element that `html` starts. `depth` is the number of
   * containers around it, some of which may have been sent before any was followed.
   */
  place(html: string, depth: number, inPlaceholder: boolean): Placement {
    if (depth > this.#open.length) return { scope: new Set(), lasts: false };
    const open = depth > 0 ? this.#open : [];
    // A script runs for the whole page, and removing it does not undo that.
    if (
      open.every(({ kind }) => kind === "shadow") && RUNNING_SCRIPT.test(html)
    ) return { scope: this.page, lasts: true };
    const inner = open.at(-1);
    return {
      scope: inner?.scope ?? this.page,
      lasts: !inPlaceholder && inner?.kind !== "template",
      isCloned: !inPlaceholder && open.every(({ isCloned }) => isCloned) &&
        open.length > 0,
    };
  }
}
