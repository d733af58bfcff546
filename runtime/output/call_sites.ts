/** Reads the tagged templates of generated code, once for each place in it. @module */
import { type Markup, markup, staticText } from "../core/markup.ts";
import { attributeKind } from "../core/tables.ts";
import { type Attribute, describeAttribute } from "../guards/attribute.ts";
import {
  attributesOf,
  type AttributeTable,
  written,
} from "../guards/spread.ts";

/** Reads `<b>` from `` print`<b>${value}` ``. */
export function readMarkup({ raw }: TemplateStringsArray): Markup {
  return markup(staticText(raw[0]!));
}

/** Reads `` attr`<a href=${value} on a` ``. */
export function readAttribute({ raw }: TemplateStringsArray): Attribute {
  const [text = "", tag = ""] = raw.map(staticText);
  const space = text.lastIndexOf(" ");
  const name = text.slice(space + 1, -1);
  const kind = attributeKind(tag.slice(" on ".length), name);
  return describeAttribute(name, kind, text.slice(0, space));
}

/** The attributes of an element that has a spread. */
export interface StartTag {
  table: AttributeTable;
  /** Whether it is a `meta`, `script` or `style`, which have rules of their own. */
  special: boolean;
  items: {
    /** Absent for a spread. */
    attribute: Attribute | undefined;
    /** The whole of a static attribute, or of a conditional one that is on. */
    html: unknown;
    /** Whether it takes the next of the template's values. */
    dynamic: boolean;
  }[];
}

/** Whether an element has rules that depend on several of its attributes. */
export function isSpecial(tag: string): boolean {
  return /^(meta|script|style)$/i.test(tag);
}

/** Reads `` attrs` id="a" title=${title} hidden?=${hidden} ...${rest} on div` ``. */
export function readStartTag({ raw }: TemplateStringsArray): StartTag {
  const text = raw.map(staticText).join("{}");
  const end = text.lastIndexOf(" on ");
  const tag = text.slice(end + " on ".length);
  const table = attributesOf(tag);
  const items = Array.from(
    text.slice(0, end).matchAll(
      / (?:\.{3}\{\}|([^ =]+?)(?:(\??=)\{\}|="([^"]*)"|(?= |$)))/g,
    ),
    ([, name, equals, value]) => ({
      attribute: name
        ? describeAttribute(name, attributeKind(tag, name))
        : undefined,
      html: name && equals !== "=" ? written(name, value).value : undefined,
      dynamic: !name || !!equals,
    }),
  );
  return { table, special: isSpecial(tag), items };
}
