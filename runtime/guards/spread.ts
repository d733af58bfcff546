import {
  type Attribute,
  attribute,
  attributeText,
  type AttributeValue,
} from "./attribute.ts";
import { refusePromise } from "./class_and_style.ts";
import type { ComponentContext } from "../core/context.ts";
import { describe, refuse } from "../core/errors.ts";
import { escapeHtml } from "../core/escape.ts";
import { type AttributeKind, attributeKind } from "../tables.ts";
import { isIterable } from "../core/values.ts";

/** An object of attributes. Each value is checked when it is written. */
export type Attributes = object;

/** One attribute that is written out beside a spread. */
export class Entry {
  /** `html` gives the escaped value, `true` for a bare name or `false` for none. */
  constructor(
    readonly name: string,
    readonly html: (context: ComponentContext) => string | boolean,
  ) {}
}

/** A static attribute. `value` is ready-made HTML; with none the name is bare. */
export function written(name: string, value?: string): Entry {
  return new Entry(name, () => value ?? true);
}

/** A dynamic attribute. */
export function entry<K extends AttributeKind>(
  attribute: Attribute<K>,
  value: AttributeValue<K>,
): Entry {
  return new Entry(attribute.name, (context) => {
    const text = attributeText(attribute, value, context);
    return typeof text === "string" ? escapeHtml(text) : text;
  });
}

const known = new Map<string, Attribute>();

/** The attribute for a name that is known only at run time. */
export function attributeNamed(tag: string, name: string): Attribute {
  const key = `${tag} ${name}`;
  let found = known.get(key);
  if (!found) {
    if (!/^[^\s"'<>/=\p{Cc}\p{Cs}\p{NChar}]+$/u.test(name)) {
      refuse(`${describe(name)} is not a valid attribute name`);
    }
    // Names may come from users, so the cache must not grow for ever.
    if (known.size > 999) known.clear();
    known.set(key, found = attribute(name, attributeKind(tag, name)));
  }
  return found;
}

function entriesOf(tag: string, item: unknown): Entry[] {
  if (item instanceof Entry) return [item];
  if (!item) return [];
  refusePromise("{...}", item);
  if (typeof item !== "object" || isIterable(item)) {
    refuse(`{...} takes an object of attributes, not ${describe(item)}`);
  }
  return Object.entries(item).map(([name, value]) =>
    entry(attributeNamed(tag, name), value)
  );
}

/** The HTML of all the attributes of an element that has a spread. */
export function mergeAttributes(
  tag: string,
  items: unknown[],
  context: ComponentContext,
): string {
  const merged = new Map<string, [name: string, value: string | boolean]>();
  for (const item of items) {
    for (const { name, html } of entriesOf(tag, item)) {
      const key = name.toLowerCase();
      const earlier = merged.get(key);
      let value = html(context);
      if (key === "class" && typeof earlier?.[1] === "string" && earlier[1]) {
        value = earlier[1] + (value && value !== true ? " " + value : "");
      }
      merged.set(key, [earlier?.[0] ?? name, value]);
    }
  }
  const { nonce } = context;
  if (nonce && /^(script|style)$/i.test(tag) && !merged.get("nonce")?.[1]) {
    merged.set("nonce", ["nonce", escapeHtml(nonce)]);
  }
  let html = "";
  for (const [name, value] of merged.values()) {
    if (value !== false) {
      html += ` ${name}${value === true ? "" : `="${value}"`}`;
    }
  }
  return html;
}
