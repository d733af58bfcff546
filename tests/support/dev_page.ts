/** Waits for what a page shows while a dev server reloads it. @module */
import type { Page } from "./browser.ts";
import { waitFor } from "./wait.ts";

/** An expression for the overlay's shadow root, if there is an overlay. */
export const OVERLAY = 'document.querySelector("ruitl-overlay")?.shadowRoot';

/** Opens a page that remembers, in `refused`, every navigation that failed. */
export async function open(browser: { newPage(): Promise<Page> }, url: string) {
  const page = await browser.newPage();
  const refused: string[] = [];
  page.on("framenavigated", (frame) => {
    if (frame.url().startsWith("chrome-error:")) refused.push(frame.url());
  });
  await page.goto(url);
  return Object.assign(page, { refused });
}

/** Waits, through any reloads, until an expression holds in the page. */
export function until(page: Page, condition: string) {
  return waitFor(condition, () => page.evaluate(condition));
}

/** Waits until the first heading is `text`. */
export function shows(page: Page, text: string) {
  const heading = 'document.querySelector("h1")?.textContent';
  return until(page, `${heading} === ${JSON.stringify(text)}`);
}

/** Waits until the overlay holds `text`. */
export function overlayHas(page: Page, text: string) {
  return until(
    page,
    `${OVERLAY}?.textContent.includes(${JSON.stringify(text)})`,
  );
}

/** Waits until there is no overlay. */
export function isClear(page: Page) {
  return until(page, `!${OVERLAY}`);
}
