/** Maps a range of generated code back to the source that it came from. @module */
import type { Mapping, Role } from "../../codegen/mod.ts";
import { contains, type Span } from "../../source/mod.ts";

/** Where in the template an error belongs. */
export interface Origin {
  span: Span;
  /** Whether the range holds any of the user's own code or names. */
  written: boolean;
  /** The constructs whose generated code is exactly this range. */
  is: Role[];
  /** The nearest construct that holds the range. */
  within: Role | undefined;
}

/**
 * Gives nothing for code that belongs to no part of the template.
 *
 * @param mappings Those whose generated code touches the range.
 */
export function originOf(
  range: Span,
  code: string,
  mappings: readonly Mapping[],
): Origin | undefined {
  const around = mappings.filter(({ generated }) => contains(generated, range))
    .sort((a, b) => sizeOf(a.generated) - sizeOf(b.generated));
  const bare = withoutParentheses(range, code);
  const wholes = around.filter(({ role, generated }) => {
    const { start, end } = withoutParentheses(generated, code);
    return role !== "copy" && start === bare.start && end === bare.end;
  });
  const pieces = mappings.flatMap((mapping) => pieceOf(mapping, range) ?? []);
  const within = around.find(({ role }) => role !== "copy" && role !== "name");
  const span = wholes.at(0)?.source ?? joined(pieces) ?? around.at(0)?.source;
  return span && {
    span,
    written: pieces.length > 0,
    is: wholes.flatMap(({ role }) => role === "copy" ? [] : role),
    within: within?.role as Role | undefined,
  };
}

export function isSameSpan(a: Span, b: Span): boolean {
  return a.start === b.start && a.end === b.end;
}

function sizeOf({ start, end }: Span): number {
  return end - start;
}

/** TypeScript looks through parentheses for some errors and not for others. */
function withoutParentheses({ start, end }: Span, code: string): Span {
  while (start < end && code[start] === "(") start++;
  while (start < end && code[end - 1] === ")") end--;
  return { start, end };
}

/** The source of the part of a mapping that lies in `range`, if the user wrote it. */
function pieceOf(
  { role, source, generated }: Mapping,
  range: Span,
): Span | undefined {
  const start = Math.max(range.start, generated.start);
  const end = Math.min(range.end, generated.end);
  if (start >= end) return;
  if (role === "name") return source;
  const by = source.start - generated.start;
  return role === "copy" ? { start: start + by, end: end + by } : undefined;
}

function joined(spans: readonly Span[]): Span | undefined {
  return spans.length === 0 ? undefined : spans.reduce((a, b) => ({
    start: Math.min(a.start, b.start),
    end: Math.max(a.end, b.end),
  }));
}
