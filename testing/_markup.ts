/** Turns the arguments of assertions into markup. @module */
import { Html } from "@ruitl/runtime";
import { rethrowTraced } from "./_trace.ts";

/**
 * The markup of an argument. Nothing is coerced to a string: `[object Promise]`
 * would pass every `notContains`.
 */
export function markupOf(value: Html | string): string {
  if (typeof value === "string") return value;
  if (!(value instanceof Html)) {
    throw new TypeError(
      `Expected Html or a string, but got ${describe(value)}`,
    );
  }
  try {
    return value.render();
  } catch (error) {
    rethrowTraced(error);
  }
}

function describe(value: unknown): string {
  if (value instanceof Promise) {
    return "a Promise: put `await` before it, as in `await page.renderAsync()`";
  }
  if (value instanceof Response) {
    return "a Response: pass `await response.text()`";
  }
  if (typeof value === "function") {
    return `a function: call it, as in \`${value.name || "Page"}(props)\``;
  }
  if (value === null || value === undefined) return String(value);
  return `a value of type ${value.constructor?.name ?? "Object"}`;
}
