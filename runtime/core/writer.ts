import type { Attribute, AttributeValue } from "../guards/attribute.ts";
import type { Code, Trusted } from "../guards/code.ts";
import type { ComponentContext } from "./context.ts";
import type { Html } from "../html.ts";
import type { WaitOptions } from "./marks.ts";
import type { Markup } from "../output/markup.ts";
import type { Attributes, Entry } from "../guards/spread.ts";
import type { AttributeKind } from "../tables.ts";
import type { Renderable } from "./values.ts";

/**
 * All that generated code can do. Users commit that code, so members may be
 * added here but never changed. Callbacks use the writer they are handed.
 */
export interface Writer {
  /** What the template reads as `context`. */
  readonly context: ComponentContext;

  /** Static HTML. */
  markup(markup: Markup): void;

  /** `{value}` */
  text(value: Renderable): void;

  /** `@Call()` */
  html(value: Html): void;

  /** `{!value}` */
  raw(value: string | Html | null | undefined): void;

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
