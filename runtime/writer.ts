import {
  type Attribute,
  attributeText,
  type AttributeValue,
} from "./attribute.ts";
import { type Code, elementCode, type Trusted } from "./code.ts";
import { ComponentContext } from "./context.ts";
import { describe, refuse, type Site } from "./errors.ts";
import type { Html } from "./html.ts";
import {
  END,
  type Job,
  LEADING,
  LEADING_END,
  type Mark,
  PREFORMATTED,
  type WaitOptions,
} from "./marks.ts";
import { type Markup, markup } from "./markup.ts";
import type { RenderOptions } from "./options.ts";
import { type Attributes, type Entry, mergeAttributes } from "./spread.ts";
import type { AttributeKind } from "./tables.ts";
import {
  handled,
  isAsyncIterable,
  isHtml,
  isIterable,
  isThenable,
  type Renderable,
  SITE,
  WRITE,
} from "./values.ts";

/** All that generated code can do. Callbacks use the writer they are handed. */
export type Writer = Omit<
  BaseWriter,
  "marks" | "length" | "sites" | "culprit" | "finish" | "write" | "escape"
>;

/** A stretch of output: text from the string writer, UTF-8 from the other. */
export type Piece = string | Uint8Array<ArrayBuffer>;

const NO_CONTEXT = new ComponentContext();
const QUOTE = markup('"');
const NONCE = markup(' nonce="');

const print = (w: Writer, value: Renderable) => w.text(value);

/** Refuses what `{!value}` cannot print. */
export function checkRaw(value: unknown): void {
  if (typeof (value ?? "") !== "string" && !isHtml(value)) {
    refuse(
      `{!x} prints raw HTML from a string or Html, not ${describe(value)}. ` +
        "To negate, write {(!x)}",
    );
  }
}

/** The rules for values, on top of the few ways in which a subclass writes. */
export abstract class BaseWriter {
  /** What the template reads as `context`. */
  readonly context: ComponentContext;
  /** Undefined for a page that is complete as written. */
  marks: Mark[] | undefined;
  /** The Html being written, outermost first. A throw leaves it as it was. */
  readonly sites: (Site | undefined)[] = [];
  readonly #selects: boolean;
  readonly #streams: boolean;

  constructor(options: RenderOptions | undefined, streams: boolean) {
    this.context = options?.context ?? NO_CONTEXT;
    this.#selects = (options?.fragment ?? null) !== null;
    this.#streams = streams;
    this.marks = this.#selects ? [] : undefined;
  }

  /** How much has been written, in the units of the output. */
  abstract readonly length: number;
  /** Writes static HTML. */
  abstract markup(markup: Markup): void;
  /** Writes `html` as it is. */
  abstract write(html: string): void;
  /** Writes `text`, escaped. */
  abstract escape(text: string): void;
  protected abstract number(value: number): void;
  /** Gives the output. The writer must not be used again. */
  abstract finish(): Piece;

  /** `{value}` */
  text(value: Renderable): void {
    if (typeof value === "string") this.escape(value);
    else if (typeof value === "number") this.number(value);
    else if (isHtml(value)) this.html(value);
    else if (value !== null && value !== undefined) this.#other(value);
  }

  #other(value: unknown): void {
    if (isThenable(value)) {
      handled(value);
      this.#wait(() => value, print, false);
    } else if (isAsyncIterable(value)) this.#wait(() => value, print, true);
    else if (!isIterable(value)) this.escape(String(value));
    else for (const item of value) this.text(item as Renderable);
  }

  /** `@Call()` */
  html(value: Html): void {
    if (!isHtml(value)) return this.text(value);
    this.sites.push(value[SITE]);
    value[WRITE](this);
    this.sites.pop();
  }

  /** `{!value}` */
  raw(value: string | Html | null | undefined): void {
    if (typeof value === "string") return this.write(value);
    checkRaw(value);
    this.text(value);
  }

  /** One `${value}` of a template literal. */
  part(value: unknown): void {
    if (typeof value === "number") this.number(value);
    else this.escape(`${value}`);
  }

  /** Writes ` name="value"`, ` name` or nothing. */
  attribute<K extends AttributeKind>(
    attribute: Attribute<K>,
    value: AttributeValue<K>,
  ): void {
    const text = typeof value === "number" && attribute.kind !== "class"
      ? value
      : attributeText(attribute, value, this.context);
    if (typeof text !== "boolean") this.#quoted(attribute.start, text);
    else if (text) this.write(" " + attribute.name);
  }

  #quoted(start: Markup, value: string | number): void {
    this.markup(start);
    if (typeof value === "number") this.number(value);
    else this.escape(value);
    this.markup(QUOTE);
  }

  /** All the attributes of an element that has a spread, and its nonce. */
  attributes(
    tag: string,
    ...items: (Entry | Attributes | null | undefined | false)[]
  ): void {
    this.write(mergeAttributes(tag, items, this.context));
  }

  /** The context's nonce as an attribute, if it has one. */
  nonce(): void {
    const { nonce } = this.context;
    if (nonce) this.#quoted(NONCE, nonce);
  }

  /** `ruitl:content={value}` */
  content(
    tag: "script" | "style",
    value: Code | Trusted | null | undefined,
  ): void {
    this.write(elementCode(tag, value));
  }

  /** Follows the start tag of a `pre` or `textarea` with dynamic content. */
  preformatted(): void {
    this.#mark(PREFORMATTED);
  }

  /** `{value}` where it may come first in such an element. */
  leading(value: Renderable): void {
    const late = this.length > (this.marks?.at(-1)?.at ?? 0);
    if (!late) this.#mark(LEADING);
    this.text(value);
    if (!late) this.#mark(LEADING_END);
  }

  /** The start of `fragment "name" { … }`. */
  startFragment(name: string): void {
    if (this.#selects) this.#mark(name);
  }

  /** The end of the innermost fragment. */
  endFragment(): void {
    if (this.#selects) this.#mark(END);
  }

  /** `await value = source { body } pending { … } catch error { … }` */
  await<T>(
    source: () => T,
    body: (w: Writer, value: Awaited<T>) => void,
    options?: Omit<WaitOptions, "else">,
  ): void {
    this.#wait(source, body, false, options);
    if (this.#streams && options?.pending) {
      options.pending(this);
      this.#mark(END);
    }
  }

  /** `for await item, index in source { body } else { … }` */
  forAwait<T>(
    source: () => AsyncIterable<T> | Iterable<T>,
    body: (w: Writer, item: Awaited<T>, index: number) => void,
    options?: Pick<WaitOptions, "else" | "holds">,
  ): void {
    this.#wait(source, body, true, options);
  }

  #wait(
    source: Job["source"],
    body: Job["body"],
    loops: boolean,
    options?: WaitOptions,
  ): void {
    this.#mark({ ...options, source, body, loops, site: this.culprit() });
  }

  #mark(what: Mark["what"]): void {
    (this.marks ??= []).push({ at: this.length, what });
  }

  /** The component to name for `error`, or for whatever is being written. */
  culprit(error?: unknown): Site | undefined {
    // When the stack runs out, the innermost may be a bystander: the one to
    // name is the innermost that is deep inside itself.
    const overflow = error instanceof RangeError && this.sites.length > 200;
    return this.sites.findLast((site, index) =>
      site?.component && (!overflow || this.sites.indexOf(site) < index - 100)
    );
  }
}
