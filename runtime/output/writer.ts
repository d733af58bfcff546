/** The interface between generated code and the runtime. @module */
import type {
  AttributeKind,
  ComponentContext,
  HtmlLike,
  Markup,
  Renderable,
} from "../core/mod.ts";
import type {
  Attribute,
  Attributes,
  AttributeValue,
  ClassValue,
  Code,
  CodeValue,
  DocumentValue,
  Entry,
  StyleValue,
  TextValue,
  Trusted,
} from "../guards/mod.ts";

/** The other blocks of an `await` or a `for await`. */
export interface WaitOptions {
  /** What a stream shows until the value comes. */
  pending?: (w: Writer) => void;
  /** `placeholders` from this module, without which `pending` is never shown. */
  placeholders?: object | undefined;
  /** What takes the body's place when it fails. */
  catch?: (w: Writer, error: unknown) => void;
  /** What a loop with no items gives. */
  else?: (w: Writer) => void;
  /**
   * The fragments that the wait is sure to reach. `false`: it cannot hold any.
   * Absent: it might.
   */
  holds?: readonly string[] | false;
}

/**
 * All that generated code can do. Users commit that code, so members may be
 * added here but never changed. Callbacks use the writer they are handed.
 *
 * The members that take `strings` are template tags. Each writes its value, and the
 * static HTML around it. A line break in that HTML, and the
 * indentation after it, are only layout.
 */
export interface Writer {
  /** What the template reads as `context`. */
  readonly context: ComponentContext;

  /** Static HTML alone. */
  static(strings: TemplateStringsArray): void;

  /** `` print`<b>${value}</b>` `` for `<b>{value}</b>`. */
  print(strings: TemplateStringsArray, value: Renderable): void;

  /** `` call`<li>${Card(props)}` `` for `<li>@Card(…)`. */
  call(strings: TemplateStringsArray, value: HtmlLike): void;

  /** One `${value}` of a template literal that is an attribute's value. */
  interpolate(strings: TemplateStringsArray, value: unknown): void;

  /**
   * `` attr`<a href=${value} as url` `` writes ` href="value"`, ` href` or nothing.
   * After the kind, `unless datastar` names a library for which it is code.
   */
  attr(strings: TemplateStringsArray, value: TextValue): void;

  /** `attr`, with the type that `class` takes. */
  classAttr(strings: TemplateStringsArray, value: ClassValue): void;

  /** `attr`, with the type that `style` takes. */
  styleAttr(strings: TemplateStringsArray, value: StyleValue): void;

  /** `attr`, with the type that a handler takes. */
  codeAttr(strings: TemplateStringsArray, value: CodeValue): void;

  /** `attr`, with the type that `srcdoc` takes. */
  srcdocAttr(strings: TemplateStringsArray, value: DocumentValue): void;

  /** A later item of a class list: a space and its names, if it has any. */
  moreClasses(strings: TemplateStringsArray, value: ClassValue): void;

  /** A `const` that may hold promises, to be looked after if the page waits. */
  hold(value: unknown): void;

  /** Static HTML that was prepared beforehand. */
  markup(markup: Markup): void;

  /** `{value}` */
  text(value: Renderable): void;

  /** `@Call()` */
  html(value: HtmlLike): void;

  /** `{!value}` */
  raw(value: string | HtmlLike | null | undefined): void;

  /** One `${value}` of a template literal. */
  part(value: unknown): void;

  /** Writes ` name="value"`, ` name` or nothing. */
  attribute<K extends AttributeKind>(
    attribute: Attribute<K>,
    value: AttributeValue<K>,
  ): void;

  /** All the attributes of an element that has a spread, and its nonce. */
  attributes(
    tag: string,
    ...items: (Entry | Attributes | null | undefined | false)[]
  ): void;

  /** The context's nonce as an attribute, if it has one. */
  nonce(): void;

  /** `ruitl:content={value}` */
  content(
    tag: "script" | "style",
    value: Code | Trusted | null | undefined,
  ): void;

  /** Follows the start tag of a `pre` or `textarea` with dynamic content. */
  preformatted(): void;

  /** `{value}` where it may come first in such an element. */
  leading(value: Renderable): void;

  /** The start of `fragment "name" { … }`. */
  startFragment(name: string): void;

  /** The end of the innermost fragment. */
  endFragment(): void;

  /** `await value = source { body } pending { … } catch error { … }` */
  await<T>(
    source: () => T,
    body: (w: Writer, value: Awaited<T>) => void,
    options?: Omit<WaitOptions, "else">,
  ): void;

  /** `for await item, index in source { body } else { … }` */
  forAwait<T>(
    source: () => AsyncIterable<T> | Iterable<T>,
    body: (w: Writer, item: Awaited<T>, index: number) => void,
    options?: Pick<WaitOptions, "else" | "holds">,
  ): void;
}
