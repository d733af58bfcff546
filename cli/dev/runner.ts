/** What the two ways to serve pages share: the user's app, and a static site. @module */
import type { Config } from "../project/mod.ts";
import {
  formatDiagnostics,
  isError,
  type ProjectDiagnostic,
} from "../report/mod.ts";
import type { Update } from "../compile/mod.ts";
import type { Overlay } from "./browsers.ts";

/** Where `dev` says what happens. */
export interface Reporter {
  update(update: Update): void;
  diagnostics(diagnostics: readonly ProjectDiagnostic[]): void;
  info(text: string): void;
  progress?(label: string, done: number, total: number): void;
  /** What the app prints. */
  output(channel: "stdout" | "stderr", bytes: Uint8Array): void;
}

/** What a runner is made with. */
export interface RunnerContext {
  config: Config;
  reporter: Reporter;
  /** The client script, unless browsers are to be left alone. */
  scriptUrl?: string;
}

/** What a runner tells the session. */
export interface RunEvents {
  /** The new content is being served. */
  ready(): void;
  failed(overlay: Overlay): void;
  /** A template threw while the app, which still runs, answered a request. */
  renderFailed(overlay: Overlay): void;
  /** The end of what the app has written to standard error. */
  output(text: string): void;
}

/** What serves the pages: the user's app, or the built site. */
export interface Runner {
  /** More files and folders whose changes call for another run. */
  readonly inputs: readonly string[];
  /** Whether a change in `static_dir` does too. */
  readonly copiesStatic: boolean;
  /** Serves the current code. A run ends before the next one starts. */
  run(signal: AbortSignal, events: RunEvents): Promise<void>;
  /** Takes the place of a first run while the templates have errors. */
  wait?(signal: AbortSignal): void | Promise<void>;
  close?(): Promise<void>;
}

/** More frames than this would only bury the first. */
const MAX_OVERLAY_ERRORS = 20;

/** What the overlay shows for these diagnostics, if any is an error. */
export function overlayOf(
  title: string,
  diagnostics: readonly ProjectDiagnostic[],
): Overlay | undefined {
  const errors = diagnostics.filter(isError).slice(0, MAX_OVERLAY_ERRORS);
  return errors.length > 0
    ? { title, text: formatDiagnostics(errors) }
    : undefined;
}

/** A page for when there is nothing to serve, which shows the overlay. */
export function waitingPage(scriptUrl: string | undefined): Response {
  const page = "<!DOCTYPE html><title>Waiting</title>" +
    "<p>There is nothing to show yet. The terminal says why.</p>";
  return pageResponse(page, 503, scriptUrl);
}

/** A page with the client added. Browsers take a script even after `</html>`. */
export function pageResponse(
  page: string,
  status: number,
  scriptUrl: string | undefined,
): Response {
  const script = scriptUrl ? `<script src="${scriptUrl}"></script>` : "";
  const headers = {
    "content-type": "text/html; charset=utf-8",
    "cache-control": "no-store",
  };
  return new Response(page + script, { status, headers });
}
