/** Reads the tagged templates of generated code, once for each place in it. @module */
import { type Markup, markup } from "../core/markup.ts";
import { attributeKind } from "../core/tables.ts";
import { type Attribute, describeAttribute } from "../guards/attribute.ts";
import {
  attributesOf,
  type AttributeTable,
  written,
} from "../guards/spread.ts";
import { decode } from "../core/utf8.ts";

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
function staticText(raw: string): string {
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

/** What `markup` returned in 0.1.0: UTF-8 as bytes, or packed into floats. */
interface PackedMarkup {
  size: number;
  first: number;
  rest: number[];
  bytes?: Uint8Array;
}

/** Converts the markup of a library that brings its own, older copy of the runtime. */
export function adoptMarkup(foreign: object): Markup {
  return cached(foreign, (old: PackedMarkup | Markup) =>
    markup(
      "text" in old ? old.text : decode(
        old.bytes ?? new Uint8Array(
          new Float64Array([old.first, ...old.rest]).buffer,
          0,
          old.size,
        ),
      ),
    ));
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
    html: Markup | undefined;
    /** Which of the template's values it takes, or -1. */
    index: number;
    /** For `...${props} except(a,b)`, the declared props that are not part of the rest. */
    except: string[] | undefined;
  }[];
  /** Whether its one spread comes last, and no rule of the element's applies. */
  endsInSpread: boolean;
  /** The names that its spread has had, and what `spreadAttribute` gave for each. */
  names: string[];
  attributes: (Attribute | null | undefined)[];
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
  let index = 0;
  const items = Array.from(
    text.slice(0, end).matchAll(
      / (?:\.{3}\{\}(?: except\((.*?)\))?|([^ =]+?)(?:(\??=)\{\}|="([^"]*)"|(?= |$)))/g,
    ),
    ([, except, name, equals, value]) => ({
      attribute: name
        ? describeAttribute(name, attributeKind(tag, name))
        : undefined,
      html: name && equals !== "="
        ? written(name, value).value as Markup
        : undefined,
      index: !name || equals ? index++ : -1,
      except: except?.split(","),
    }),
  );
  const special = isSpecial(tag);
  const endsInSpread = !special &&
    items.findIndex((item) => !item.attribute) === items.length - 1;
  return { table, special, items, endsInSpread, names: [], attributes: [] };
}

/**
 * The attribute for a name in a tag's last spread. It is null for a name that is
 * left out, and undefined for one that may have to be merged with another.
 */
export function spreadAttribute(
  tag: StartTag,
  name: string,
): Attribute | null | undefined {
  const { names, attributes, items } = tag;
  for (let i = 0; i < names.length; i++) {
    if (names[i] === name) return attributes[i];
  }
  // Names may come from users, so the list must stay short.
  if (names.length > 31) return;
  const found = name === "children" || items.at(-1)!.except?.includes(name)
    ? null
    : name !== name.toLowerCase() ||
        items.some(({ attribute }) => attribute?.key === name)
    ? undefined
    : tag.table.get(name);
  names.push(name);
  attributes.push(found);
  return found;
}

/** Whether a tag's attributes can be written in order, since there is nothing to merge. */
export function isSimple(tag: StartTag, spread: object | undefined): boolean {
  if (!tag.endsInSpread) return false;
  if (!spread) return true;
  if (spread.constructor !== Object) return false;
  for (const name in spread) {
    const isOwn = Object.prototype.hasOwnProperty.call(spread, name);
    if (!isOwn || spreadAttribute(tag, name) === undefined) return false;
  }
  return true;
}
