/** Reports a compilation, for the commands that compile. @module */
import { displayPath, isError } from "../report/mod.ts";
import type { Update } from "../compile/mod.ts";
import { count, type Output } from "./_output.ts";
import { untilStopped } from "./_signals.ts";

/** By custom, the exit code after Ctrl-C. */
const INTERRUPTED = 130;

/**
 * Runs work that writes generated files. Ctrl-C ends the process, but only
 * between writes, so that no temporary file is left behind.
 */
export async function withSafeInterrupt<T>(work: () => Promise<T>): Promise<T> {
  let result!: T;
  await untilStopped(async (signal) => {
    signal.onabort = () => Deno.exit(INTERRUPTED);
    const start = performance.now();
    result = await work();
    // A signal that came during a long write is heard only after a pause.
    if (performance.now() - start > 200) await delay(5);
  });
  return result;
}

function delay(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Shows what an update found: its diagnostics, and under `--verbose` its files. */
export function reportUpdate(output: Output, update: Update): void {
  output.report(update.diagnostics);
  const written = update.written.map(displayPath);
  const removed = update.removed.map(displayPath);
  const held = update.held.map(displayPath);
  const unchanged = update.templates - update.parsed;
  if (unchanged > 0) output.detail(`${count(unchanged, "template")} unchanged`);
  if (update.workers) output.detail(`compiled on ${update.workers} threads`);
  for (const path of written) output.detail(`wrote ${path}`);
  for (const path of removed) output.detail(`removed ${path}`);
  for (const path of held) {
    output.detail(`${path} waits for a template that has errors`);
  }
  for (const { name, paths } of update.ambiguous) {
    output.detail(`mod.ts leaves out ${name}: it is in ${paths.join(" and ")}`);
  }
  output.data({ templates: update.templates, written, removed, held });
}

/** One line, such as "12 templates: 2 files written". */
export function summaryOf(update: Update): string {
  const { templates, written, removed, held, diagnostics } = update;
  const errors = diagnostics.filter(isError).length;
  const warnings = diagnostics.length - errors;
  const parts = [
    errors && count(errors, "error"),
    warnings && count(warnings, "warning"),
    written.length && `${count(written.length, "file")} written`,
    removed.length && `${count(removed.length, "file")} removed`,
    held.length && `${held.length} waiting for a template that has errors`,
  ].filter(Boolean);
  if (errors + written.length + removed.length === 0) parts.push("up to date");
  return `${count(templates, "template")}: ${parts.join(", ")}`;
}
