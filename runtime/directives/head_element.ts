/** Which elements of a page's head are the same, and which replace each other. @module */
import { type Piece, tagsOf } from "../core/mod.ts";

/** A whole element that belongs in the head. */
export interface HeadElement {
  /** In XML it stays where it is, since no script may run there. */
  isInXml?: boolean;
  html: string;
  /** The same for two elements that differ only in the order of their attributes. */
  signature: string;
  /** Shared by the elements that replace each other. */
  key: string | undefined;
  /** The call of a component that wrote it, if it is one that may repeat. */
  owner: object | undefined;
  /** Where it is written. Each place beats those before it in {@linkcode ORIGINS}. */
  origin: (typeof ORIGINS)[number];
  /** False if the reader will not keep it, as in a placeholder. It then stays put. */
  lasts: boolean;
  /** Whether the page uses Datastar, which merges only elements that have an `id`. */
  forDatastar?: boolean;
}

const ORIGINS = ["unmarked", "head", "elsewhere"] as const;

const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|(\S*)))?/g;

export function isElement(item: Piece | HeadElement): item is HeadElement {
  return typeof item !== "string" && "html" in item;
}

/** Whether this is scoped CSS, which means the same wherever it is in the page. */
export function isScopedStyle({ html }: HeadElement): boolean {
  return html.startsWith("<style") && html.includes("[data-r-");
}

/** Describes an element that was written outside the head, with no key of its own. */
export function readHeadElement(html: string, owner?: object): HeadElement {
  const [{ name = "", attributes = "", end = 0 } = {}] = tagsOf(html);
  const values = new Map(
    Array.from(
      attributes.matchAll(ATTRIBUTE),
      ([, name, ...value]) => [name!.toLowerCase(), value.join("")],
    ),
  );
  return {
    html,
    signature: name + JSON.stringify([...values].sort()) + html.slice(end),
    key: keyOf(name, values)?.toLowerCase(),
    owner: name === "meta" ? owner : undefined,
    origin: "elsewhere",
    lasts: true,
  };
}

function keyOf(tag: string, values: Map<string, string>): string | undefined {
  if (tag === "title") return tag;
  if (tag === "link" && /^canonical$/i.test(values.get("rel") ?? "")) {
    return tag;
  }
  const name = [...values].find(([name]) => /^(name|property)$/.test(name));
  return tag === "meta" && name
    ? `${name} ${values.get("media") ?? ""}`
    : undefined;
}

/**
 * The signatures of the elements that nothing replaces. For each key the last
 * element from the best origin wins, together with its owner's repeats.
 */
export function winnersOf(elements: HeadElement[]): Set<string> {
  const rank = ({ origin }: HeadElement) => ORIGINS.indexOf(origin);
  const best = new Map<string | undefined, HeadElement>();
  for (const element of elements) {
    const rival = best.get(element.key) ?? element;
    if (rank(element) >= rank(rival)) best.set(element.key, element);
  }
  const wins = (element: HeadElement) => {
    const winner = best.get(element.key)!;
    return !element.key || element === winner || !rank(winner) ||
      (element.owner && element.owner === winner.owner &&
        element.origin === winner.origin);
  };
  return new Set(elements.filter(wins).map(({ signature }) => signature));
}
