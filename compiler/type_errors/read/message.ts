/** Reads TypeScript's messages, and puts them in a template's terms. @module */
import { readTypeScript, type TsNode } from "../../typescript/mod.ts";

/** One of TypeScript's messages, taken apart. */
export interface Message {
  /** The main line, and then each nested reason. */
  lines: string[];
  /** The names and types that the main line quotes. */
  quoted: string[];
  /** What TypeScript thinks was meant. */
  guess: string | undefined;
}

/** A type may contain quotes, so only a quote beside a space or punctuation counts. */
const QUOTED = /(?<=^|[\s(])'(.*?)'(?=$|[\s.,:;?)])/g;
/** How TypeScript starts to spell out the type of rest props. */
export const ATTRIBUTES_SIGNATURE: string =
  "[x: `${string}-${string}`]: TextValue";
const GUESS = / Did you mean (?:to write )?'(.*)'\?$/;

export function readMessage(text: string): Message {
  const lines = withoutInternals(text).split("\n").map((line) => line.trim());
  const guess = GUESS.exec(lines[0])?.[1];
  lines[0] = lines[0].replace(GUESS, "");
  return {
    lines,
    quoted: quotedIn(lines[0]),
    guess: guess?.startsWith("$") ? undefined : guess,
  };
}

/** Takes out the paths and the names that only generated code has. */
export function withoutInternals(text: string): string {
  return text
    .replace(/import\(("[^"]*")(?:, \{ with: \{[^}]*\} \})?\)/g, "import($1)")
    .replace(/import\("[^"]*"\)\./g, "")
    .replace(/file:\/\/[^\s"']*\//g, "")
    .replace(/_ruitl(?:\.ts)?(?=["'])/g, ".ruitl")
    .replace(/(?<![\w$])\$[$_]*\.(?=[A-Z])/g, "");
}

/** The names and types that a line quotes, as people write them. */
export function quotedIn(line: string): string[] {
  return [...line.matchAll(QUOTED)].map(([, inner]) => tidy(inner));
}

/** A line in the manner of the compiler's own messages. */
export function reworded(line: string): string {
  return line.replace(QUOTED, (_, inner) => `\`${tidy(inner)}\``)
    .replace(/\.$/, "")
    .replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());
}

function tidy(type: string): string {
  if (type.includes(ATTRIBUTES_SIGNATURE)) return "HtmlAttributes";
  return type.replaceAll("; }", " }")
    .replace(/ \| NoAttribute\b|\bNoAttribute \| /, "");
}

/** The names of a function type's parameters, or nothing for any other type. */
export function parametersOf(type: string): string[] | undefined {
  const piece = readTypeScript(type, 0, "type");
  const ast: { type?: string; parameters?: TsNode[] } | undefined =
    typeof piece === "object" && "ast" in piece ? piece.ast : undefined;
  if (ast?.type !== "TSFunctionType") return;
  return ast.parameters?.map((one, i) =>
    one.type === "Identifier" ? one.name : `value${i + 1}`
  );
}

/** The two types in a line that says that one does not fit the other. */
export function mismatchIn(
  line: string,
): { given: string; wanted: string } | undefined {
  const quoted = quotedIn(line);
  const [given, wanted] = /^Property .* is missing in type/.test(line)
    ? quoted.slice(1)
    : /^(?:Argument of t|T)ype '.*' (?:is not assignable|is missing|has no prop|does not satisfy)/
        .test(line)
    ? quoted
    : [];
  return wanted === undefined ? undefined : { given, wanted };
}

/** The fields that a line says are missing, as many as it names. */
export function missingIn(line: string): string[] {
  const [, one, many] =
    /^Property '(.*?)' is missing|is missing the following .*': (.*?)(?:, and \d+ more\.)?$/
      .exec(line) ?? [];
  return one ? [one] : many?.split(", ") ?? [];
}

/** The members of a union, or the type alone. */
export function membersOf(type: string): string[] {
  const members = [""];
  let depth = 0;
  for (const [token] of type.matchAll(/"(?:\\.|[^"\\])*"| \| |=>|[^]/g)) {
    // TypeScript puts a function in parentheses when it is one of a union.
    if (token === "=>" && depth === 0) return [type];
    if (/^[<{[(]$/.test(token)) depth++;
    else if (/^[>}\])]$/.test(token)) depth--;
    if (token === " | " && depth === 0) members.push("");
    else members[members.length - 1] += token;
  }
  return members;
}

export function isAbsent(type: string): boolean {
  return type === "null" || type === "undefined";
}

/** A type without its `null` and `undefined`, unless it has nothing else. */
export function whenPresent(type: string): string {
  const members = membersOf(type).filter((one) => !isAbsent(one));
  // An attribute such as `aria-busy`. TypeScript lists these in no fixed order.
  const spelt = ["true", '"true"', '"false"'];
  if (!spelt.every((one) => members.includes(one))) {
    return members.join(" | ") || type;
  }
  const others = members.filter((one) =>
    !spelt.includes(one) && one !== "false"
  );
  return ["boolean", '"false"', '"true"', ...others].join(" | ");
}

/** Such as "`a`, `b` or `c`". */
export function listOf(items: readonly string[], last: "and" | "or"): string {
  const shown = items.slice(0, 8).map((item) => `\`${item}\``);
  if (items.length > 8) shown.push(`${items.length - 8} more`);
  const end = shown.pop();
  return shown.length > 0 ? `${shown.join(", ")} ${last} ${end}` : end ?? "";
}
