/**
 * Merges and writes the attributes of an element that has spreads. It is apart from
 * the writer, so that a page with no spread does not import it. last_spread.ts is
 * a quicker way for the usual case.
 *
 * @module
 */
import { Markup } from "../core/mod.ts";
import {
  type Attribute,
  AttributeList,
  attributesOf,
  type AttributeTable,
  MergedClass,
  namedAttribute,
  type TextValue,
  written,
} from "../guards/mod.ts";
import { cached, staticText } from "./call_sites.ts";
import type { PageWriter } from "./page_writer.ts";
import type { Writer } from "./writer.ts";

/** The attributes of an element that has a spread. */
interface StartTag {
  table: AttributeTable;
  items: {
    /** Absent for a spread. */
    attribute: Attribute | undefined;
    /** The whole of a static attribute, or of a conditional one that is on. */
    html: Markup | undefined;
    /** Which of the template's values it takes, or -1. */
    index: number;
    /** For `...${props} except(a,b)`, the declared props that are not part of the rest. */
    except: string[] | undefined;
  }[];
}

/** Reads `` attrs`${w} id="a" title=${title} hidden?=${hidden} ...${rest} on div` ``. */
function readStartTag({ raw }: TemplateStringsArray): StartTag {
  const text = raw.slice(1).map(staticText).join("{}");
  const end = text.lastIndexOf(" on ");
  const tag = text.slice(end + " on ".length);
  const table = attributesOf(tag);
  let index = 0;
  const items = Array.from(
    text.slice(0, end).matchAll(
      / (?:\.{3}\{\}(?: except\((.*?)\))?|([^ =]+?)(?:(\??=)\{\}|="([^"]*)"|(?= |$)))/g,
    ),
    ([, except, name, equals, value]) => ({
      attribute: name ? namedAttribute(tag, name) : undefined,
      html: name && equals !== "="
        ? written(name, value).value as Markup
        : undefined,
      index: !name || equals ? index++ : -1,
      except: except?.split(","),
    }),
  );
  return { table, items };
}

/**
 * All the attributes of an element that has a spread, and its nonce:
 * `` attrs`${w} id="a" title=${title} hidden?=${hidden} ...${rest} on div` ``.
 */
export function attrs(
  strings: TemplateStringsArray,
  w: Writer,
  ...values: unknown[]
): void {
  const { table, items } = cached(strings, readStartTag);
  const list = new AttributeList(table);
  for (const { attribute, html, index, except } of items) {
    const value = index < 0 ? html : values[index];
    if (!attribute) list.spread(value, except);
    else list.set(attribute, html ? value ? html : null : value);
  }
  writeList(w, list);
}

/** The same as `attrs`, for entries and objects that are known only at run time. */
export function writeAttributes(
  w: Writer,
  tag: string,
  items: unknown[],
): void {
  const list = new AttributeList(attributesOf(tag));
  for (const item of items) list.spread(item);
  writeList(w, list);
}

function writeList(w: Writer, list: AttributeList): void {
  list.complete((w as PageWriter).xml ? undefined : w.context.nonce);
  for (const [attribute, value] of list.items.values()) {
    if (value instanceof Markup) w.markup(value);
    else if (value instanceof MergedClass) {
      w.raw(` ${attribute.name}="${value.html}"`);
    } else w.attribute(attribute, value as TextValue);
  }
}
