import type { Html } from "@ruitl/runtime";
import { AssertionError } from "@std/assert";
import { describeDifference } from "./_diff.ts";
import { markupOf } from "./_markup.ts";

/**
 * Asserts that `actual` renders to exactly `expected`, white space included.
 * A failure shows a diff.
 *
 * ```ts
 * import { html } from "@ruitl/runtime";
 * import { assertRendersTo } from "@ruitl/testing";
 *
 * assertRendersTo(html`<b>${"1 < 2"}</b>`, "<b>1 &lt; 2</b>");
 * ```
 *
 * @param actual A component's result, or markup that is already rendered.
 * @param expected The markup that it should give.
 */
export function assertRendersTo(
  actual: Html | string,
  expected: Html | string,
): void {
  const [got, wanted] = [markupOf(actual), markupOf(expected)];
  if (got === wanted) return;
  throw new AssertionError(
    "The HTML is not as expected (- actual, + expected):\n\n" +
      `${describeDifference(got, wanted)}\n`,
  );
}
