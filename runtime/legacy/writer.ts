/**
 * The writer's methods that only older code calls. No bundle can leave these out,
 * since a library may bring its own, older copy of the runtime and call them.
 *
 * @module
 */
import {
  type AttributeKind,
  type ComponentContext,
  decode,
  type HtmlLike,
  type Markup,
  markup,
  NO_MARKUP,
  type Renderable,
} from "../core/mod.ts";
import {
  type Attribute,
  type AttributeValue,
  type ClassValue,
  type CodeValue,
  describeAttribute,
  type DocumentValue,
  type StyleValue,
  type TextValue,
} from "../guards/mod.ts";
import type { TagWriter } from "../spreads/mod.ts";
import type { writeEntries } from "./entries.ts";
import { cached, readAround, readAttribute } from "./tagged_templates.ts";

/** What 0.1.0's code expects of every writer. generated.ts fills this in. */
export const forFormat1: {
  writeEntries?: typeof writeEntries;
  placeholders?: object;
  unpack?: typeof unpack;
} = {};

/** The text of what 0.1.0's `markup` returned: UTF-8 as bytes, or packed into floats. */
export function unpack(markup: object): string {
  const { bytes, first, rest, size } = markup as {
    size: number;
    first: number;
    rest: number[];
    bytes?: Uint8Array;
  };
  return decode(
    bytes ?? new Uint8Array(new Float64Array([first, ...rest]).buffer, 0, size),
  );
}

// These may be given the objects of an older copy of the runtime.
const adoptMarkup = (old: Markup) =>
  markup(old.text ?? forFormat1.unpack!(old));
const adoptAttribute = ({ name, kind, library }: Attribute) =>
  describeAttribute(name, kind, library);

/**
 * The members that take `strings` are 0.2.0's template tags. The others are 0.1.0's.
 *
 * @internal
 */
export abstract class LegacyWriter implements TagWriter {
  // The members of `Writer` that these are built on.
  abstract readonly context: ComponentContext;
  abstract put(markup: Markup): void;
  abstract putValue(before: Markup, value: Renderable): void;
  abstract putPart(before: Markup, value: unknown): void;
  abstract putClasses(before: Markup, value: ClassValue): void;
  abstract putAttribute(attribute: Attribute, value: unknown): void;
  abstract raw(value: string): void;

  /** Static HTML alone. */
  static(strings: TemplateStringsArray): void {
    this.put(cached(strings, readAround).before);
  }

  /** `` print`<b>${value}</b>` `` for `<b>{value}</b>`. */
  print(strings: TemplateStringsArray, value: Renderable): void {
    const { before, after } = cached(strings, readAround);
    this.putValue(before, value);
    if (after) this.put(after);
  }

  /** `` call`<li>${Card(props)}` `` for `<li>@Card(…)`. */
  call(strings: TemplateStringsArray, value: HtmlLike): void {
    this.print(strings, value);
  }

  /** One `${value}` of a template literal that is an attribute's value. */
  interpolate(strings: TemplateStringsArray, value: unknown): void {
    this.print(strings, typeof value === "number" ? value : `${value}`);
  }

  /** A later item of a class list. */
  moreClasses(strings: TemplateStringsArray, value: ClassValue): void {
    const { before, after } = cached(strings, readAround);
    this.putClasses(before, value);
    if (after) this.put(after);
  }

  /** `` attr`<a href=${value} as url` `` */
  attr(strings: TemplateStringsArray, value: TextValue): void {
    this.putAttribute(cached(strings, readAttribute), value);
  }

  /** `attr`, with the type that `class` takes. */
  classAttr(strings: TemplateStringsArray, value: ClassValue): void {
    this.attr(strings, value as TextValue);
  }

  /** `attr`, with the type that `style` takes. */
  styleAttr(strings: TemplateStringsArray, value: StyleValue): void {
    this.attr(strings, value as TextValue);
  }

  /** `attr`, with the type that a handler takes. */
  codeAttr(strings: TemplateStringsArray, value: CodeValue): void {
    this.attr(strings, value);
  }

  /** `attr`, with the type that `srcdoc` takes. */
  srcdocAttr(strings: TemplateStringsArray, value: DocumentValue): void {
    this.attr(strings, value);
  }

  /** Static HTML that was prepared beforehand. */
  markup(html: Markup): void {
    this.put(cached(html, adoptMarkup));
  }

  /** `@Call()` */
  html(value: HtmlLike): void {
    this.putValue(NO_MARKUP, value);
  }

  /** One `${value}` of a template literal. */
  part(value: unknown): void {
    this.putPart(NO_MARKUP, value);
  }

  /** Writes ` name="value"`, ` name` or nothing. */
  attribute<K extends AttributeKind>(
    attribute: Attribute<K>,
    value: AttributeValue<K>,
  ): void {
    this.putAttribute(cached(attribute as Attribute, adoptAttribute), value);
  }

  /** All the attributes of an element that has a spread, and its nonce. */
  attributes(
    tag: string,
    ...items: (object | null | undefined | false)[]
  ): void {
    forFormat1.writeEntries!(this, tag, items);
  }
}
