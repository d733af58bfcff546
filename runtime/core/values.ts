/** The values that a template can print, and the tests that tell them apart. @module */
import { type ComponentInfo, refuse } from "./errors.ts";
import type { RenderOptions } from "./options.ts";

/** What `{value}` can print. */
export type Renderable =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | void
  | HtmlLike
  | URL
  | Iterable<Renderable>
  | PromiseLike<Renderable>
  | AsyncIterable<Renderable>;

/** A value or an error, which `Ok(x)` and `Err(e)` take apart in a template. */
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

// Symbols, so that no parsed data can pass for Html. Registered ones, so that a
// library's components still nest when it brings its own copy of the runtime.
/** The key of the function that writes an Html. */
export const WRITE: unique symbol = Symbol.for("ruitl.write");
/** The key of an Html's component. */
export const COMPONENT: unique symbol = Symbol.for("ruitl.site");
/** The key of the props that an Html was made from. */
export const PROPS: unique symbol = Symbol.for("ruitl.props");

/** What the rest of the runtime needs of an `Html`. Only an `Html` has it. */
export interface HtmlLike {
  /** @internal */
  readonly [COMPONENT]: ComponentInfo;
  /** @internal */
  readonly [PROPS]: unknown;
  /** @internal */
  [WRITE](w: object): void;
  /** The HTML as a string. */
  render(options?: RenderOptions): string;
}

type Probed = { [key: symbol]: unknown; then?: unknown } | null | undefined;

export function isHtml(value: unknown): value is HtmlLike {
  return (value as Probed)?.[WRITE] !== undefined;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Probed)?.then === "function";
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return !!(value as Probed)?.[Symbol.iterator];
}

export function isAsyncIterable(
  value: unknown,
): value is AsyncIterable<unknown> {
  return !!(value as Probed)?.[Symbol.asyncIterator];
}

/** An iterator over `source`, whose `return` stops a stream in mid-read. */
export function iterate<T>(
  source: AsyncIterable<T> | Iterable<T>,
): AsyncIterator<T> | Iterator<T> {
  // A stream's own iterator would let the read finish first, which may be never.
  if (source instanceof ReadableStream) {
    const reader = source.getReader();
    return {
      next: () => reader.read() as Promise<IteratorResult<T>>,
      // A failed stream has told `next`. V8's Array.fromAsync spins if this rejects too.
      return: (value) =>
        reader.cancel().catch(ignore).then(() => ({ done: true, value })),
    } satisfies AsyncIterator<T>;
  }
  return isAsyncIterable(source)
    ? source[Symbol.asyncIterator]()
    : source[Symbol.iterator]();
}

export function ignore(): void {}

/**
 * The numbers from `start` up to, but not including, `end`.
 *
 * @example
 * ```ts
 * import { range } from "@ruitl/runtime";
 *
 * range(1, 4); // [1, 2, 3]
 * ```
 */
export function range(start: number, end: number): number[] {
  if (end === undefined) refuse(`range takes two numbers: range(0, ${start})`);
  const numbers = new Array<number>(Math.max(Math.ceil(end - start), 0) || 0);
  for (let i = 0; i < numbers.length; i++) numbers[i] = start + i;
  return numbers;
}
