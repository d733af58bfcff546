/** Reads the tagged templates of generated code, once for each place in it. @module */
import {
  type AttributeKind,
  type Library,
  type Markup,
  markup,
} from "../core/mod.ts";
import { type Attribute, describeAttribute } from "../guards/mod.ts";

interface Site {
  key: unknown;
  value: unknown;
  /** The site that followed this one last time. */
  next: Site | undefined;
}

const sites = new WeakMap<object, Site>();
const state: { last: Site } = { last: { key: 0, value: 0, next: undefined } };

/** Calls `read` the first time that it sees `key`, and returns that result ever after. */
export function cached<Key extends object, T>(
  key: object,
  read: (key: Key) => T,
): T {
  // Writes mostly come in the same order as before, and a guess is quicker than the map.
  const guess = state.last.next;
  return (state.last = guess?.key === key ? guess : lookUp(key as Key, read))
    .value as T;
}

function lookUp<Key extends object>(
  key: Key,
  read: (key: Key) => unknown,
): Site {
  let site = sites.get(key);
  if (!site) sites.set(key, site = { key, value: read(key), next: undefined });
  return state.last.next = site;
}

/**
 * The text of one part of a generated tagged template. The compiler breaks it
 * into indented lines, which are joined again here. It escapes a real line
 * break, and a space that starts a line.
 */
export function staticText(raw: string): string {
  return raw.replace(
    /\n *|\\(?:u(....)|(.))/g,
    (_, hex?: string, char?: string) =>
      hex
        ? String.fromCharCode(parseInt(hex, 16))
        : char === "n"
        ? "\n"
        : char ?? "",
  );
}

/** The static HTML on each side of a value. */
export interface Around {
  before: Markup;
  after: Markup | undefined;
}

/** Reads `` print`<b>${value}</b>` ``. */
export function readAround({ raw }: TemplateStringsArray): Around {
  const [before = "", after] = raw.map(staticText);
  return { before: markup(before), after: after ? markup(after) : undefined };
}

/** Reads `` attr`<a href=${value} as url` ``. */
export function readAttribute({ raw }: TemplateStringsArray): Attribute {
  const [text = "", guard = ""] = raw.map(staticText);
  const space = text.lastIndexOf(" ");
  const name = text.slice(space + 1, -1);
  const [, , kind, , library] = guard.split(" ");
  return describeAttribute(
    name,
    kind as AttributeKind,
    library as Library,
    text.slice(0, space),
  );
}
