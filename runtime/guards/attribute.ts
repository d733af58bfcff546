import { classNames, declarations, refusePromise } from "./class_and_style.ts";
import { Code, codeText, Trusted } from "./code.ts";
import type { ComponentContext } from "../core/context.ts";
import { refuse } from "../core/errors.ts";
import { escapeHtml } from "../core/escape.ts";
import type { Html } from "../html.ts";
import { type Markup, markup } from "../output/markup.ts";
import type { AttributeKind } from "../tables.ts";
import { guardRefresh, guardUrl, guardUrls } from "./url.ts";
import { isHtml } from "../core/values.ts";

/** What most attributes take. */
export type TextValue =
  | string
  | number
  | bigint
  | boolean
  | URL
  | Html
  | Code
  | Trusted
  | null
  | undefined;

/** What a handler takes: `` js`…` ``, `json(data)` or `trusted(text)`. */
export type CodeValue = Code | Trusted | "" | false | null | undefined;

/** What `srcdoc` takes. */
export type DocumentValue = Html | string | Trusted | false | null | undefined;

/**
 * An object that is not a promise, a function or a list.
 *
 * @internal
 */
export type PlainObject = object & {
  then?: never;
  call?: never;
  [Symbol.iterator]?: never;
};

/**
 * Anything that is truthy or falsy, but for a promise, which is always truthy.
 *
 * @internal
 */
export type Flag = Exclude<TextValue, object> | (object & { then?: never });

/** What `class` takes: names, lists of them, and records of flags. */
export type ClassValue =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Iterable<ClassValue>
  | PlainObject
  | { readonly [name: string]: Flag };

/** What `style` takes: a string, or an object of declarations. */
export type StyleValue =
  | string
  | false
  | null
  | undefined
  | PlainObject
  | { readonly [name: string]: TextValue };

/** What an attribute of the kind `K` takes. */
export type AttributeValue<K extends AttributeKind> = K extends "code"
  ? CodeValue
  : K extends "class" ? ClassValue
  : K extends "style" ? StyleValue
  : K extends "srcdoc" ? DocumentValue
  : TextValue;

/** An attribute whose value is known only at run time. */
export interface Attribute<K extends AttributeKind = AttributeKind> {
  /** The name, as it is written. */
  readonly name: string;
  /** Which guard its values get. */
  readonly kind: K;
  /** The markup before the value. */
  readonly start: Markup;
}

/** Describes an attribute once, for every value that it will be given. */
export function attribute<K extends AttributeKind>(
  name: string,
  kind: K,
): Attribute<K> {
  return { name, kind, start: markup(` ${name}="`) };
}

/** Makes users' text harmless as the value of `attribute`. Not yet escaped. */
export function guard({ name, kind }: Attribute, text: string): string {
  switch (kind) {
    case "url":
      return guardUrl(text, false);
    case "image":
      return guardUrl(text, true);
    case "srcset":
      return guardUrls(text, ",", true);
    case "animation":
      return guardUrls(text, ";", false);
    case "refresh":
      return guardRefresh(text);
    case "htmx":
      // An invisible word joiner hides the prefix from htmx, not from a reader.
      return /^\s*(js|javascript):/.test(text) ? "\u2060" + text : text;
    case "trigger":
      return text.includes("[")
        ? codeText(`A [filter] in ${name}`, text)
        : text;
    case "code":
      return codeText(`\`${name}\``, text);
    case "srcdoc":
      return escapeHtml(text);
    default:
      return text;
  }
}

/** Any value as text, before guarding and escaping. */
export function valueText(
  name: string,
  value: unknown,
  context: ComponentContext,
): string {
  refusePromise(name, value);
  // A spread has no type check, and the text of a function is the server's source.
  if (typeof value === "function") refuse(`\`${name}\` cannot take a function`);
  return isHtml(value) ? value.render({ context }) : String(value);
}

/**
 * The guarded but unescaped value of an attribute: `true` for the bare name,
 * and `false` for no attribute.
 */
export function attributeText(
  attribute: Attribute,
  value: unknown,
  context: ComponentContext,
): string | boolean {
  const { name, kind } = attribute;
  if (kind === "class") return classNames(value) || false;
  if (typeof value === "string") {
    return kind === "style" ? value || false : guard(attribute, value);
  }
  if (value === null || value === undefined) return false;
  if (typeof value === "boolean") {
    return kind === "enumerated" || name.includes("-") ? `${value}` : value;
  }
  if (typeof value === "number" || value instanceof Trusted) return `${value}`;
  if (value instanceof Code) {
    if (kind === "code") return Code.script(value);
    if (kind === "htmx" || kind === "trigger") return `${value}`;
  } else if (kind === "style" && !isHtml(value)) {
    refusePromise(name, value);
    return declarations(value) || false;
  }
  const text = valueText(name, value, context);
  return kind === "srcdoc" && isHtml(value) ? text : guard(attribute, text);
}
