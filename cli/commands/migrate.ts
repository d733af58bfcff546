/** `ruitl migrate`: rewrites the Rust in templates as TypeScript. @module */
import { encodeSource, parse } from "@ruitl/compiler";
import { migrate } from "@ruitl/compiler/migrate";
import { findTemplates, templateDirs } from "../project/mod.ts";
import {
  diagnosticsOf,
  displayPath,
  isError,
  locateDiagnostics,
  plainError,
} from "../report/mod.ts";
import { readSource, writeAtomic } from "../fs/mod.ts";
import { defineCommand } from "./_command.ts";
import { count, type Output } from "./_output.ts";

/** What was done to one file, or would be. */
interface Outcome {
  path: string;
  changes: number;
  skipped: boolean;
  left: number;
  reviews: number;
}

export const command = defineCommand({
  description:
    "Rewrites templates made for Rust RUITL, in place, and lists what is left to do\n" +
    "by hand or to review. With no paths, it takes the project's template folders.",
  operands: { usage: "[paths…]" },
  flags: {
    check: { help: "Write nothing, and fail if there is Rust to rewrite" },
  },
  examples: ["migrate", "migrate views/Card.ruitl", "migrate --check"],

  run({ flags, operands, output, config }) {
    const paths = operands.length > 0 ? operands : templateDirs(config());
    const { files, diagnostics } = findTemplates(paths);
    output.report(diagnostics);
    const outcomes = files.flatMap((path, done) => {
      output.progress("Migrating", done, files.length);
      try {
        return migrateFile(path, flags.check ?? false, output);
      } catch (error) {
        output.report(diagnosticsOf(error));
        return [];
      }
    });
    const changed = outcomes.filter(({ changes }) => changes > 0);
    output.data({ changed: changed.map(({ path }) => displayPath(path)) });
    if (outcomes.length > 0 || output.errors === 0) {
      output.info(summaryOf(outcomes, flags.check ?? false));
    }
  },
});

function migrateFile(path: string, check: boolean, output: Output): Outcome {
  const source = readSource(path);
  const migration = migrate(parse(source.text));
  const { text, changes, skipped, diagnostics } = migration;
  const [name, places] = [displayPath(path), count(changes, "place")];
  if (check) {
    const message = `${name} has Rust in ${places}; run \`ruitl migrate\``;
    if (changes > 0) {
      output.report([plainError("not-migrated", message, { path })]);
    }
    output.report(
      locateDiagnostics(path, source.text, migration.diagnosticsBefore),
    );
  } else {
    if (changes > 0) {
      writeAtomic(path, encodeSource(text, source));
      output.info(`Rewrote ${places} in ${name}`);
    }
    output.report(locateDiagnostics(path, text, diagnostics));
  }
  const left = diagnostics.filter(isError).length;
  return { path, changes, skipped, left, reviews: diagnostics.length - left };
}

function summaryOf(outcomes: Outcome[], check: boolean): string {
  const total = (key: "left" | "reviews") =>
    outcomes.reduce((sum, outcome) => sum + outcome[key], 0);
  const changed = outcomes.filter(({ changes }) => changes > 0).length;
  const skipped = outcomes.filter((outcome) => outcome.skipped).length;
  const all = count(outcomes.length, "template");
  const parts = [
    changed + skipped === 0
      ? `Nothing to rewrite in ${all}`
      : `${check ? "Would migrate" : "Migrated"} ${changed} of ${all}`,
    skipped > 0 && `skipped ${skipped} with errors in the markup`,
    total("left") > 0 && `${count(total("left"), "place")} to fix by hand`,
    total("reviews") > 0 && `${count(total("reviews"), "place")} to review`,
  ];
  return parts.filter(Boolean).join("; ");
}
