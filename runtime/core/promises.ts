/**
 * Looks after the promises in a component's props. One that rejected before the
 * render reached it would be an unhandled rejection, and end the process.
 *
 * @module
 */
import { ignore, isHtml, PROPS } from "./values.ts";

/** How many values one search looks at. It goes breadth first, so the deepest are left. */
const MAX_VALUES = 100_000;

const { __lookupGetter__: getterOf } = Object.prototype as unknown as {
  __lookupGetter__(this: object, key: PropertyKey): unknown;
};

/**
 * Gives a handler to each promise in `roots`, at any depth of plain objects,
 * arrays and the props of Html. It calls no getter. Other thenables are left
 * alone: a query builder would take `then` as the order to run.
 *
 * Returns the streams that it met, so that a hang-up can cancel them.
 */
export function handlePromises(roots: unknown[]): ReadableStream[] {
  const streams: ReadableStream[] = [];
  const queue = new Set(roots);
  let budget = MAX_VALUES;
  const add = (value: unknown) => typeof value === "object" && queue.add(value);
  for (const value of queue as Set<Record<PropertyKey, unknown>>) {
    if (typeof value !== "object" || !value) continue;
    const prototype = Object.getPrototypeOf(value);
    const isArray = Array.isArray(value);
    if (isArray || !prototype || prototype === Object.prototype) {
      for (const key of isArray ? value.keys() : Object.keys(value)) {
        if (budget-- <= 0) break;
        if (!getterOf.call(value, key)) add(value[key]);
      }
    } else if (value instanceof Promise) value.catch(ignore);
    else if (value instanceof ReadableStream) streams.push(value);
    else if (isHtml(value)) add(value[PROPS]);
  }
  return streams;
}

/** Gives a handler to a promise, or to those in a plain object or an array. */
export function handled(value: unknown): void {
  handlePromises([value]);
}
