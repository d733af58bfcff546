/** The `Writer` that generated code is given: the rules for printing each kind of value. @module */
import * as callSites from "./call_sites.ts";
import { ComponentContext } from "../core/context.ts";
import { type ComponentInfo, describe, refuse } from "../core/errors.ts";
import * as markups from "../core/markup.ts";
import { Markup } from "../core/markup.ts";
import type { RenderOptions } from "../core/options.ts";
import type { Library } from "../core/tables.ts";
import * as values from "../core/values.ts";
import {
  type HtmlLike,
  isAsyncIterable,
  isIterable,
  isThenable,
  type Renderable,
} from "../core/values.ts";
import {
  type Attribute,
  attribute,
  attributeText,
} from "../guards/attribute.ts";
import { classNames } from "../guards/class_and_style.ts";
import { elementCode } from "../guards/code.ts";
import { AttributeList, attributesOf, MergedClass } from "../guards/spread.ts";
import {
  adoptMarkup,
  isSimple,
  isSpecial,
  readAttribute,
  readStartTag,
  spreadAttribute,
  type StartTag,
} from "./call_sites.ts";
import {
  END,
  type Inherited,
  type Job,
  LEADING,
  LEADING_END,
  type Mark,
  PREFORMATTED,
} from "./marks.ts";
import * as output from "./output_buffer.ts";
import { OutputBuffer } from "./output_buffer.ts";
import type { WaitOptions, Writer } from "./writer.ts";

// V8 folds a module's own constants into its code, but not imported ones.
const { markup, NO_MARKUP } = markups;
const { cached, readAround } = callSites;
const { isHtml } = values;
const { QUOTED, RAW } = output;
const COMPONENT: typeof values.COMPONENT = values.COMPONENT;
const WRITE: typeof values.WRITE = values.WRITE;

const NO_CONTEXT = new ComponentContext();
const NONCE = markup(' nonce="');
const SPACE = markup(" ");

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

/** Writes a page, or the body of one wait. */
export class PageWriter implements Writer, Inherited {
  readonly out: OutputBuffer;
  context: ComponentContext;
  libraries: readonly Library[] | undefined;
  placeholders = 0;
  regions = 0;
  xml = false;
  /** Undefined for a page that is complete as written. */
  marks: Mark[] | undefined;
  /** The waits among the marks. */
  jobs: Job[] | undefined;
  /** What a wait may go on to read, and so what may hold promises. */
  held: unknown[] | undefined;
  /** The components that a throw has left, innermost first. */
  unwound: ComponentInfo[] | undefined;
  /** The keys of the regions that are sure to be sent before any later copy. */
  written: Set<unknown> | undefined;
  /** Whether only some fragments are wanted. */
  readonly selects: boolean;
  readonly #streams: boolean;
  #waits = 0;

  constructor(
    options: RenderOptions | undefined,
    streams: boolean,
    prefersString: boolean,
  ) {
    this.context = options?.context ?? NO_CONTEXT;
    this.libraries = options?.libraries;
    this.selects = (options?.fragment ?? null) !== null;
    this.#streams = streams;
    this.marks = this.selects ? [] : undefined;
    this.out = new OutputBuffer(prefersString);
  }

  get templates(): number {
    return this.out.templates;
  }

  set templates(open: number) {
    this.out.templates = open;
  }

  static(strings: TemplateStringsArray): void {
    this.out.put(cached(strings, readAround).before);
  }

  print(strings: TemplateStringsArray, value: Renderable): void {
    const { before, after } = cached(strings, readAround);
    if (typeof value === "string") this.out.putString(before, value, 0);
    else if (typeof value === "number") this.out.putNumber(before, value, 0);
    else this.#printOther(before, value);
    if (after) this.out.put(after);
  }

  call(strings: TemplateStringsArray, value: HtmlLike): void {
    const { before, after } = cached(strings, readAround);
    this.#printOther(before, value);
    if (after) this.out.put(after);
  }

