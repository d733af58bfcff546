/**
 * Assertions for RUITL components. They are synchronous, and throw the
 * `AssertionError` of `@std/assert`, so they work in any test runner.
 *
 * ```ts
 * import { html } from "@ruitl/runtime";
 * import { assertRendersTo, HtmlAssertion } from "@ruitl/testing";
 *
 * const list = html`<ul><li>${"Tea"}</li></ul>`;
 *
 * assertRendersTo(list, "<ul><li>Tea</li></ul>");
 * new HtmlAssertion(list).contains("Tea").elementCount("ul > li", 1);
 * ```
 *
 * @module
 */
export { assertHtmlContains, HtmlAssertion } from "./html_assertion.ts";
export { assertRendersTo } from "./renders_to.ts";
export { ComponentTestHarness } from "./harness.ts";
