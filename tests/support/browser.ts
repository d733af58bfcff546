/**
 * Gives tests a browser. The tests of one file share its process, and each gets
 * contexts of its own, so no cookie or cache passes between them.
 *
 * @module
 */
// Not in deno.json, since a first command in a clone downloads all that is listed there.
// From 1.65, Playwright sends a command that Firefox ESR 153 does not have.
import * as playwright from "npm:playwright-core@1.64.1";
import { programPath } from "./programs.ts";
import { DEADLINE_MS } from "./wait.ts";

export type Page = playwright.Page;

/** The browsers that tests run in. */
export const ENGINES = ["chromium", "firefox"] as const;

/** One of {@linkcode ENGINES}. */
export type Engine = typeof ENGINES[number];

/** One test's use of a browser. Disposing of it closes that test's pages. */
export interface Browser extends AsyncDisposable {
  newContext: playwright.Browser["newContext"];
  newPage: playwright.Browser["newPage"];
}

/** Chromium reads only the last such flag, so this repeats what Playwright's turns off. */
const DISABLED_FEATURES = [
  "HttpsUpgrades",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  // Each of these starts one more process for every context.
  "SpareRendererForSitePerProcess",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxPopup",
];

/** Starts a headless browser that the caller must close. Tests use `openBrowser`. */
export function launchBrowser(
  engine: Engine = "chromium",
): Promise<playwright.Browser> {
  const options = { executablePath: programPath(engine), timeout: DEADLINE_MS };
  if (engine === "firefox") {
    // This channel is the ordinary Firefox, not Playwright's own build of it.
    return playwright.firefox.launch({ ...options, channel: "moz-firefox" });
  }
  return playwright.chromium.launch({
    ...options,
    // Users have this cache, and it decides what they see after Back.
    ignoreDefaultArgs: ["--disable-back-forward-cache"],
    // Tests talk to loopback only, and the browser should not call home.
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      `--disable-features=${DISABLED_FEATURES}`,
    ],
  });
}

const running = new Map<Engine, Promise<playwright.Browser>>();

Deno.test.afterAll(async () => {
  for (const browser of running.values()) await (await browser).close();
});

/**
 * A browser for a test that is declared with `testWith(engine, …)`. Hold it with
 * `await using`.
 */
export async function openBrowser(
  engine: Engine = "chromium",
): Promise<Browser> {
  if (!running.has(engine)) running.set(engine, launchBrowser(engine));
  const browser = await running.get(engine)!;
  const contexts = new AsyncDisposableStack();
  const newContext: Browser["newContext"] = async (options) => {
    const context = contexts.use(await browser.newContext(options));
    context.setDefaultTimeout(DEADLINE_MS);
    return context;
  };
  return {
    newContext,
    newPage: async (options) => (await newContext(options)).newPage(),
    [Symbol.asyncDispose]: () => contexts.disposeAsync(),
  };
}
