/**
 * `ruitl check`: compiles the templates and checks their types and HTML.
 *
 * @module
 */
import { projectTrees } from "../compile/project_trees.ts";
import { isError, type ProjectDiagnostic } from "../report/diagnostic.ts";
import { updateAll } from "../compile/tree.ts";
import { htmlWarningsOf } from "../type_check/html_warnings.ts";
import { checkTypes } from "../type_check/mod.ts";
import { defineCommand, SRC_DIR_FLAG } from "./_command.ts";
import { count } from "./_output.ts";
import { untilStopped } from "./_signals.ts";
import { reportUpdate, withSafeInterrupt } from "./_update.ts";

/** By custom, the exit code after Ctrl-C. */
const INTERRUPTED = 130;

export const command = defineCommand({
  description:
    "Compiles, checks types with Deno under your deno.json, and warns of HTML that a\n" +
    "browser would misread. Each problem is shown at its place in the template.",
  flags: { "src-dir": SRC_DIR_FLAG },
  examples: ["check", "check --src-dir views", "check --format json"],

  async run({ flags, output, config }) {
    const settings = config();
    const trees = projectTrees(settings, flags["src-dir"]);
    const onProgress = output.progress.bind(output);
    const update = await withSafeInterrupt(() =>
      updateAll(trees, { onProgress })
    );
    const warnings = trees.flatMap(htmlWarningsOf);

    let exitCode: number | undefined;
    // Stopping in good order lets the type check remove its temporary file.
    await untilStopped(async (signal) => {
      const types = await checkTypes(trees, settings, signal);
      if (signal.aborted) return void (exitCode = INTERRUPTED);
      const diagnostics = inOrder([
        ...update.diagnostics,
        ...warnings,
        ...types.diagnostics,
      ]);
      reportUpdate(output, { ...update, diagnostics });
      output.data({ unchecked: types.skipped });
      output.info(summaryOf(update.templates, diagnostics, types.skipped));
    });
    return exitCode;
  },
});

/** File by file, and from top to bottom. What has no place comes last. */
function inOrder(
  diagnostics: readonly ProjectDiagnostic[],
): ProjectDiagnostic[] {
  const placed = diagnostics.filter((diagnostic) => "source" in diagnostic)
    .sort((
      a,
      b,
    ) =>
      a.path === b.path ? a.span.start - b.span.start : a.path < b.path ? -1 : 1
    );
  return [
    ...placed,
    ...diagnostics.filter((diagnostic) => !("source" in diagnostic)),
  ];
}

function summaryOf(
  templates: number,
  diagnostics: readonly ProjectDiagnostic[],
  skipped: number,
): string {
  const errors = diagnostics.filter(isError).length;
  const warnings = diagnostics.length - errors;
  const found =
    [errors && count(errors, "error"), warnings && count(warnings, "warning")]
      .filter(Boolean).join(", ") || "no problems";
  const rest = skipped > 0
    ? "; some types go unchecked until every template compiles"
    : "";
  return `${count(templates, "template")}: ${found}${rest}`;
}
