/** Reads the `match` block and its arms. @module */
import type { Arm, Block, Code, Expression, Pattern } from "../syntax/mod.ts";
import { ambiguousArm, badPattern, unclosed } from "../diagnostics/mod.ts";
import { type CodeContext, tryCode } from "./code.ts";
import type { Cursor } from "./cursor.ts";
import { expression, IF } from "./expression.ts";
import { branchOwner, type Frame } from "./frame.ts";
import type { BlockSyntax } from "./keyword.ts";
import { block, BLOCK_OPEN } from "./markup.ts";
import { pattern } from "./pattern.ts";
import { skipBroken } from "./recover.ts";

const RESULT: CodeContext = { goal: "expression", stops: "," };
const END = /\}|<\/|(?<=\n)(?:ruitl|component) |$/y;

/** `match subject { pattern => result … }`. */
export const matchBlock: BlockSyntax<Code> = {
  form: "match value {",
  head: (_, subject) => subject(),
  rest(p, frame, subject, start) {
    const open = p.here;
    const arms: Arm[] = [];
    for (p.token("{"); !p.at(END); p.token(",") || p.skipTrivia()) {
      const found = arm(p, frame);
      if (found) arms.push(found);
    }
    if (p.eat("}")) p.beforeComment = p.pos;
    else p.report(unclosed(open, "`match`", "}"));
    const braces = p.from(open.start);
    return { kind: "match", ...p.from(start), subject, braces, arms };
  },
};

function arm(p: Cursor, frame: Frame): Arm | undefined {
  const start = p.pos;
  const patterns = p.attempt(() => alternatives(p));
  if (!patterns) {
    p.eat(/[^\n]*?(?==>)|[^][^\n}]*/y);
    p.report(
      badPattern(p.from(start), "this is not a pattern followed by `=>`"),
    );
    if (!p.token("=>")) return;
  }
  const found = result(p, frame);
  return { ...p.from(start), patterns: patterns ?? [], result: found };
}

function alternatives(p: Cursor): Pattern[] | undefined {
  const patterns: Pattern[] = [];
  p.token("|");
  do {
    const found = pattern(p);
    if (!found) return;
    patterns.push(found);
  } while (p.token("|"));
  const binder = patterns.find((one) => "binding" in one);
  if (binder && patterns.length > 1) {
    p.report(
      badPattern(binder, "a pattern that binds a name cannot have a `|`"),
    );
  }
  return p.token("=>") ? patterns : undefined;
}

function result(p: Cursor, frame: Frame): Block | Expression {
  if (p.at("{")) {
    const ambiguous = !p.at(BLOCK_OPEN);
    const body = block(p, frame, branchOwner(frame));
    if (!ambiguous) return body;
    p.report(ambiguousArm(body, p.text.slice(body.start + 1, body.end - 1)));
    return { ...body, nodes: [] };
  }
  if (p.at(/<[A-Za-z]|@/y)) {
    p.expected("`{` before markup", "write `pattern => { … }`");
    const start = p.pos;
    p.pos = p.lineEnd();
    return { ...p.from(start), nodes: [] };
  }
  if (p.at(IF)) return expression(p, RESULT);
  // An arm ends with its line, so that `-1` on the next is not a subtraction.
  const end = lineEndPastMarkup(p);
  const openComment = p.text.slice(p.pos, end).search(/\/\*(?!.*\*\/)/);
  return wholeResult(p, end) ??
    (openComment === -1 ? undefined : wholeResult(p, p.pos + openComment)) ??
    wholeResult(p, closingLineEnd(p)) ??
    expression(p, RESULT, skipBroken(p.text, p.pos, RESULT.stops));
}

/** The end of this line, or if `ruitl { … }` runs on, of the line where that ends. */
function lineEndPastMarkup(p: Cursor): number {
  for (let at = p.pos;;) {
    const opener = /(?<=^|[\s(,:?[])ruitl[ \t]*\{/.exec(
      p.text.slice(at, p.lineEnd(at)),
    );
    const markup = opener && p.readMarkup?.(p, at + opener.index);
    if (!markup || markup.diagnostics.length > 0) return p.lineEnd(at);
    at = markup.node.end;
  }
}

function wholeResult(p: Cursor, limit: number): Code | undefined {
  return tryCode(
    p,
    { ...RESULT, follow: /[-,}|"'`\p{L}\p{N}_$]|<\/|$/uy },
    limit,
  );
}

/** The end of the line on which the brackets opened on this one are closed. */
function closingLineEnd(p: Cursor): number {
  return p.lineEnd(skipBroken(p.text, p.pos, "\n"));
}
