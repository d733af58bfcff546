/** TypeScript inside a template, and recovery when it is broken. @module */
import { type Code, type Comment, MAY_BE_RUST } from "../syntax/mod.ts";
import {
  badTypeScript,
  type Diagnostic,
  lifetime,
  markupInExpression,
  tooDeep,
} from "../diagnostics/mod.ts";
import { textOf } from "../source/mod.ts";
import {
  Failure,
  forEachChild,
  type Goal,
  type Piece,
  readTypeScript,
  type TsNode,
} from "../typescript/mod.ts";
import {
  Abandoned,
  type Cursor,
  MAX_DEPTH,
  type ParsedMarkup,
} from "./cursor.ts";
import { skipBroken } from "./recover.ts";

/** What to read, and how it must end. */
export interface CodeContext {
  goal: Goal;
  /** What must come next, after any white space and comments. */
  follow?: RegExp;
  /** How to name that, if it is all that is missing. */
  closer?: string;
  /** The characters at which broken code is taken to end. */
  stops: string;
  /** What to advise for broken code, if it may not be meant as code. */
  help?: string;
}

/** What comes before a tag that stands in an operand's place. */
const JSX = /(?:^|=>|&&|\|\||[?:(,])\s*(?=<[A-Za-z>])/;

/** Reads code if it is sound, or is Rust. Otherwise nothing is consumed. */
export function tryCode(
  p: Cursor,
  context: CodeContext,
  limit?: number,
): Code | undefined {
  const result = read(p, context, limit);
  return result instanceof Failure ? undefined : result;
}

/** Reads code. If it is broken, that is reported and the code is passed. */
export function code(p: Cursor, context: CodeContext, limit?: number): Code {
  const start = p.pos;
  const result = read(p, context, limit);
  if (!(result instanceof Failure)) return result;
  p.pos = limit ?? skipBroken(p.text, start, context.stops);
  const jsx = context.goal === "expression" &&
    JSX.exec(p.text.slice(start, p.pos + 3));
  if (jsx) {
    const at = start + jsx.index + jsx[0].length;
    p.report(markupInExpression({ start: at, end: at + 1 }));
    p.pos = limit ?? skipBroken(p.text, start, context.stops, true);
    return { kind: "code", start, end: p.pos, ast: undefined };
  }
  while (p.pos > start && /\s/.test(p.text[p.pos - 1])) p.pos--;
  const broken: Code = { kind: "code", start, end: p.pos, ast: undefined };
  const sound = context.closer && p.attempt(() => {
    p.pos = start;
    const found = tryCode(p, { ...context, follow: undefined }, broken.end);
    return found?.end === broken.end ? found : undefined;
  });
  if (sound) {
    p.expected(
      `${context.closer} after this ${context.goal}`,
      `add ${context.closer}`,
    );
    return sound;
  }
  p.report(explain(p.text, broken, result, context));
  return broken;
}

function read(
  p: Cursor,
  context: CodeContext,
  limit?: number,
  withMarkup = true,
): Code | Failure {
  const start = p.pos;
  const text = limit === undefined ? p.text : p.text.slice(0, limit);
  const found = new Set<ParsedMarkup>();
  let abandoned: unknown;
  const readMarkup = (at: number) => {
    try {
      const parsed = p.readMarkup!(p, at);
      found.add(parsed);
      return parsed.node;
    } catch (error) {
      // Acorn would take this for a syntax error.
      throw abandoned = error;
    }
  };
  const piece = readTypeScript(
    text,
    start,
    context.goal,
    withMarkup && p.readMarkup ? readMarkup : undefined,
    p.commentEnds,
  );
  if (abandoned instanceof Abandoned) throw abandoned;
  if (
    piece === "too deep" || (!(piece instanceof Failure) && isTooDeep(piece))
  ) {
    throw new Abandoned(tooDeep(p.here));
  }
  const failure = piece instanceof Failure
    ? piece
    : checkFollower(p, piece.end, context) ?? findInvalidSyntax(text, piece);
  if (failure && found.size > 0) {
    // In `if ruitl { … }`, the word is a variable.
    const plain = read(p, context, limit, false);
    return plain instanceof Failure ? failure : plain;
  }
  if (failure) return readRust(p, text, context) ?? failure;
  const { ast, end, comments } = piece as Piece;
  const own = comments.map((span): Comment => ({ kind: "comment", ...span }));
  for (const inner of found) {
    own.push(...inner.comments);
    p.diagnostics.push(...inner.diagnostics);
  }
  p.comments.push(...own.sort((a, b) => a.start - b.start));
  if (MAY_BE_RUST.test(text.slice(start, end))) p.need("rust");
  p.pos = end;
  return { kind: "code", start, end, ast };
}

/** Reads code that is Rust, and reports an error that shows it in TypeScript. */
function readRust(
  p: Cursor,
  text: string,
  context: CodeContext,
): Code | undefined {
  if (context.goal !== "expression") return;
  // Prose that starts with a keyword fails here too, but has no brace to follow.
  const hasBrace = text.slice(p.pos, p.lineEnd()).includes("{");
  const translator = hasBrace ? p.need("rust") : p.plugins.rust;
  const end = translator?.expressionEnd(text, p.pos);
  if (end === undefined || checkFollower(p, end, context)) return;
  const rust: Code = { kind: "code", start: p.pos, end, ast: undefined };
  const diagnostic = translator?.checkExpression(p.text, rust, () => false);
  if (!diagnostic) return;
  p.report(diagnostic);
  p.pos = end;
  return rust;
}

function checkFollower(
  p: Cursor,
  end: number,
  { follow }: CodeContext,
): Failure | undefined {
  return follow && p.ahead(() => {
    p.pos = end;
    p.skipTrivia();
    return p.at(follow) ? undefined : new Failure(p.pos, "Unexpected token");
  });
}

/** Finds what acorn's plugin accepts and TypeScript does not: `f(a: T)`, a lone `<T, U>`. */
function findInvalidSyntax(text: string, { ast }: Piece): Failure | undefined {
  let at: number | undefined;
  const visit = (node: TsNode, field: string) => {
    if (node.type === "TSTypeCastExpression") {
      at ??= text.indexOf(":", node.expression.end);
    } else if (
      node.type === "TSTypeParameterDeclaration" && field !== "typeParameters"
    ) {
      at ??= node.start;
    } else forEachChild(node, visit);
  };
  if (/[:<]/.test(textOf(text, ast))) visit(ast, "");
  return at === undefined ? undefined : new Failure(at, "Unexpected token");
}

function isTooDeep({ ast }: Piece): boolean {
  if (ast.end - ast.start < MAX_DEPTH) return false;
  let level: TsNode[] = [ast];
  for (let depth = 0; depth <= MAX_DEPTH && level.length > 0; depth++) {
    const below: TsNode[] = [];
    for (const node of level) forEachChild(node, (child) => below.push(child));
    level = below;
  }
  return level.length > 0;
}

function explain(
  text: string,
  broken: Code,
  failure: Failure,
  { goal, help = `write a TypeScript ${goal} here` }: CodeContext,
): Diagnostic {
  // What was read past the code's likely end is markup, not the author's slip.
  const overran = failure.pos > broken.end &&
    /\S/.test(text.slice(broken.end, failure.pos));
  const start = overran
    ? broken.end + text.slice(broken.end, failure.pos).search(/\S/)
    : failure.pos;
  const token = /^(?:'?[\p{L}\p{N}_$]+|\S)/u
    .exec(text.slice(start, start + 40))?.[0] ?? "";
  const span = { start, end: start + token.length };
  if (goal === "type" && /^'\w/.test(token)) return lifetime(span, token);
  const message = !overran && !failure.message.startsWith("Unexpected token")
    ? failure.message.replace(/^./, (first) => first.toLowerCase())
    : broken.start === broken.end
    ? `the ${goal} is missing`
    : token
    ? `unexpected \`${token}\` in this ${goal}`
    : `this ${goal} is not finished`;
  return badTypeScript(span, message, help);
}
