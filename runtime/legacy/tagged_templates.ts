/** Reads the tagged templates that 0.2.0 generates, once for each place in it. @module */
import {
  type AttributeKind,
  type Library,
  type Markup,
  markup,
} from "../core/mod.ts";
import { type Attribute, describeAttribute } from "../guards/mod.ts";

const results = new WeakMap<object, unknown>();

/** Calls `read` the first time that it sees `key`, and returns that result ever after. */
export function cached<Key extends object, T>(
  key: Key,
  read: (key: Key) => T,
): T {
  let result = results.get(key) as T | undefined;
  if (result === undefined) results.set(key, result = read(key));
  return result;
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
