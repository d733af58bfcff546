/**
 * `ruitl fmt`: formats templates, or shows what formatting would change.
 *
 * @module
 */
import { encodeSource } from "@ruitl/compiler";
import { format } from "@ruitl/compiler/format";
import { green, red } from "@std/fmt/colors";
import { structuredPatch } from "diff";
import { findTemplates, templateDirs } from "../project/mod.ts";
import {
  diagnosticsOf,
  displayPath,
  locateDiagnostics,
  plainError,
  UserError,
} from "../report/mod.ts";
import { readSource, type Source, sourceOf, writeAtomic } from "../fs/mod.ts";
import { defineCommand, UsageError } from "./_command.ts";
import { count, type Output, write } from "./_output.ts";

const STDIN = "<stdin>";

/** Comparing takes quadratic time, so a larger change is not spelled out. */
const MAX_CHANGED_LINES = 2000;

export const command = defineCommand({
  description:
    "Formats templates in place, and never changes the HTML that they render. With\n" +
    "no paths, it takes the project's template folders. `-` is standard input.",
  operands: { usage: "[paths…]" },
  flags: {
    check: { help: "Write nothing; show what would change, and fail if any" },
  },
  examples: [
    "fmt",
    "fmt views/Card.ruitl",
    "fmt --check",
    "fmt - < Card.ruitl",
  ],

  async run({ flags, operands, output, config }) {
    const check = flags.check ?? false;
    if (!operands.includes("-")) {
      const paths = operands.length > 0 ? operands : templateDirs(config());
      return formatFiles(paths, check, output);
    }
    if (operands.length > 1) {
      throw new UsageError("`-` cannot be given together with other paths");
    }
    const bytes = await new Response(Deno.stdin.readable).bytes();
    const source = sourceOf(bytes, STDIN);
    const text = formatted(STDIN, source);
    if (check) {
      if (text !== source.text) showChange(STDIN, source.text, text, output);
    } else if (output.json) output.data({ text });
    else write(Deno.stdout, encodeSource(text, source));
  },
});

function formatFiles(paths: string[], check: boolean, output: Output): void {
  const { files, diagnostics } = findTemplates(paths);
  output.report(diagnostics);
  const changed: string[] = [];
  let read = 0;
  files.forEach((path, done) => {
    output.progress("Formatting", done, files.length);
    try {
      if (formatFile(path, check, output)) changed.push(displayPath(path));
      read++;
    } catch (error) {
      output.report(diagnosticsOf(error));
    }
  });
  output.data({ changed });
  if (read === 0 && output.errors > 0) return;
  const all = count(read, "template");
  const summary = changed.length === 0
    ? `Nothing to change in ${all}`
    : `${check ? "Would format" : "Formatted"} ${changed.length} of ${all}`;
  const skipped = files.length - read;
  output.info(summary + (skipped > 0 ? `; ${skipped} more had errors` : ""));
}

/** Tells whether the file was changed, or would be. */
function formatFile(path: string, check: boolean, output: Output): boolean {
  const source = readSource(path);
  const text = formatted(path, source);
  if (text === source.text) return false;
  if (check) showChange(path, source.text, text, output);
  else {
    writeAtomic(path, encodeSource(text, source));
    output.info(displayPath(path));
  }
  return true;
}

function formatted(path: string, source: Source): string {
  const { text, diagnostics } = format(source.text);
  if (diagnostics.length === 0) return text;
  throw new UserError(locateDiagnostics(path, source.text, diagnostics));
}

function showChange(
  path: string,
  before: string,
  after: string,
  output: Output,
): void {
  const name = displayPath(path);
  const message = `${name} is not formatted; run \`ruitl fmt\``;
  output.report([plainError("not-formatted", message, { path })]);
  const color = output.color && Deno.stdout.isTerminal();
  output.info(diff(name, before, after, color));
}

/** A unified diff, which `patch -p0` accepts. */
function diff(
  name: string,
  before: string,
  after: string,
  color: boolean,
): string {
  const patch = structuredPatch(name, name, before, after, "", "", {
    context: 3,
    maxEditLength: MAX_CHANGED_LINES,
  });
  if (!patch) return `${name}: over ${MAX_CHANGED_LINES} lines would change`;
  const paint = (line: string) =>
    line[0] === "+" ? green(line) : line[0] === "-" ? red(line) : line;
  const hunks = patch.hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...color ? hunk.lines.map(paint) : hunk.lines,
  ]);
  return [`--- ${name}`, `+++ ${name}`, ...hunks].join("\n");
}
