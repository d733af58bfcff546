/** The two ways in which 0.2.0 writes an element that has a spread. @module */
import type { Attribute, ClassValue } from "../guards/mod.ts";
import {
  checkedAttribute,
  putAttributes,
  readSpread,
  shapes,
  type Snapshot,
  type Spread,
  startTag,
  type TagItem,
  type TagWriter,
} from "../spreads/mod.ts";
import { cached, staticText } from "./tagged_templates.ts";

function readStartTag({ raw }: TemplateStringsArray) {
  const text = raw.slice(1).map(staticText).join("{}");
  const end = text.lastIndexOf(" on ");
  const matches = [
    ...text.slice(0, end).matchAll(
      / (?:\.{3}\{\}(?: except\((.*?)\))?|([^ =]+?)(?:(\??=)\{\}|="([^"]*)"|(?= |$)))/g,
    ),
  ];
  const items = matches.map(([, , name, equals, html]): TagItem =>
    !name
      ? { kind: "spread" }
      : equals === "="
      ? { kind: "dynamic", name }
      : { kind: equals ? "conditional" : "static", name, html }
  );
  return {
    tag: startTag("", text.slice(end + " on ".length), items),
    /** For each value, what turns it into the one that the plan takes. */
    readers: matches.flatMap(
      ([, except], i): ((value: unknown) => unknown)[] => {
        const { kind } = items[i]!;
        if (kind === "static") return [];
        if (kind !== "spread") {
          return [kind === "dynamic" ? (value) => value : Boolean];
        }
        const own = shapes(except?.split(","));
        return [(object) => readSpread(own, object as Spread)];
      },
    ),
  };
}

/** `` attrs`${w} id="a" title=${title} hidden?=${hidden} ...${rest} on div` `` */
export function attrs(
  strings: TemplateStringsArray,
  w: TagWriter,
  ...values: unknown[]
): void {
  const { tag, readers } = cached(strings, readStartTag);
  putAttributes(w, tag, readers.map((read, i) => read(values[i])));
}

/** The attributes of the one spread at the end of a tag, which has not yet been written. */
export class LastSpread {
  /** The class names to add to the element's own. */
  classes: ClassValue = undefined;
  readonly #byKey = new Map<string, [Attribute, unknown]>();

  /** @internal */
  constructor(
    attributes: Attribute[],
    values: readonly unknown[],
    hasClass: boolean,
  ) {
    attributes.forEach((attribute, i) => {
      const { key } = attribute;
      const [first = attribute, earlier] = this.#byKey.get(key) ?? [];
      const value = key === "class" ? [earlier, values[i]] : values[i];
      this.#byKey.set(key, [first, value]);
    });
    if (!hasClass) return;
    this.classes = this.#byKey.get("class")?.[1] as ClassValue;
    this.#byKey.delete("class");
  }

  /** Whether the element's own attribute stays. If not, this writes what replaces it. */
  keeps(w: TagWriter, name: string): boolean {
    const item = this.#byKey.get(name);
    if (item) w.putAttribute(item[0], item[1]);
    return !this.#byKey.delete(name);
  }

  /** Writes the attributes that the element did not have. */
  write(w: TagWriter): void {
    for (const [attribute, value] of this.#byKey.values()) {
      w.putAttribute(attribute, value);
    }
  }
}

function readLastSpread({ raw }: TemplateStringsArray) {
  const [, over = "", except, tag = ""] =
    /^(?: over\((.*?)\))?(?: except\((.*?)\))? on (.*)$/.exec(
      staticText(raw[1]!),
    )!;
  const own = over.split(",");
  // An attribute that replaces one of the element's own keeps that one's spelling.
  const spelling = (name: string) =>
    own.includes(name.toLowerCase()) ? name.toLowerCase() : name;
  return {
    shapes: shapes(except?.split(",")),
    hasClass: own.includes("class"),
    attributesOf: ({ names }: Snapshot["shape"]) =>
      names.map((name) => checkedAttribute(tag, spelling(name))),
  };
}

/**
 * Reads `` lastSpread`${attrs} over(type,class) except(tone) on button` ``, for
 * `<button type="…" class="…" {...attrs}>` in a component that declares `tone`.
 */
export function lastSpread(
  strings: TemplateStringsArray,
  object: Spread,
): LastSpread {
  const { shapes, hasClass, attributesOf } = cached(strings, readLastSpread);
  const { shape, values } = readSpread(shapes, object);
  return new LastSpread(cached(shape, attributesOf), values, hasClass);
}
