/**
 * Rewrites templates that were written for Rust RUITL.
 *
 * This entry exists only for `@ruitl/cli` of the same version, and any release
 * may change it. Users run `ruitl migrate`.
 *
 * @module
 */
import { type Template, walk } from "../syntax/mod.ts";
import type { Diagnostic } from "../diagnostics/mod.ts";
import { parse } from "../parse/mod.ts";
import { applyEdits, type Edit, type Span } from "../source/mod.ts";
import { migrateDeclarations } from "./declarations.ts";
import { migrateBodies } from "./markup.ts";
import { Migrator } from "./migrator.ts";
import { rust } from "./rust/mod.ts";
import { inspectFile, MIGRATED_COMMENT } from "./language.ts";

/** What {@linkcode migrate} makes of a template. */
export interface Migration {
  /** The new source. */
  text: string;
  /** How many places were rewritten. */
  changes: number;
  /** Whether it was not tried, because the markup has errors. */
  skipped: boolean;
  /**
   * Errors for what is left to rewrite by hand, and warnings for what to
   * review. Their spans are in the new source.
   */
  diagnostics: Diagnostic[];
  /** The same diagnostics, with their spans in the old source. */
  diagnosticsBefore: Diagnostic[];
}

/** Syntax errors that leave the rest of the tree sound. */
const LOCAL = /^(?:rust-.*|bad-(?:typescript|pattern|block-head)|lifetime)$/;

/**
 * Rewrites a template's Rust as TypeScript, and touches nothing else. A
 * template whose markup does not parse is given back as it is, with its errors.
 *
 * @example
 * ```ts
 * import { parse } from "@ruitl/compiler";
 * import { migrate } from "@ruitl/compiler/migrate";
 * import { assertEquals } from "@std/assert";
 *
 * const { text } = migrate(parse("ruitl Tags(tags: Vec<String>) { {tags.len()} }"));
 * assertEquals(text, "ruitl Tags(tags: Vec<String>) { {tags.length} }");
 * ```
 */
export function migrate(parsed: Template): Migration {
  const template = parsed.missingPlugins.includes("rust")
    ? parse(parsed.text, { ...parsed.plugins, rust })
    : parsed;
  const errors = template.diagnostics.filter((it) => it.severity === "error");
  // Half a migration would hide from the next run that the rest is Rust.
  const blocking = errors.filter(({ code }) => !LOCAL.test(code))
    .concat(lostClauses(template));
  if (blocking.length > 0) {
    return { ...finish(template.text, [], blocking), skipped: true };
  }

  const { edits, diagnostics } = rewriteFile(template);
  const handled = [
    ...edits,
    ...diagnostics.filter((it) => it.severity === "error"),
  ];
  const left = outside(errors, handled.map(({ span }) => span));
  if (edits.length > 0 && wouldChangeAgain(template, edits)) {
    edits.unshift({
      span: { start: 0, end: 0 },
      text: `${MIGRATED_COMMENT}\n`,
    });
  }
  return finish(template.text, edits, [...diagnostics, ...left]);
}

function rewriteFile(template: Template): Migrator {
  const migrator = new Migrator(template.text, inspectFile(template));
  migrateDeclarations(template, migrator);
  migrateBodies(template, migrator);
  return migrator;
}

/**
 * Whether a second run would translate the result again. Rust's type names stay
 * valid, so nothing may show that `n / v[0]` is now TypeScript's division.
 */
function wouldChangeAgain({ text, plugins }: Template, edits: Edit[]): boolean {
  return rewriteFile(parse(applyEdits(text, edits), plugins)).edits.length > 0;
}

/** The errors in heads whose `else` the parser had to leave out of the tree. */
function lostClauses({ declarations, diagnostics }: Template): Diagnostic[] {
  const starts = new Set<number>();
  walk(declarations, (node) => {
    if (node.kind === "broken-block" && node.end > node.body.end) {
      starts.add(node.start);
    }
  });
  return diagnostics.filter(({ code, span }) =>
    code === "bad-block-head" && starts.has(span.start)
  );
}

function byPosition(a: { span: Span }, b: { span: Span }): number {
  return a.span.start - b.span.start;
}

/** The diagnostics, which are in order, that start in none of the spans. */
function outside(diagnostics: Diagnostic[], spans: Span[]): Diagnostic[] {
  spans.sort((a, b) => a.start - b.start);
  let next = 0;
  return diagnostics.filter(({ span: { start } }) => {
    while (next < spans.length && spans[next].end < start) next++;
    return next === spans.length || spans[next].start > start;
  });
}

function finish(text: string, edits: Edit[], found: Diagnostic[]): Migration {
  const diagnosticsBefore = found.toSorted(byPosition);
  return {
    text: applyEdits(text, edits),
    changes: edits.length,
    skipped: false,
    diagnostics: relocate(diagnosticsBefore, edits.toSorted(byPosition)),
    diagnosticsBefore,
  };
}

/** Moves spans past the edits. One inside an edit covers all its new text. */
function relocate(diagnostics: Diagnostic[], edits: Edit[]): Diagnostic[] {
  const growth = ({ span, text }: Edit) => text.length - span.end + span.start;
  let next = 0;
  let shift = 0;
  return diagnostics.map((diagnostic) => {
    const { start, end } = diagnostic.span;
    while (next < edits.length && edits[next].span.end <= start) {
      shift += growth(edits[next++]);
    }
    const edit = edits.at(next);
    const span = edit && edit.span.start < end
      ? {
        start: Math.min(start, edit.span.start) + shift,
        end: Math.max(end, edit.span.end) + shift + growth(edit),
      }
      : { start: start + shift, end: end + shift };
    if (span.start === start && span.end === end) return diagnostic;
    return { ...diagnostic, span, labels: undefined, fixes: undefined };
  });
}
