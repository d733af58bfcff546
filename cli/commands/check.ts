import { templateDirs } from "../project/discover.ts";
import { isError, type ProjectDiagnostic } from "../report/diagnostic.ts";
import { TemplateTree, updateAll } from "../compile/tree.ts";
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
    const trees = templateDirs(settings, flags["src-dir"])
      .map((folder) => new TemplateTree(folder));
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
      const problems = inOrder([
        ...update.problems,
        ...warnings,
        ...types.problems,
      ]);
      reportUpdate(output, { ...update, problems });
      output.data({ unchecked: types.skipped });
      output.info(summaryOf(update.templates, problems, types.skipped));
    });
    return exitCode;
  },
});

/** File by file, and from top to bottom. What has no place comes last. */
function inOrder(problems: readonly ProjectDiagnostic[]): ProjectDiagnostic[] {
  const placed = problems.filter((problem) => "source" in problem).sort((
    a,
    b,
  ) =>
    a.path === b.path ? a.span.start - b.span.start : a.path < b.path ? -1 : 1
  );
  return [...placed, ...problems.filter((problem) => !("source" in problem))];
}

function summaryOf(
  templates: number,
  problems: readonly ProjectDiagnostic[],
  skipped: number,
): string {
  const errors = problems.filter(isError).length;
  const warnings = problems.length - errors;
  const found =
    [errors && count(errors, "error"), warnings && count(warnings, "warning")]
      .filter(Boolean).join(", ") || "no problems";
  const rest = skipped > 0
    ? "; some types go unchecked until every template compiles"
    : "";
  return `${count(templates, "template")}: ${found}${rest}`;
}
