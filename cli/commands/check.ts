/**
 * `ruitl check`: compiles the templates and checks their types and HTML.
 *
 * @module
 */
import { mergeTypeErrors } from "@ruitl/compiler/check";
import { projectTrees, updateAll } from "../compile/mod.ts";
import { displayPath, isError, type ProjectDiagnostic } from "../report/mod.ts";
import {
  checkTypes,
  fragmentWarningsOf,
  htmlWarningsOf,
} from "../type_check/mod.ts";
import { defineCommand, SRC_DIR_FLAG } from "./_command.ts";
import { Fixer, isFixable } from "./_fix.ts";
import { count, type Output } from "./_output.ts";
import { untilStopped } from "./_signals.ts";
import { reportUpdate, withSafeInterrupt } from "./_update.ts";

/** By custom, the exit code after Ctrl-C. */
const INTERRUPTED = 130;

export const command = defineCommand({
  description:
    "Compiles, checks types with Deno under your deno.json, and warns of HTML that a\n" +
    "browser would misread. Each problem is shown at its place in the template.",
  flags: {
    "src-dir": SRC_DIR_FLAG,
    fix: { help: "Rewrite the templates where a fix is certain" },
  },
  examples: [
    "check",
    "check --fix",
    "check --src-dir views",
    "check --format json",
  ],

  async run({ flags, output, config }) {
    const settings = config();
    const trees = projectTrees(settings, flags["src-dir"]);
    const onProgress = output.progress.bind(output);
    const fixer = flags.fix ? new Fixer() : undefined;

    // A fix may reveal another slip, so each is followed by a new check.
    while (true) {
      const update = await withSafeInterrupt(() =>
        updateAll(trees, { onProgress })
      );
      const found = [...update.diagnostics, ...htmlWarningsOf(trees)];
      if (fixer?.apply(found)) continue;

      let types: Awaited<ReturnType<typeof checkTypes>> | undefined;
      // Stopping in good order lets the type check remove its temporary file.
      await untilStopped(async (signal) => {
        const result = await checkTypes(trees, settings, signal);
        if (!signal.aborted) types = result;
      });
      if (!types) return INTERRUPTED;
      if (fixer?.apply(types.diagnostics)) continue;

      const failures = [...fixer?.failures.values() ?? []].flat();
      const diagnostics = inOrder([
        ...mergeTypeErrors(found, types.diagnostics, ({ path }) => path),
        ...fragmentWarningsOf(trees, settings),
        ...failures,
      ]);
      reportUpdate(output, { ...update, diagnostics });
      reportFixes(output, fixer, diagnostics);
      output.data({ unchecked: types.skipped });
      output.info(summaryOf(update.templates, diagnostics, types.skipped));
      return;
    }
  },
});

/** Says what `--fix` did, or else what it would do. */
function reportFixes(
  output: Output,
  fixer: Fixer | undefined,
  diagnostics: readonly ProjectDiagnostic[],
): void {
  if (!fixer) {
    const fixable = diagnostics.filter(isFixable).length;
    if (fixable > 0) {
      output.info(`\`ruitl check --fix\` can fix ${count(fixable, "problem")}`);
    }
    return;
  }
  output.data({
    fixed: [...fixer.fixed.keys()].map((path) => displayPath(path)),
  });
  for (const [path, fixes] of fixer.fixed) {
    output.info(`Fixed ${count(fixes, "problem")} in ${displayPath(path)}`);
  }
}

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
