/**
 * Decides what the formatter leaves as it was written: whatever follows a
 * `// ruitl-fmt-ignore` comment, and markup that has no safe layout.
 *
 * @module
 */
import { type Span, textOf } from "../source/mod.ts";
import { isBlank, type Node, type Template, walk } from "../syntax/mod.ts";

/** Deno's own spelling is accepted too, since its users will type it. */
const IGNORE_NEXT = /^(?:\{\s*)?\/[/*]\s*(?:ruitl|deno)-fmt-ignore(?![\w-])/;
const IGNORE_FILE = /^\/[/*]\s*(?:ruitl|deno)-fmt-ignore-file(?![\w-])/;

/** The nodes and declarations that {@linkcode keepAround} has chosen. */
const kept = new WeakSet<Span>();

/** Whether a comment before the first declaration turns formatting off. */
export function ignoresFile(
  { text, comments, declarations }: Template,
): boolean {
  const top = declarations.at(0)?.start ?? text.length;
  return comments.some((comment) =>
    comment.start < top && IGNORE_FILE.test(textOf(text, comment))
  );
}

/** Whether a comment asks the formatter to leave the next thing alone. */
export function ignoresNext(comment: string): boolean {
  return IGNORE_NEXT.test(comment);
}

/** Whether a node or a declaration was found to have no safe layout. */
export function isKept(node: Span): boolean {
  return kept.has(node);
}

/**
 * Leaves a little more as it was written, around a place whose meaning changed.
 * The cause is prose such as `for`, whose line came to end in a `{`. So the
 * markup that follows is tried first, and then each node that encloses it.
 * Returns false when there is nothing left to try.
 */
export function keepAround(template: Template, offset: number): boolean {
  const encloses = ({ start, end }: Span) => start <= offset && offset < end;
  const declaration = template.declarations.find(encloses);
  if (!declaration) return false;
  const parents: Span[] = [declaration];
  let next: Node | undefined;
  walk([declaration], (node) => {
    if (node.kind === "text" || isBlank(node)) return;
    if (encloses(node)) parents.unshift(node);
    else if (node.start > offset && node.end <= parents[0].end) next ??= node;
  });
  const choice = [next, ...parents].find((span) => span && !kept.has(span));
  if (choice) kept.add(choice);
  return choice !== undefined;
}
