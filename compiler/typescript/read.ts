/** Reads one piece of TypeScript from the middle of a template. @module */
import { tsPlugin } from "@sveltejs/acorn-typescript";
import { type Options, Parser, tokTypes } from "acorn";
import { CommentEnds, type Span } from "../source/mod.ts";
import { readSimpleExpression, readSimpleName } from "./simple.ts";
import type { TsNode } from "./nodes.ts";

/** What to read. */
export type Goal =
  | "expression"
  | "type"
  | "pattern"
  | "parameter"
  | "declaration";

/** The longest piece that starts at the offset, and the comments in it. */
export interface Piece {
  ast: TsNode;
  end: number;
  comments: Span[];
}

/** Why nothing could be read. It is a `SyntaxError`, which Acorn's backtracking catches. */
export class Failure extends SyntaxError {
  constructor(readonly pos: number, message: string) {
    super(message);
  }
}

/** The methods that acorn offers to plugins, and leaves out of its types. */
interface Internals {
  pos: number;
  input: string;
  start: number;
  end: number;
  type: unknown;
  lastTokEnd: number;
  next(): void;
  parseExprAtom(...context: unknown[]): TsNode;
  inType: boolean;
  /** Our own. */
  readMarkup?: ReadMarkup;
  isLookahead: boolean;
  nextToken(): void;
  parseMaybeAssign(): TsNode;
  parseMaybeDefault(start: number, place: undefined, left: TsNode): TsNode;
  parseBindingAtom(): TsNode;
  parseStatement(context: null, topLevel: boolean, exports: object): TsNode;
  tsParseType(): TsNode;
  /** These two are ours, for `skipBlockComment`. */
  commentEnds: CommentEnds;
  onBlockComment(span: Span): void;
}

type InternalsClass = new (
  options: Options,
  input: string,
  at: number,
) => Internals;

/** An Acorn plugin that keeps parsing time linear in the file's size. */
function bounded(Base: typeof Parser): typeof Parser {
  class Bounded extends (Base as unknown as InternalsClass) {
    #tokens = 0;
    #start = this.pos;
    #furthest = this.pos;

    // Acorn's `raise` counts all the lines before each error, even while backtracking.
    // The plugin sometimes passes a line and a column in place of an offset.
    raise(pos: number | object, message: string): never {
      throw new Failure(typeof pos === "number" ? pos : this.start, message);
    }

    raiseRecoverable(pos: number | object, message: string): never {
      throw new Failure(typeof pos === "number" ? pos : this.start, message);
    }

    // TypeScript's grammar needs backtracking, which can be exponential.
    override nextToken(): void {
      this.#furthest = Math.max(this.#furthest, this.pos);
      if (++this.#tokens > 2000 + 20 * (this.#furthest - this.#start)) {
        throw new RangeError("too much backtracking");
      }
      super.nextToken();
    }
  }
  return Bounded as unknown as typeof Parser;
}

/** Reads the `ruitl { … }` that starts at an offset. */
export type ReadMarkup = (at: number) => TsNode;

/** The start of a `ruitl { … }` value. */
const MARKUP_VALUE = /ruitl[ \t]*\{/y;

/** Lets `ruitl { … }` stand wherever an operand may. */
function withMarkup(Base: typeof Parser): typeof Parser {
  class WithMarkup extends (Base as unknown as InternalsClass) {
    override parseExprAtom(...context: unknown[]): TsNode {
      MARKUP_VALUE.lastIndex = this.start;
      if (
        !this.readMarkup || this.type !== tokTypes.name ||
        !MARKUP_VALUE.test(this.input)
      ) {
        return super.parseExprAtom(...context);
      }
      const node = this.readMarkup(this.start);
      if (node.end > this.input.length) {
        throw new Failure(this.start, "Unexpected token");
      }
      // The whole value passes for one name.
      this.pos = this.end = node.end;
      this.next();
      // The plugin adds fields to an operand, and may read it again.
      return { ...node };
    }
  }
  return WithMarkup as unknown as typeof Parser;
}

/** The plugin searches the text afresh for each comment, and counts its lines. */
function quickComments(Base: typeof Parser): typeof Parser {
  class QuickComments extends (Base as unknown as InternalsClass) {
    skipBlockComment(): void {
      const start = this.pos;
      const end = this.commentEnds.after(start) ?? Infinity;
      if (end > this.input.length) {
        throw new Failure(start, "Unterminated comment");
      }
      this.pos = end;
      if (!this.isLookahead) this.onBlockComment({ start, end });
    }
  }
  return QuickComments as unknown as typeof Parser;
}

let TypeScriptParser: InternalsClass | undefined;

/**
 * Reads one expression, type, pattern or declaration, starting at offset `at`.
 *
 * @internal
 */
export function readTypeScript(
  text: string,
  at: number,
  goal: Goal,
  readMarkup?: ReadMarkup,
  commentEnds: CommentEnds = new CommentEnds(text),
): Piece | Failure | "too deep" {
  MARKUP_VALUE.lastIndex = at;
  const simple = readMarkup && MARKUP_VALUE.test(text)
    ? undefined
    : goal === "expression"
    ? readSimpleExpression(text, at)
    : goal === "pattern" || goal === "parameter"
    ? readSimpleName(text, at)
    : undefined;
  const hasDefault = goal === "parameter" && simple &&
    /^\s*=/.test(text.slice(simple.end, simple.end + 80));
  if (simple && !hasDefault) {
    return { ast: simple, end: simple.end, comments: [] };
  }

  TypeScriptParser ??= Parser.extend(
    bounded,
    tsPlugin(),
    withMarkup,
    quickComments,
  ) as unknown as InternalsClass;
  const seen = new Map<number, Span>();
  const parser = new TypeScriptParser(
    {
      ecmaVersion: "latest",
      sourceType: "module",
      locations: true,
      // Lines are never used, and this saves counting those before `at`.
      startLocation: { line: 1, column: 0 },
      preserveParens: true,
      onComment: (_block, _text, start, end) => seen.set(start, { start, end }),
    },
    text,
    at,
  );
  parser.readMarkup = readMarkup;
  parser.commentEnds = commentEnds;
  parser.onBlockComment = (span) => seen.set(span.start, span);
  try {
    const ast = readGoal(parser, goal);
    const end = parser.lastTokEnd;
    const comments = [...seen.values()].filter((span) => span.start < end);
    return { ast, end, comments };
  } catch (error) {
    if (error instanceof Failure) return error;
    if (error instanceof RangeError) return "too deep";
    // The plugin trips over some malformed input instead of reporting it.
    return new Failure(parser.pos, "Unexpected token");
  }
}

function readGoal(parser: Internals, goal: Goal): TsNode {
  parser.inType = goal === "type";
  parser.nextToken();
  switch (goal) {
    case "expression":
      return parser.parseMaybeAssign();
    case "type":
      return parser.tsParseType();
    case "pattern":
      return parser.parseBindingAtom();
    case "parameter":
      return parser.parseMaybeDefault(
        parser.start,
        undefined,
        parser.parseBindingAtom(),
      );
    case "declaration":
      return parser.parseStatement(null, true, Object.create(null));
  }
}

/** The tree of a text that is one whole expression. */
export function expressionOf(source: string): TsNode | undefined {
  const piece = readTypeScript(source, 0, "expression");
  const isWhole = piece !== "too deep" && !(piece instanceof Failure) &&
    piece.end === source.trimEnd().length;
  return isWhole ? piece.ast : undefined;
}
