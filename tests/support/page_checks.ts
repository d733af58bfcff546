/** Assertions on a page in Chromium. @module */
import { assertEquals } from "@std/assert";
import axe from "npm:axe-core@4.14.1";
import type { Page } from "./browser.ts";
import { waitFor } from "./wait.ts";

/** Fails on anything that axe finds, however minor, with the markup at fault. */
export async function assertAccessible(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${id}: ${html}`)
  );
  assertEquals(found, [], `${page.url()}\n${found.join("\n")}`);
}

/** Fails if the page scrolls sideways. */
export async function assertFitsWidth(page: Page): Promise<void> {
  const width = await page.evaluate("document.documentElement.scrollWidth");
  assertEquals(width, page.viewportSize()!.width, `${page.url()}: ${width}px`);
}

/** Waits until the elements that match `selector` show these texts. */
export async function assertTexts(
  page: Page,
  selector: string,
  expected: string[],
): Promise<void> {
  await waitFor(selector, async () => {
    assertEquals(await page.locator(selector).allInnerTexts(), expected);
    return true;
  });
}

/** The computed value of a CSS property, on the first match of `selector`. */
export function styleOf(
  page: Page,
  selector: string,
  property: string,
): Promise<string> {
  const element = `document.querySelector(${JSON.stringify(selector)})`;
  return page.evaluate(
    `getComputedStyle(${element}).getPropertyValue("${property}")`,
  );
}

/** A list that fills with the page's uncaught errors and policy violations. */
export function collectErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => {
    if (/Content.Security.Policy/.test(message.text())) {
      errors.push(message.text());
    }
  });
  return errors;
}
