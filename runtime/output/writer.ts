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
  AttributeValue,
  ClassValue,
  Code,
  Trusted,
} from "../guards/mod.ts";
import type { LegacyWriter } from "../legacy/mod.ts";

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
 * The members whose names start with `put` take the static HTML that comes before
 * their value, so that one call writes both.
 */
export interface Writer extends LegacyWriter {
  /** What the template reads as `context`. */
  readonly context: ComponentContext;

  /** Static HTML alone. */
  put(markup: Markup): void;

  /** `{value}`, after some static HTML. */
  putValue(before: Markup, value: Renderable): void;

  /** One `${value}` of a template literal that is an attribute's value. */
  putPart(before: Markup, value: unknown): void;

  /** A later item of a class list: a space and its names, if it has any. */
  putClasses(before: Markup, value: ClassValue): void;

  /** Writes ` name="value"`, ` name` or nothing. */
  putAttribute<K extends AttributeKind>(
    attribute: Attribute<K>,
    value: AttributeValue<K>,
  ): void;

  /** `{!value}` */
  raw(value: string | HtmlLike | null | undefined): void;

  /** `@Call()`, after some static HTML. */
  putHtml(before: Markup, value: HtmlLike): void;

  /** `{value}` alone. */
  text(value: Renderable): void;

  /** A `const` that may hold promises, to be looked after if the page waits. */
  hold(value: unknown): void;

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
