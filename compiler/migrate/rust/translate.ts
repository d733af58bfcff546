/**
 * Turns a Rust expression into TypeScript. What needs no rewriting keeps its
 * spelling, line breaks and comments.
 *
 * @module
 */
import { textOf } from "../../source/mod.ts";
import { translateClosure } from "./closures.ts";
import type { Context } from "./context.ts";
import { translateFormat } from "./format.ts";
import { isRustString, readNumber, translateString } from "./literals.ts";
import { translateMethod } from "./methods.ts";
import {
  translateBinary,
  translateCast,
  translateField,
  translateIndex,
  translateRange,
  translateUnary,
} from "./operators.ts";
import {
  atom,
  commas,
  fill,
  fits,
  levelOf,
  splice,
  TIGHTEST,
  type Ts,
  typed,
  Untranslatable,
} from "./output.ts";
import { callPath, isVariant } from "./paths.ts";
import { all, match } from "./patterns.ts";
import type { Expr, ExprOf } from "./syntax.ts";
import { BOOL, firstKnown, STRING, typeOf, UNKNOWN } from "./types.ts";

/**
 * Translates an expression, or throws `Untranslatable`. `optional` says that
 * where it stands, it must be an `Option`.
 */
export function translate(expr: Expr, context: Context, optional = false): Ts {
  switch (expr.kind) {
    case "name":
      return translateName(expr, context);
    case "path":
      return callPath(expr, undefined, context);
    case "string":
      return context.dialect === "rust" || isRustString(expr.raw)
        ? translateString(expr.raw)
        : atom(expr.raw, STRING);
    case "number":
      return { ...readNumber(expr.raw), level: levelOf(expr) };
    case "unary":
      return translateUnary(expr, context);
    case "binary":
      return translateBinary(expr, context);
    case "range":
      return translateRange(expr, context);
    case "cast":
      return translateCast(expr, context);
    case "field":
      return translateField(expr, context);
    case "index":
      return translateIndex(expr, context);
    case "call":
      return translateCall(expr, context);
    case "method":
      return translateMethod(expr, context, optional);
    case "macro":
      return translateMacro(expr, context);
    case "array":
      return translateArray(expr, context);
    case "group":
      return translateGroup(expr, context);
    case "tuple":
      return translateTuple(expr, context);
    case "struct":
      return translateStruct(expr, context);
    case "closure":
      return translateClosure(expr, UNKNOWN, context);
    case "if":
      return translateIf(expr, context);
    case "match":
      return translateMatch(expr, context);
    case "try":
      throw new Untranslatable("TypeScript has no `?` that returns early");
    default:
      return keep(expr, context);
  }
}

/** An expression as it was written, with its children translated. */
export function keep(
  expr: Expr,
  context: Context,
  child: (expr: Expr) => Ts = (expr) => translate(expr, context),
): Ts {
  return splice(context.text, expr, (part) => {
    const ts = child(part);
    // The tree has Rust's precedence, which TypeScript's own code does not.
    const isOwn = context.dialect !== "rust" && ts.level === levelOf(part);
    return isOwn || fits(expr, part, ts) ? ts.text : `(${ts.text})`;
  });
}

function translateName(expr: ExprOf<"name">, context: Context): Ts {
  const { name } = expr;
  const bound = context.scope(name);
  if (bound) return bound;
  if (isVariant(name)) return callPath(expr, undefined, context);
  return atom(name, name === "true" || name === "false" ? BOOL : UNKNOWN);
}

function translateCall(expr: ExprOf<"call">, context: Context): Ts {
  const { callee } = expr;
  const isPath = callee.kind === "path" ||
    (callee.kind === "name" && isVariant(callee.name) &&
      !context.scope(callee.name));
  if (!isPath) return keep(expr, context);
  return callPath(callee, translateAll(expr.items, context), context);
}

function translateAll(items: Expr[], context: Context): Ts[] {
  return items.map((item) => translate(item, context));
}

function translateMacro(expr: ExprOf<"macro">, context: Context): Ts {
  const [subject, pattern, ...rest] = expr.items;
  // `f!(x)` is also TypeScript's call of a function that might be missing.
  if (context.dialect !== "rust" && context.scope(expr.name)) {
    return keep(expr, context);
  }
  if (expr.name === "format") return translateFormat(expr, context);
  if (expr.name === "vec") return translateArray(expr, context);
  if (expr.name === "matches" && subject && pattern && rest.length === 0) {
    const { test } = match(pattern, translate(subject, context), context);
    return test ?? atom("true", BOOL);
  }
  if (context.dialect === "typescript") return keep(expr, context);
  throw new Untranslatable(`\`${expr.name}!\` has no known spelling`);
}

function translateArray(expr: ExprOf<"array" | "macro">, context: Context): Ts {
  const items = translateAll(expr.items, context);
  const [first, count] = items;
  const type = typeOf("list", first?.type ?? UNKNOWN);
  if (expr.repeats && first && count) {
    return fill("Array.from({ length: $0 }, () => $1)", type, count, first);
  }
  const { text } = splice(context.text, expr, (_, i) => items[i]!.text);
  return atom(
    expr.kind === "macro" ? `[${text.slice("vec![".length, -1)}]` : text,
    type,
  );
}

function translateGroup(expr: ExprOf<"group">, context: Context): Ts {
  const inner = translate(expr.inner, context);
  const changed = inner.text !== textOf(context.text, expr.inner);
  if (changed && inner.level === TIGHTEST) return inner;
  const ts = typed(keep(expr, context, () => inner), inner.type);
  return { ...ts, bare: inner.bare ?? inner, parts: inner.parts };
}

function translateTuple(expr: ExprOf<"tuple">, context: Context): Ts {
  if (context.dialect === "typescript") return keep(expr, context);
  const parts = translateAll(expr.items, context);
  const type = typeOf("tuple", ...parts.map(({ type }) => type));
  return { ...atom(`[${commas(parts)}]`, type), parts };
}

function translateStruct({ fields }: ExprOf<"struct">, context: Context): Ts {
  const entries = fields.map(({ name, value }) => {
    const { text } = translate(value, context);
    return text === name ? name : `${name}: ${text}`;
  });
  return atom(`{ ${entries.join(", ")} }`);
}

function choose(test: Ts | undefined, then: Ts, otherwise: Ts): Ts {
  const type = firstKnown(then.type, otherwise.type);
  return test ? fill("$0 ? $1 : $2", type, test, then, otherwise) : then;
}

function translateIf(expr: ExprOf<"if">, context: Context): Ts {
  const value = translate(expr.test, context, expr.pattern !== undefined);
  const matched = expr.pattern
    ? match(expr.pattern, value, context)
    : { test: value, context };
  return choose(
    matched.test,
    translate(expr.then, matched.context),
    expr.otherwise ? translate(expr.otherwise, context) : atom("null"),
  );
}

function translateMatch(expr: ExprOf<"match">, context: Context): Ts {
  const subject = translate(expr.subject, context);
  const arms = expr.arms.map(({ pattern, guard, result }) => {
    const { test, context: inner } = match(pattern, subject, context);
    const guarded = all([test, guard && translate(guard, inner)]);
    return { test: guarded, result: translate(result, inner) };
  });
  // Rust has checked that the arms cover every case, so the last needs no test.
  return arms.slice(0, -1).reduceRight(
    (otherwise, { test, result }) => choose(test, result, otherwise),
    arms.at(-1)!.result,
  );
}
