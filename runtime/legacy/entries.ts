/** How 0.1.0 describes attributes: on their own, or as entries beside a spread. @module */
import { type AttributeKind, attributeKind, libraryOf } from "../core/mod.ts";
import {
  type Attribute,
  type AttributeValue,
  describeAttribute,
} from "../guards/mod.ts";
import {
  putAttributes,
  readSpread,
  shapes,
  type Spread,
  startTagFor,
  type TagItem,
  type TagWriter,
} from "../spreads/mod.ts";

/** Describes an attribute once, for every value that it will be given. */
export function attribute<K extends AttributeKind>(
  name: string,
  kind: K,
): Attribute<K> {
  // Code from an older compiler takes for text some names that are now guarded.
  // It does not name the element, which may be a custom one.
  const isText = kind === "text" || kind === "enumerated";
  return describeAttribute(
    name,
    isText ? attributeKind("any-element", name) as K : kind,
    libraryOf(name),
  );
}

/** One attribute that is written out beside a spread. */
export class Entry {
  /** @internal */
  constructor(readonly item: TagItem, readonly value?: unknown) {}
}

/** A static attribute. With no `html` the name is bare. */
export function written(name: string, html?: string): Entry {
  return new Entry({ kind: "static", name, html });
}

/** A dynamic attribute. */
export function entry<K extends AttributeKind>(
  { name }: Attribute<K>,
  value: AttributeValue<K>,
): Entry {
  return new Entry({ kind: "dynamic", name }, value);
}

const SHAPES = /* @__PURE__ */ shapes();

/** An entry as a library's own copy of the 0.1.0 runtime makes it. */
interface ForeignEntry {
  name: string;
  /** The guarded and escaped value, `true` for a bare name or `false` for none. */
  html(context: unknown): string | boolean;
}

function entryOf(w: TagWriter, item: unknown): Entry {
  if (item instanceof Entry) return item;
  const foreign = item as ForeignEntry | undefined;
  if (typeof foreign?.html !== "function" || foreign.constructor === Object) {
    return new Entry({ kind: "spread" }, readSpread(SHAPES, item as Spread));
  }
  const value = foreign.html(w.context);
  const html = typeof value === "string" ? value : undefined;
  return new Entry(
    { kind: "conditional", name: foreign.name, html },
    value !== false,
  );
}

/** Writes a start tag's attributes, from entries and the objects that are spread. */
export function writeEntries(
  w: TagWriter,
  tag: string,
  items: unknown[],
): void {
  const entries = items.map((item) => entryOf(w, item));
  putAttributes(
    w,
    startTagFor(tag, entries.map(({ item }) => item)),
    entries.filter(({ item }) => item.kind !== "static")
      .map(({ value }) => value),
  );
}
