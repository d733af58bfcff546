import { type Attribute, attributeText } from "../guards/attribute.ts";
import { elementCode } from "../guards/code.ts";
import { ComponentContext } from "../core/context.ts";
import { type ComponentInfo, describe, refuse } from "../core/errors.ts";
import type { Html } from "../html.ts";
import {
  END,
  type Job,
  LEADING,
  LEADING_END,
  type Mark,
  PREFORMATTED,
  type WaitOptions,
} from "../core/marks.ts";
import { type Markup, markup } from "./markup.ts";
import type { RenderOptions } from "../core/options.ts";
import { mergeAttributes } from "../guards/spread.ts";
import * as tape from "./output_buffer.ts";
import {
  handled,
  isAsyncIterable,
  isHtml,
  isIterable,
  isThenable,
  type Renderable,
  SITE,
  WRITE,
} from "../core/values.ts";
import type { Writer } from "../core/writer.ts";

// V8 folds a module's own constants into its code, but not imported ones.
const { cut, cutCopy, position, putMarkup, putNumber, putString, putText } =
  tape;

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

/** The rules for values, on top of the tape. It must be finished or lent. */
export class PageWriter implements Writer {
  readonly context: ComponentContext;
  /** Undefined for a page that is complete as written. */
  marks: Mark[] | undefined;
  /** The innermost component that is being written. A throw leaves it so. */
  site: ComponentInfo | undefined;
  /** The components that a throw has left, innermost first. */
  #unwound: ComponentInfo[] | undefined;
  readonly #start = position();
  readonly #selects: boolean;
  readonly #streams: boolean;

  constructor(options: RenderOptions | undefined, streams: boolean) {
    this.context = options?.context ?? NO_CONTEXT;
    this.#selects = (options?.fragment ?? null) !== null;
    this.#streams = streams;
    this.marks = this.#selects ? [] : undefined;
  }

  /** How many bytes have been written. */
  get length(): number {
    return position() - this.#start;
  }

  /** Gives the output. The writer must not be used again. */
  finish(): Uint8Array<ArrayBuffer> {
    return cutCopy(this.#start);
  }

  /** The same, in memory that the next render may overwrite. */
  lend(): Uint8Array<ArrayBuffer> {
    return cut(this.#start);
  }

  readonly markup: (markup: Markup) => void = putMarkup;

  text(value: Renderable): void {
    if (typeof value === "string") putText(value);
    else if (typeof value === "number") putNumber(value);
    else if (isHtml(value)) this.html(value);
    else if (value !== null && value !== undefined) this.#other(value);
  }

  #other(value: unknown): void {
    if (isThenable(value)) {
      handled(value);
      this.#wait(() => value, print, false);
    } else if (isAsyncIterable(value)) this.#wait(() => value, print, true);
    else if (!isIterable(value)) putText(String(value));
    else for (const item of value) this.text(item as Renderable);
  }

  html(value: Html): void {
    if (!isHtml(value)) return this.text(value);
    const outer = this.site;
    const site = value[SITE];
    if (site.component) this.site = site;
    try {
      value[WRITE](this);
    } catch (error) {
      if (site.component) (this.#unwound ??= []).push(site);
      throw error;
    }
    this.site = outer;
  }

  raw(value: string | Html | null | undefined): void {
    if (typeof value === "string") return putString(value, false);
    checkRaw(value);
    this.text(value);
  }

  part(value: unknown): void {
    if (typeof value === "number") putNumber(value);
    else putText(`${value}`);
  }

  attribute(attribute: Attribute, value: unknown): void {
    const text = typeof value === "number" && attribute.kind !== "class"
      ? value
      : attributeText(attribute, value, this.context);
    if (typeof text !== "boolean") this.#quoted(attribute.start, text);
    else if (text) putString(" " + attribute.name, false);
  }

  #quoted(start: Markup, value: string | number): void {
    putMarkup(start);
    if (typeof value === "number") putNumber(value);
    else putText(value);
    putMarkup(QUOTE);
  }

  attributes(tag: string, ...items: unknown[]): void {
    putString(mergeAttributes(tag, items, this.context), false);
  }

  nonce(): void {
    const { nonce } = this.context;
    if (nonce) this.#quoted(NONCE, nonce);
  }

  content(tag: string, value: unknown): void {
    putString(elementCode(tag, value), false);
  }

  preformatted(): void {
    this.#mark(PREFORMATTED);
  }

  leading(value: Renderable): void {
    const late = this.length > (this.marks?.at(-1)?.at ?? 0);
    if (!late) this.#mark(LEADING);
    this.text(value);
    if (!late) this.#mark(LEADING_END);
  }

  startFragment(name: string): void {
    if (this.#selects) this.#mark(name);
  }

  endFragment(): void {
    if (this.#selects) this.#mark(END);
  }

  await(source: Job["source"], body: Job["body"], options?: WaitOptions): void {
    this.#wait(source, body, false, options);
    if (this.#streams && options?.pending) {
      options.pending(this);
      this.#mark(END);
    }
  }

  forAwait(
    source: Job["source"],
    body: Job["body"],
    options?: WaitOptions,
  ): void {
    this.#wait(source, body, true, options);
  }

  #wait(
    source: Job["source"],
    body: Job["body"],
    loops: boolean,
    options?: WaitOptions,
  ): void {
    this.#mark({ ...options, source, body, loops, site: this.site });
  }

  #mark(what: Mark["what"]): void {
    (this.marks ??= []).push({ at: this.length, what });
  }

  /** The component to name for `error`. */
  culprit(error: unknown): ComponentInfo | undefined {
    // When the stack runs out, the innermost may be a bystander: the one to
    // name is the innermost that is deep inside itself.
    const sites = error instanceof RangeError && this.#unwound || [];
    return sites.find((site, i) => sites.includes(site, i + 100)) ?? this.site;
  }
}
