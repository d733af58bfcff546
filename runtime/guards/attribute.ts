/** What each kind of attribute takes, and the guard that its values get. @module */
import {
  type AttributeKind,
  attributeKind,
  type ComponentContext,
  escapeHtml,
  type HtmlLike,
  type IdSequence,
  isHtml,
  type Library,
  libraryOf,
  type Markup,
  markup,
  refuse,
} from "../core/mod.ts";
import { classNames, declarations, refusePromise } from "./class_and_style.ts";
import { Code, codeText, Trusted } from "./code.ts";
import { mayRun } from "./libraries.ts";
import { guardRefresh, guardUrl, guardUrls } from "./url.ts";

/** What most attributes take. */
export type TextValue =
  | string
  | number
  | bigint
  | boolean
  | URL
  | HtmlLike
  | Code
  | Trusted
  | null
  | undefined;

/** What a handler takes: `` js`…` ``, `json(data)` or `trusted(text)`. */
export type CodeValue = Code | Trusted | "" | false | null | undefined;

/** What `srcdoc` takes. */
export type DocumentValue =
  | HtmlLike
  | string
  | Trusted
  | false
  | null
  | undefined;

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

/** What `style` takes: a string, an object of declarations, or a list of those. */
export type StyleValue =
  | string
  | false
  | null
  | undefined
  | readonly StyleValue[]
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
  /**
   * The name in lower case.
   *
   * @internal
   */
  readonly key: string;
  /**
   * The library that would run its value, if the page uses that library.
   *
   * @internal
   */
  readonly library: Library | undefined;
  /**
   * Whether a string or number that is not empty or zero needs nothing but escaping.
   *
   * @internal
   */
  readonly plain: boolean;
  /**
   * The markup to write when the attribute is left out.
   *
   * @internal
   */
  readonly before: Markup;
  /**
   * The markup to write for `true` in HTML, if the attribute is on by its presence.
   *
   * @internal
   */
  readonly bare: Markup | undefined;
}

/** What the guards need to know of the render. */
export interface GuardOptions {
  readonly ids?: IdSequence;
  readonly context: ComponentContext;
  readonly libraries: readonly Library[] | undefined;
  /** Whether XML's rules hold. */
  readonly xml?: boolean;
}

/** Describes an attribute, which `before` precedes on the page. */
export function describeAttribute<K extends AttributeKind>(
  name: string,
  kind: K,
  library?: Library,
  before = "",
): Attribute<K> {
  return {
    name,
    kind,
    start: markup(`${before} ${name}="`),
    key: name.toLowerCase(),
    library,
    plain: !library && /^(text|enumerated|boolean|class|style)$/.test(kind),
    before: markup(before),
    bare: kind === "boolean" && !name.includes("-")
      ? markup(`${before} ${name}`)
      : undefined,
  };
}

/** Describes the attribute `name` of the element `tag`. */
export function namedAttribute(
  tag: string,
  name: string,
  before = "",
): Attribute {
  return describeAttribute(
    name,
    attributeKind(tag, name),
    libraryOf(name),
    before,
  );
}

/** The attribute's kind on this page. */
export function kindOf(
  { kind, library }: Attribute,
  { libraries }: GuardOptions,
): AttributeKind {
  return library && libraries?.includes(library) ? "code" : kind;
}

/** Makes users' text harmless as the value of an attribute. Not yet escaped. */
export function guard(name: string, kind: AttributeKind, text: string): string {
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
    case "redirect":
      return guardRefresh(text, kind === "redirect");
    case "htmx":
      // An invisible word joiner hides the prefix from htmx, not from a reader.
      return /^\s*(js|javascript):/.test(text) ? "\u2060" + text : text;
    case "trigger":
      return mayRun(kind, text)
        ? codeText(`A [filter] in ${name}`, text)
        : text;
    case "expression":
    case "hyperscript":
    case "options":
      return mayRun(kind, text) ? codeText(`\`${name}\``, text) : text;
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
  { context, libraries, ids }: GuardOptions,
): string {
  refusePromise(name, value);
  // A spread has no type check, and the text of a function is the server's source.
  if (typeof value === "function") refuse(`\`${name}\` cannot take a function`);
  if (!isHtml(value)) return String(value);
  return value.render({ context, libraries, idPrefix: ids?.next("in") });
}

function booleanText(
  name: string,
  kind: AttributeKind,
  on: boolean,
): string | boolean {
  if (kind !== "enumerated") {
    // htmx reads the value of some of its flags, as in `hx-swap-oob="true"`.
    return (kind === "boolean" ? /hx-|ws-/i : /-/).test(name) ? `${on}` : on;
  }
  if (/^translate$/i.test(name)) return on ? "yes" : "no";
  return /^auto[a-z]+$/i.test(name) ? on ? "on" : "off" : `${on}`;
}

/**
 * The guarded but unescaped value of an attribute: `true` for the bare name,
 * and `false` for no attribute.
 */
export function attributeText(
  attribute: Attribute,
  value: unknown,
  options: GuardOptions,
): string | boolean {
  const { name } = attribute;
  const kind = kindOf(attribute, options);
  if (kind === "class") return classNames(value) || false;
  if (typeof value === "string") {
    return kind === "style" ? value || false : guard(name, kind, value);
  }
  if (value === null || value === undefined || (kind === "boolean" && !value)) {
    return false;
  }
  if (typeof value === "boolean") {
    // XML has no attribute that is on by its presence.
    return options.xml && kind === "text"
      ? `${value}`
      : booleanText(name, kind, value);
  }
  if (typeof value === "number" || value instanceof Trusted) return `${value}`;
  if (value instanceof Code) return value.inAttribute(name, kind);
  if (kind === "style" && !isHtml(value)) {
    return declarations(value) || false;
  }
  const text = valueText(name, value, options);
  return kind === "srcdoc" && isHtml(value) ? text : guard(name, kind, text);
}