  #printOther(before: Markup, value: unknown): void {
    if (!before.empty) this.out.put(before);
    if (value === null || value === undefined) return;
    if (isHtml(value)) this.#component(value);
    else if (isThenable(value) || isAsyncIterable(value)) {
      this.hold(value);
      this.#wait(() => value, print, !isThenable(value));
    } else if (typeof value === "string" || !isIterable(value)) {
      this.out.putString(NO_MARKUP, String(value), 0);
    } else for (const item of value) this.text(item as Renderable);
  }

  #component(value: HtmlLike): void {
    const info = value[COMPONENT];
    const waits = this.#waits;
    const { libraries } = this;
    if (info.libraries && info.libraries !== libraries) {
      this.libraries = libraries
        ? [...new Set([...libraries, ...info.libraries])]
        : info.libraries;
    }
    try {
      value[WRITE](this);
    } catch (error) {
      if (info.component) (this.unwound ??= []).push(info);
      this.hold(value);
      throw error;
    }
    this.libraries = libraries;
    if (this.#waits === waits) return;
    this.hold(value);
    if (info.component) {
      for (const job of this.jobs!.slice(waits)) job.chain.push(info);
    }
  }

  interpolate(strings: TemplateStringsArray, value: unknown): void {
    const { before, after } = cached(strings, readAround);
    this.#part(before, value);
    if (after) this.out.put(after);
  }

  #part(before: Markup, value: unknown): void {
    if (typeof value === "number") this.out.putNumber(before, value, 0);
    else this.out.putString(before, `${value}`, 0);
  }

  attr(strings: TemplateStringsArray, value: unknown): void {
    this.#attribute(cached(strings, readAttribute), value);
  }

  classAttr(strings: TemplateStringsArray, value: unknown): void {
    this.attr(strings, value);
  }

  styleAttr(strings: TemplateStringsArray, value: unknown): void {
    this.attr(strings, value);
  }

  codeAttr(strings: TemplateStringsArray, value: unknown): void {
    this.attr(strings, value);
  }

  srcdocAttr(strings: TemplateStringsArray, value: unknown): void {
    this.attr(strings, value);
  }

  #attribute(attribute: Attribute, value: unknown): void {
    const { out } = this;
    if (attribute.plain && value) {
      if (typeof value === "string") {
        return out.putString(attribute.start, value, QUOTED);
      }
      if (typeof value === "number") {
        return out.putNumber(attribute.start, value, QUOTED);
      }
    }
    const text = attributeText(attribute, value, this);
    if (typeof text === "string") out.putString(attribute.start, text, QUOTED);
    else if (!text) out.put(attribute.before);
    else if (this.xml) out.putString(attribute.start, "", QUOTED);
    else out.putString(attribute.before, " " + attribute.name, RAW);
  }

  moreClasses(strings: TemplateStringsArray, value: unknown): void {
    const { before, after } = cached(strings, readAround);
    if (!before.empty) this.out.put(before);
    const names = classNames(value);
    if (names.length) this.out.putString(SPACE, names, 0);
    if (after) this.out.put(after);
  }

  attrs(strings: TemplateStringsArray, ...values: unknown[]): void {
    const tag = cached(strings, readStartTag);
    const spread = values[values.length - 1] as Record<string, unknown>;
    if (!isSimple(tag, spread)) return this.#mergeAttributes(tag, values);
    const { items } = tag;
    for (let i = 0; i < items.length - 1; i++) {
      const { attribute, html, index } = items[i]!;
      if (!html) this.#attribute(attribute!, values[index]);
      else if (index < 0 || values[index]) this.out.put(html);
    }
    for (const name in spread) {
      const attribute = spreadAttribute(tag, name);
      if (attribute) this.#attribute(attribute, spread[name]);
    }
  }

  #mergeAttributes(
    { table, special, items }: StartTag,
    values: unknown[],
  ): void {
    const list = new AttributeList(table);
    for (const { attribute, html, index, except } of items) {
      const value = index < 0 ? html : values[index];
      if (!attribute) list.spread(value, except);
      else list.set(attribute, html ? value ? html : null : value);
    }
    this.#attributeList(list, special);
  }

  #attributeList(list: AttributeList, special: boolean): void {
    if (special) list.complete(this.xml ? undefined : this.context.nonce);
    const { items } = list;
    for (let i = 0; i < items.length; i += 2) {
      const attribute = items[i] as Attribute;
      const value = items[i + 1];
      if (typeof value !== "object") this.#attribute(attribute, value);
      else if (value instanceof Markup) this.out.put(value);
      else if (value instanceof MergedClass) {
        this.out.putString(attribute.start, value.html, RAW | QUOTED);
      } else this.#attribute(attribute, value);
    }
  }

  hold(value: unknown): void {
    (this.held ??= []).push(value);
  }

  markup(html: Markup): void {
    this.out.put(html instanceof Markup ? html : adoptMarkup(html));
  }

  text(value: Renderable): void {
    if (typeof value === "string" || typeof value === "number") {
      this.#part(NO_MARKUP, value);
    } else this.#printOther(NO_MARKUP, value);
  }

  html(value: HtmlLike): void {
    this.#printOther(NO_MARKUP, value);
  }

  raw(value: string | HtmlLike | null | undefined): void {
    if (typeof value === "string") {
      return this.out.putString(NO_MARKUP, value, RAW);
    }
    checkRaw(value);
    this.text(value);
  }

  part(value: unknown): void {
    this.#part(NO_MARKUP, value);
  }

  attribute(given: Attribute, value: unknown): void {
    // It may come from a library's own copy of the runtime.
    const own = given.start instanceof Markup
      ? given
      : cached(given, () => attribute(given.name, given.kind));
    this.#attribute(own, value);
  }

  attributes(tag: string, ...items: unknown[]): void {
    const list = new AttributeList(attributesOf(tag));
    for (const item of items) list.spread(item);
    this.#attributeList(list, isSpecial(tag));
  }

  nonce(): void {
    const { nonce } = this.context;
    if (nonce) this.out.putString(NONCE, nonce, QUOTED);
  }

  content(tag: string, value: unknown): void {
    this.out.putString(NO_MARKUP, elementCode(tag, value), this.xml ? 0 : RAW);
  }

  preformatted(): void {
    this.mark(PREFORMATTED);
  }

  leading(value: Renderable): void {
    const late = this.out.length > (this.marks?.at(-1)?.at ?? 0);
    if (!late) this.mark(LEADING);
    this.text(value);
    if (!late) this.mark(LEADING_END);
  }

  startFragment(name: string): void {
    if (this.selects) this.mark(name);
  }

  endFragment(): void {
    if (this.selects) this.mark(END);
  }

  await(source: Job["source"], body: Job["body"], options?: WaitOptions): void {
    this.#wait(source, body, false, options);
    if (this.#streams && options?.pending) {
      this.placeholders++;
      options.pending(this);
      this.placeholders--;
      this.mark(END);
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
    const { context, libraries, templates, placeholders, regions, xml } = this;
    const inherited = {
      context,
      libraries,
      templates,
      placeholders,
      regions,
      xml,
    };
    const job = { ...options, source, body, loops, inherited, chain: [] };
    this.#waits = (this.jobs ??= []).push(job);
    this.mark(job);
  }

  /** Notes something at the current end of the output. */
  mark(what: Mark["what"]): void {
    (this.marks ??= []).push({ at: this.out.length, what });
  }
}
