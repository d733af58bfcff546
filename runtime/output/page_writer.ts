/** The `Writer` that generated code is given: the rules for printing each kind of value. @module */
import {
  COMPONENT,
  ComponentContext,
  type ComponentInfo,
  describe,
  type HtmlLike,
  IdSequence,
  isAsyncIterable,
  isHtml,
  isIterable,
  isThenable,
  type Library,
  type Markup,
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
  elementCode,
} from "../guards/mod.ts";
import { forFormat1, LegacyWriter } from "../legacy/mod.ts";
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
const INFO: typeof COMPONENT = COMPONENT;
const WRITER: typeof WRITE = WRITE;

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
export class PageWriter extends LegacyWriter implements Writer, Inherited {
  /** The page's buffer, except while `ruitl:omit-empty` has content written aside. */
  out: OutputBuffer;
  readonly #page: OutputBuffer;
  context: ComponentContext;
  ids: IdSequence;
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
  readonly inlineStyles: boolean;
  readonly #streams: boolean;

  constructor(
    options: RenderOptions | undefined,
    streams: boolean,
    prefersString: boolean,
  ) {
    super();
    this.context = options?.context ?? NO_CONTEXT;
    this.libraries = options?.libraries;
    this.selects = (options?.fragment ?? null) !== null;
    if (this.selects || this.context.fragments?.length) {
      // A context from an older copy of the runtime has no fragments.
      const names = [options!.fragment ?? []].flat();
      this.context = this.context.withFragments?.(names) ?? this.context;
    }
    this.ids = new IdSequence(options?.idPrefix);
    this.inlineStyles = options?.inlineStyles === true;
    this.#streams = streams;
    this.marks = this.selects ? [] : undefined;
    this.out = this.#page = new OutputBuffer(prefersString);
  }

  /** Gives up the output, after a throw. */
  discard(): void {
    this.#page.borrow();
  }

  get templates(): number {
    return this.out.templates;
  }

  set templates(open: number) {
    this.out.templates = open;
  }

  put(markup: Markup): void {
    this.out.put(markup);
  }

  putValue(before: Markup, value: Renderable): void {
    if (typeof value === "string") this.out.putString(before, value, 0);
    else if (typeof value === "number") this.out.putNumber(before, value, 0);
    else this.putHtml(before, value);
  }

  /** A plain function that is called as a component may return anything printable. */
  putHtml(before: Markup, value: unknown): void {
    if (before.empty === false) this.out.put(before);
    if (value === null || value === undefined) return;
    const info = (value as HtmlLike)[INFO];
    if (info === undefined) return this.#printRare(value);
    const { libraries } = this;
    const waits = this.jobs === undefined ? 0 : this.jobs.length;
    if (info.libraries !== undefined && info.libraries !== libraries) {
      this.#addLibraries(info.libraries);
    }
    try {
      (value as HtmlLike)[WRITER](this);
    } catch (error) {
      if (info.component) (this.unwound ??= []).push(info);
      this.hold(value);
      throw error;
    }
    this.libraries = libraries;
    if (this.jobs !== undefined) this.#ownWaits(value, info, waits);
  }

  #addLibraries(more: readonly Library[]): void {
    const { libraries } = this;
    this.libraries = libraries ? [...new Set([...libraries, ...more])] : more;
  }

  /** Notes that the waits from the index `first` on are inside this component. */
  #ownWaits(html: unknown, info: ComponentInfo, first: number): void {
    const jobs = this.jobs!.slice(first);
    if (jobs.length > 0) this.hold(html);
    if (info.component) { for (const job of jobs) job.chain.push(info); }
  }

  #printRare(value: unknown): void {
    if (isThenable(value) || isAsyncIterable(value)) {
      this.hold(value);
      this.#wait(() => value, print, !isThenable(value));
    } else if (typeof value === "string" || !isIterable(value)) {
      this.out.putString(NO_MARKUP, String(value), 0);
    } else for (const item of value) this.text(item as Renderable);
  }

  putPart(before: Markup, value: unknown): void {
    if (typeof value === "number") this.out.putNumber(before, value, 0);
    else this.out.putString(before, `${value}`, 0);
  }

  putAttribute(attribute: Attribute, value: unknown): void {
    const { out } = this;
    if (attribute.plain === true && value) {
      if (typeof value === "string") {
        return out.putString(attribute.start, value, QUOTED);
      }
      if (typeof value === "number") {
        return out.putNumber(attribute.start, value, QUOTED);
      }
    }
    if (
      attribute.bare !== undefined && typeof value === "boolean" && !this.xml
    ) {
      return out.put(value ? attribute.bare : attribute.before);
    }
    const text = attributeText(attribute, value, this);
    if (typeof text === "string") out.putString(attribute.start, text, QUOTED);
    else if (!text) out.put(attribute.before);
    else if (this.xml) out.putString(attribute.start, "", QUOTED);
    else out.putString(attribute.before, " " + attribute.name, RAW);
  }

  putClasses(before: Markup, value: unknown): void {
    if (before.empty === false) this.out.put(before);
    const names = value === undefined ? "" : classNames(value);
    if (names.length) this.out.putString(SPACE, names, 0);
  }

  hold(value: unknown): void {
    (this.held ??= []).push(value);
  }

  text(value: Renderable): void {
    this.putValue(NO_MARKUP, value);
  }

  raw(value: string | HtmlLike | null | undefined): void {
    if (typeof value === "string") {
      return this.out.putString(NO_MARKUP, value, RAW);
    }
    checkRaw(value);
    this.text(value);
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
      placeholders: forFormat1.placeholders,
      ...options,
    });
    if (!options?.pending) return;
    // Only a stream writes the placeholder, and that must not change the later ids.
    const { ids } = this;
    const own = ids.branch();
    if (this.#streams) {
      this.ids = own;
      this.placeholders++;
      options.pending(this);
      this.placeholders--;
      this.ids = ids;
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
      ids: this.ids.branch(),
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
