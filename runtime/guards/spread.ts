/** Merges the attributes of an element that has a spread. @module */
import {
  type AttributeKind,
  describe,
  escapeHtml,
  isIterable,
  Markup,
  markup,
  qualifiedTag,
  refuse,
} from "../core/mod.ts";
import {
  type Attribute,
  type AttributeValue,
  describeAttribute,
  namedAttribute,
} from "./attribute.ts";
import { classNames, joinNames, refusePromise } from "./class_and_style.ts";

/** An object of attributes. Each value is checked when it is written. */
export type Attributes = object;

/** One attribute that is written out beside a spread. */
export class Entry {
  /** A value that is `Markup` is the whole of a static attribute. */
  constructor(readonly attribute: Attribute, readonly value: unknown) {}
}

/** A static attribute. `value` is ready-made HTML; with none the name is bare. */
export function written(name: string, value?: string): Entry {
  const html = value === undefined ? ` ${name}` : ` ${name}="${value}"`;
  return new Entry(describeAttribute(name, "text"), markup(html));
}

/** A dynamic attribute. */
export function entry<K extends AttributeKind>(
  attribute: Attribute<K>,
  value: AttributeValue<K>,
): Entry {
  return new Entry(attribute, value);
}

/** The attributes of one element, by the names that have been met at run time. */
export class AttributeTable {
  readonly #byName = new Map<string, Attribute>();

  /** Whether the element has rules that depend on several of its attributes. */
  readonly isSpecial: boolean;

  constructor(readonly tag: string) {
    this.isSpecial = /^(meta|script|style)$/i.test(tag);
  }

  get(name: string): Attribute {
    let found = this.#byName.get(name);
    if (!found) {
      if (!/^[^\s"'<>/=\p{Cc}\p{Cs}\p{NChar}]+$/u.test(name)) {
        refuse(`${describe(name)} is not a valid attribute name`);
      }
      // Names may come from users, so the cache must not grow for ever.
      if (this.#byName.size > 499) this.#byName.clear();
      found = namedAttribute(this.tag, name);
      this.#byName.set(name, found);
    }
    return found;
  }
}

const tables = new Map<string, AttributeTable>();

/** The table for an element, which all its uses share. */
export function attributesOf(tag: string): AttributeTable {
  let table = tables.get(tag);
  if (!table) {
    if (tables.size > 199) tables.clear();
    tables.set(tag, table = new AttributeTable(tag));
  }
  return table;
}

/** The class names in a value, as HTML. */
function classHtml(value: unknown): string {
  if (value instanceof MergedClass) return value.html;
  return value instanceof Markup
    ? value.text.slice(' class="'.length, -1)
    : escapeHtml(classNames(value));
}

function joinClasses(first: unknown, second: unknown): unknown {
  const isHtml = (value: unknown) =>
    value instanceof Markup || value instanceof MergedClass;
  if (!isHtml(first) && !isHtml(second)) return [first, second];
  const html = classHtml(first);
  return html ? new MergedClass(joinNames(html, classHtml(second))) : second;
}

/** Several values of `class`, joined and escaped. */
export class MergedClass {
  constructor(readonly html: string) {}
}

/**
 * The attributes of one start tag. An attribute keeps the place where it first
 * appears, and takes its last value. Class names add up.
 */
export class AttributeList {
  /** Each attribute and its value, by its name in lower case. */
  readonly items = new Map<string, [attribute: Attribute, value: unknown]>();

  constructor(readonly table: AttributeTable) {}

  set(attribute: Attribute, value: unknown): void {
    const { key } = attribute;
    const earlier = this.items.get(key);
    if (earlier) {
      attribute = this.table.get(earlier[0].name);
      if (key === "class") value = joinClasses(earlier[1], value);
    }
    this.items.set(key, [attribute, value]);
  }

  /** Adds the fields of an object, apart from `children` and those in `except`. */
  spread(object: unknown, except?: string[]): void {
    if (!object) return;
    if (object instanceof Entry) {
      return this.set(object.attribute, object.value);
    }
    refusePromise("{...}", object);
    if (typeof object !== "object" || isIterable(object)) {
      refuse(`{...} takes an object of attributes, not ${describe(object)}`);
    }
    for (const name of Object.keys(object)) {
      if (name !== "children" && !except?.includes(name)) {
        this.set(this.table.get(name), object[name as keyof object]);
      }
    }
  }

  /** Applies the rules that depend on the other attributes of a `meta`, `script` or `style`. */
  complete(nonce: string | undefined): void {
    const { items, table: { tag, isSpecial } } = this;
    if (!isSpecial) return;
    const content = items.get("content");
    if (content && items.has("http-equiv")) {
      content[0] = attributesOf(qualifiedTag(tag, ["http-equiv"])).get(
        "content",
      );
    }
    const own = items.get("nonce")?.[1];
    const hasOwn = own instanceof Markup ? !own.text.endsWith('""') : own;
    if (nonce && !hasOwn && /^s/i.test(tag)) {
      this.set(this.table.get("nonce"), nonce);
    }
  }
}
