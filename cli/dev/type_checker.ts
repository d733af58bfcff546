/** Checks types in the background, while `dev` goes on serving. @module */
import type { TemplateTree } from "../compile/mod.ts";
import type { Config } from "../project/mod.ts";
import { diagnosticsOf, isError } from "../report/mod.ts";
import { checkTypes } from "../type_check/mod.ts";
import type { Overlay } from "./browsers.ts";
import { overlayOf, type Reporter } from "./runner.ts";
import { aborted, atMost, LatestTask } from "./timing.ts";

/** How long the browser may have the processor to itself, to reload the page. */
const HEAD_START_MS = 300;

/** Runs one type check at a time. A change cancels the one under way. */
export class TypeChecker {
  readonly #task = new LatestTask();
  #hadErrors = false;

  constructor(
    private readonly config: Config,
    private readonly reporter: Reporter,
    private readonly show: (overlay: Overlay | undefined) => void,
  ) {}

  /** Checks trees that have just been compiled without errors. */
  start(trees: readonly TemplateTree[]): void {
    this.#task.start(async (signal) => {
      await atMost(HEAD_START_MS, aborted(signal));
      if (signal.aborted) return;
      const found = await checkTypes(trees, this.config, signal)
        .then(({ diagnostics }) => diagnostics, diagnosticsOf);
      if (signal.aborted) return;
      if (found.length > 0) this.reporter.diagnostics(found);
      else if (this.#hadErrors) this.reporter.info("No type errors");
      this.#hadErrors = found.some(isError);
      // Deno's own failures, as when it is offline, are not the page's fault.
      const inCode = found.filter((it) => "source" in it);
      const overlay = overlayOf("There are type errors", inCode);
      this.show(overlay && { ...overlay, advisory: true });
    });
  }

  /** Drops the check under way and the last result, which a change has outdated. */
  cancel(): void {
    this.#task.start(() => {});
    this.show(undefined);
  }

  /** Resolves once no check is running. */
  stop(): Promise<void> {
    return this.#task.stop();
  }
}
