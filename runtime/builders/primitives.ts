/** The smallest ways to make Html by hand. @module */
import { Html } from "../page/mod.ts";
import { checkRaw } from "../output/mod.ts";
import type { Renderable } from "../core/mod.ts";

const infoFor = (value: unknown) => ({
  size: typeof value === "string" ? value.length : 64,
});

/**
 * Prints `value` as `{value}` does in a template, so a string is escaped.
 *
 * @example
 * ```ts
 * import { text } from "@ruitl/runtime";
 *
 * text("1 < 2").render(); // 1 &lt; 2
 * ```
 */
export function text(value: Renderable): Html {
  return new Html(infoFor(value), (w) => w.text(value), value);
}

/**
 * Takes a string as HTML, with no escaping. Never pass it text that a user
 * wrote.
 *
 * @example
 * ```ts
 * import { raw } from "@ruitl/runtime";
 *
 * raw("<hr>").render(); // <hr>
 * ```
 */
export function raw(html: string | Html | null | undefined): Html {
  checkRaw(html);
  return new Html(infoFor(html), (w) => w.raw(html));
}

/**
 * Prints its arguments one after another, with no element around them.
 *
 * @example
 * ```ts
 * import { fragment, raw } from "@ruitl/runtime";
 *
 * fragment("a", raw("<br>"), [1, 2]).render(); // a<br>12
 * ```
 */
export function fragment(...children: Renderable[]): Html {
  return text(children);
}

/** Html that prints nothing. */
export function empty(): Html {
  return text("");
}
