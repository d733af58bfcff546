import { refuse } from "./errors.ts";
import type { Html } from "../html.ts";

/** What `{value}` can print. */
export type Renderable =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | void
  | Html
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
/** The key of an Html's site. */
export const SITE: unique symbol = Symbol.for("ruitl.site");

type Probed = { [key: symbol]: unknown; then?: unknown } | null | undefined;

export function isHtml(value: unknown): value is Html {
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
 * Keeps a promise, or those in an array, from ending the process by rejecting
 * before the render waits for it. Other thenables are left alone: a query
 * builder would take `then` as the order to run.
 */
export function handled(value: unknown): void {
  if (value instanceof Promise) value.catch(ignore);
  else if (Array.isArray(value)) value.forEach(handled);
}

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
