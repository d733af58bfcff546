/** The `Writer` that generated code is given: the rules for printing each kind of value. @module */
import {
  COMPONENT,
  ComponentContext,
  type ComponentInfo,
  describe,
  type HtmlLike,
  isAsyncIterable,
  isHtml,
  isIterable,
  isThenable,
  type Library,
  Markup,
  markup,
  NO_MARKUP,
  refuse,
  type Renderable,
  type RenderOptions,
  WRITE,
} from "../core/mod.ts";
import {
  type Attribute,
  attributeText,
  classNames,
  describeAttribute,
  elementCode,
} from "../guards/mod.ts";
import {
  cached as importedCached,
  readAround,
  readAttribute,
} from "./call_sites.ts";
import { compatibility } from "./compatibility.ts";
import {
  END,
  type Inherited,
  type Job,
  LEADING,
  LEADING_END,
  type Mark,
  PREFORMATTED,
} from "./marks.ts";
import { OutputBuffer, QUOTED, RAW } from "./output_buffer.ts";
import type { WaitOptions, Writer } from "./writer.ts";

// V8 folds a module's own constants into its code, but not imported ones.
const cached = importedCached;
const OwnMarkup = Markup;
const INFO: typeof COMPONENT = COMPONENT;
const WRITER: typeof WRITE = WRITE;

const NO_CONTEXT = new ComponentContext();
const NONCE = markup(' nonce="');
const SPACE = markup(" ");

const print = (w: Writer, value: Renderable) => w.text(value);

// A library may bring its own copy of the runtime, whose objects are not ours.
const adoptMarkup = (foreign: Markup) =>
  markup(foreign.text ?? compatibility.unpack!(foreign));
const adoptAttribute = ({ name, kind, library }: Attribute) =>
  describeAttribute(name, kind, library);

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
    if (after !== undefined) this.out.put(after);
  }

  call(strings: TemplateStringsArray, value: HtmlLike): void {
    const { before, after } = cached(strings, readAround);
    this.#printOther(before, value);
    if (after !== undefined) this.out.put(after);
  }

  #printOther(before: Markup, value: unknown): void {
    if (before.empty === false) this.out.put(before);
    if (value === null || value === undefined) return;
    if ((value as HtmlLike)[WRITER] !== undefined) {
      this.#component(value as HtmlLike);
    } else this.#printRare(value);
  }

  #printRare(value: unknown): void {
    if (isThenable(value) || isAsyncIterable(value)) {
      this.hold(value);
      this.#wait(() => value, print, !isThenable(value));
    } else if (typeof value === "string" || !isIterable(value)) {
      this.out.putString(NO_MARKUP, String(value), 0);
    } else for (const item of value) this.text(item as Renderable);
  }

  #component(value: HtmlLike): void {
    const info = value[INFO];
    const waits = this.jobs?.length ?? 0;
    const { libraries } = this;
    if (info.libraries !== undefined && info.libraries !== libraries) {
      this.libraries = libraries
        ? [...new Set([...libraries, ...info.libraries])]
        : info.libraries;
    }
    try {
      value[WRITER](this);
    } catch (error) {
      if (info.component) (this.unwound ??= []).push(info);
      this.hold(value);
      throw error;
    }
    this.libraries = libraries;
    if (this.jobs === undefined || this.jobs.length === waits) return;
    this.hold(value);
    if (info.component) {
      for (const job of this.jobs.slice(waits)) job.chain.push(info);
    }
  }

  interpolate(strings: TemplateStringsArray, value: unknown): void {
    const { before, after } = cached(strings, readAround);
    this.#part(before, value);
    if (after !== undefined) this.out.put(after);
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
    if (attribute.plain === true && value) {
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
    if (before.empty === false) this.out.put(before);
    const names = value === undefined ? "" : classNames(value);
    if (names.length) this.out.putString(SPACE, names, 0);
    if (after !== undefined) this.out.put(after);
  }

  hold(value: unknown): void {
    (this.held ??= []).push(value);
  }

  markup(html: Markup): void {
    this.out.put(html instanceof OwnMarkup ? html : cached(html, adoptMarkup));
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
    const own = given.start instanceof OwnMarkup
      ? given
      : cached(given, adoptAttribute);
    this.#attribute(own, value);
  }

  attributes(tag: string, ...items: unknown[]): void {
    compatibility.writeAttributes!(this, tag, items);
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
    this.#wait(source, body, false, {
      placeholders: compatibility.placeholders,
      ...options,
    });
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
    const job = {
      ...options,
      source,
      body,
      loops,
      inherited,
      chain: [],
    } as Job;
    (this.jobs ??= []).push(job);
    this.mark(job);
  }

  /** Notes something at the current end of the output. */
  mark(what: Mark["what"]): void {
    (this.marks ??= []).push({ at: this.out.length, what });
  }
}
