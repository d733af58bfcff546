/** Starts Chromium for a test. @module */
// Not in deno.json, since a first command in a clone downloads all that is listed there.
import { type Browser, chromium, type Page } from "npm:playwright-core@1.66.1";
import { programPath } from "./programs.ts";
import { DEADLINE_MS } from "./wait.ts";

export type { Browser, Page };

/**
 * Starts a headless Chromium, in a test declared with `testWith("chromium", …)`.
 * Hold it with `await using`, which closes it.
 */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: programPath("chromium"),
    timeout: DEADLINE_MS,
    // Tests talk to loopback only, and the browser should not call home.
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}
