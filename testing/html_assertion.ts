/** Assertions on the text and the elements of rendered HTML. @module */
import { type Html, text } from "@ruitl/runtime";
import { AssertionError } from "@std/assert";
import { clip, excerpt, listing, overview, visible } from "./_display.ts";
import { markupOf } from "./_markup.ts";
import { ParsedHtml } from "./_parsed_html.ts";

/**
 * A chain of assertions about one page or fragment, which is rendered once.
 *
 * ```ts
 * import { html, text } from "@ruitl/runtime";
 * import { HtmlAssertion } from "@ruitl/testing";
 *
 * new HtmlAssertion(html`<p class="note">${"Q&A <b>"}</p>`)
 *   .contains('class="note"')
 *   .contains(text("Q&A"))
 *   .notContains("<b>")
 *   .elementCount("p.note", 1);
 * ```
 */
export class HtmlAssertion {
  #markup: string;
  #parsed?: ParsedHtml;

  /** Takes a component's result, or markup that is already rendered. */
  constructor(actual: Html | string) {
    this.#markup = markupOf(actual);
  }

  /**
   * Asserts that `part` occurs in the markup as it is sent, where `&` is
   * `&amp;`. To look for text as a reader sees it, pass `text("Q&A")`.
   */
  contains(part: Html | string): this {
    const wanted = searchTermOf(part);
    if (this.#searched(wanted).includes(wanted)) return this;
    const problem = `Expected the HTML to contain \`${visible(wanted)}\``;
    const escapedAt = this.#markup.indexOf(text(wanted).render());
    if (escapedAt < 0) fail(`${problem}, but it is`, overview(this.#markup));
    fail(
      `${problem}, but it is there only as escaped text. ` +
        'If that is meant, wrap it in `text(…)` from "@ruitl/runtime"',
      excerpt(this.#markup, escapedAt),
    );
  }

  /** The opposite of {@linkcode HtmlAssertion.contains}. */
  notContains(part: Html | string): this {
    const unwanted = searchTermOf(part);
    const markup = this.#searched(unwanted);
    const index = markup.indexOf(unwanted);
    if (index < 0) return this;
    fail(
      `Expected the HTML not to contain \`${visible(unwanted)}\`, but it does`,
      excerpt(markup, index),
    );
  }

  /** The markup to look for `part` in. The attribute of scoped CSS does not hide a tag. */
  #searched(part: string): string {
    const markup = this.#markup;
    return markup.includes(part)
      ? markup
      : markup.replace(/ data-r-[\da-z]+(?:="")?(?=[ />])/g, "");
  }

  /**
   * Asserts that exactly `count` elements match a CSS selector, in the tree
   * that a browser would show once a stream's placeholders are replaced.
   * `:contains(…)` matches an element's text.
   */
  elementCount(selector: string, count: number): this {
    if (!Number.isInteger(count) || count < 0) {
      throw new TypeError(
        `Expected a count of 0 or more after the selector, but got ${
          typeof count === "number" ? count : typeof count
        }`,
      );
    }
    const parsed = this.#parsed ??= new ParsedHtml(this.#markup);
    const found = parsed.select(selector);
    if (found.length === count) return this;
    const elements = count === 1 ? "1 element" : `${count} elements`;
    const problem = `Expected ${elements} to match \`${selector}\`, but found`;
    if (found.length === 0) {
      fail(`${problem} none in the parsed HTML`, overview(parsed.markup()));
    }
    fail(
      `${problem} ${found.length}`,
      listing(found.map((element) => clip(visible(parsed.markup(element))))),
    );
  }
}

/**
 * Asserts that `part` occurs in the markup as it is sent. It is short for
 * {@linkcode HtmlAssertion.contains}.
 *
 * ```ts
 * import { html } from "@ruitl/runtime";
 * import { assertHtmlContains } from "@ruitl/testing";
 *
 * assertHtmlContains(html`<button>${"Go"}</button>`, ">Go<");
 * ```
 *
 * @param actual A component's result, or markup that is already rendered.
 * @param part The markup to look for, or `text("…")` for escaped text.
 */
export function assertHtmlContains(
  actual: Html | string,
  part: Html | string,
): void {
  new HtmlAssertion(actual).contains(part);
}

function searchTermOf(part: Html | string): string {
  const markup = markupOf(part);
  if (markup !== "") return markup;
  throw new TypeError("Cannot look for an empty string: all HTML contains it");
}

function fail(sentence: string, details: string): never {
  throw new AssertionError(`${sentence}:\n\n${details}\n`);
}
