/**
 * The operators that mean something else in TypeScript, or nothing.
 *
 * @module
 */
import type { Context } from "./context.ts";
import { atom, fill, not, type Ts, typed, Untranslatable } from "./output.ts";
import { partOf } from "./patterns.ts";
import { needBuiltin } from "./rules.ts";
import type { ExprOf } from "./syntax.ts";
import { keep, translate } from "./translate.ts";
import {
  BOOL,
  firstKnown,
  INT,
  isNumberType,
  itemOf,
  resolveType,
  type Type,
  typeOf,
  UNKNOWN,
} from "./types.ts";

const LOGICAL: Record<string, string> = { "&": "&&", "|": "||", "^": "!==" };

/** Translates `&x`, `*x`, `!x` and the like. */
export function translateUnary(expr: ExprOf<"unary">, context: Context): Ts {
  const operand = translate(expr.operand, context);
  if (expr.operator === "&" || expr.operator === "*") return operand;
  if (
    expr.operator === "!" && context.dialect === "rust" &&
    operand.type.kind === "int"
  ) {
    throw new Untranslatable("`!` flips the bits of an integer");
  }
  if (expr.operator === "!" && (operand.bare ?? operand).negated) {
    return not(operand);
  }
  const ts = keep(expr, context, () => operand);
  if (expr.operator === "!") return typed(ts, BOOL);
  return expr.operator === "-" ? typed(ts, operand.type) : ts;
}

/** Translates arithmetic, comparison and logic. */
export function translateBinary(expr: ExprOf<"binary">, context: Context): Ts {
  const { operator } = expr;
  const left = translate(expr.left, context);
  const right = translate(expr.right, context);
  const kept = keep(expr, context, (side) => side === expr.left ? left : right);
  const ts = typed(kept, resultOf(operator, left.type, right.type));
  if (context.dialect !== "rust") return typed(ts, UNKNOWN);
  const operands = right.type.kind === "float"
    ? right.type
    : firstKnown(left.type, right.type);
  if (operator === "/" && operands.kind === "unknown") {
    const text = "if these are integers, put the division in `Math.trunc(…)`";
    context.reviewNotes.push({ span: expr, text });
  }
  // Rust never mixes them, so one integer means two.
  if (operator === "/" && operands.kind === "int") {
    return fill("Math.trunc($0)", operands, ts);
  }
  if (
    /^[=!]=$/.test(operator) && isCompound(operands) && !/\bnull$/.test(ts.text)
  ) {
    const pattern =
      `JSON.stringify($0 ?? null) ${operator}= JSON.stringify($1 ?? null)`;
    const optional = operands.kind === "option";
    return fill(
      optional ? pattern : pattern.replaceAll(" ?? null", ""),
      BOOL,
      left,
      right,
    );
  }
  const logical = operands.kind === "bool" && LOGICAL[operator];
  return logical ? fill(`$0 ${logical} $1`, BOOL, left, right) : ts;
}

/** Whether TypeScript would compare identities, where Rust compares items. */
function isCompound(type: Type): boolean {
  return type.kind === "option"
    ? isCompound(itemOf(type))
    : type.kind === "list" || type.kind === "tuple";
}

function resultOf(operator: string, left: Type, right: Type): Type {
  if (/^(?:[=!<>]=|[<>])$/.test(operator)) return BOOL;
  if (operator === "&&" || operator === "||") {
    const isLogic = [left, right].every(({ kind }) =>
      /^(?:bool|unknown)$/.test(kind)
    );
    return isLogic ? BOOL : UNKNOWN;
  }
  return firstKnown(left, right);
}

/** Translates `x as f64` and the like. A cast to another type is kept. */
export function translateCast(expr: ExprOf<"cast">, context: Context): Ts {
  const { name } = expr.type;
  if (context.scope(name) || !(isNumberType(name) || name === "char")) {
    return keep(expr, context);
  }
  const value = translate(expr.operand, context);
  const type = resolveType(expr.type);
  return fill(conversion(value.type, type), type, value);
}

function conversion(from: Type, to: Type): string {
  if (to.char) return from.char ? "$0" : "String.fromCodePoint($0)";
  if (from.char) return "$0.codePointAt(0)!";
  if (from.kind === "bool") return "Number($0)";
  // `Number` keeps a second run from taking `a / b` for a whole division.
  if (to.kind === "float") return from.kind === "float" ? "$0" : "Number($0)";
  if (from.kind === "int") return "$0";
  const saturates = to.unsigned && from.kind === "float";
  return saturates ? "Math.max(Math.trunc($0), 0)" : "Math.trunc($0)";
}

/** The ends of a range, the second made exclusive. */
function endsOf(range: ExprOf<"range">, context: Context): [Ts, Ts?] {
  const from = range.from ? translate(range.from, context) : atom("0", INT);
  if (!range.to) return [from];
  const to = translate(range.to, context);
  if (!range.inclusive) return [from, to];
  return /^\d{1,15}$/.test(to.text)
    ? [from, atom(String(Number(to.text) + 1), to.type)]
    : [from, fill("$0 + 1", to.type, to)];
}

/** Translates `a..b` and `a..=b`. */
export function translateRange(expr: ExprOf<"range">, context: Context): Ts {
  const [from, to] = endsOf(expr, context);
  if (!to || !expr.from) throw new Untranslatable("a range needs both ends");
  if (from.type.char) throw new Untranslatable("`range` counts only numbers");
  needBuiltin("range", context);
  const item = to.type.kind === "int" ? to.type : INT;
  return fill("range($0, $1)", typeOf("iterator", item), from, to);
}

/** Translates `list[i]`, `list[a..b]` and `map[key]`. */
export function translateIndex(expr: ExprOf<"index">, context: Context): Ts {
  const object = translate(expr.object, context);
  const { type } = object;
  if (expr.index.kind === "range") {
    const [from, to] = endsOf(expr.index, context);
    if (type.kind === "string" && (to || expr.index.from)) {
      const text = "Rust cut at bytes, so this differs for text beyond ASCII";
      context.reviewNotes.push({ span: expr, text });
    }
    if (to) return fill("$0.slice($1, $2)", type, object, from, to);
    return expr.index.from ? fill("$0.slice($1)", type, object, from) : object;
  }
  const index = translate(expr.index, context);
  const isKey = type.kind === "unknown" && index.type.kind === "string";
  if (context.dialect === "rust" && (type.kind === "map" || isKey)) {
    return fill("$0.get($1)!", type.items[1] ?? UNKNOWN, object, index);
  }
  const ts = keep(
    expr,
    context,
    (part) => part === expr.object ? object : index,
  );
  return typed(ts, type.kind === "list" ? itemOf(type) : UNKNOWN);
}

/** Translates `value.name` and `tuple.0`. */
export function translateField(expr: ExprOf<"field">, context: Context): Ts {
  const declared = expr.object.kind === "name" &&
    context.scope(`${expr.object.name}.${expr.name}`);
  const object = translate(expr.object, context);
  if (/^\d/.test(expr.name)) {
    return fill(
      `$0[${expr.name}]`,
      partOf(object.type, Number(expr.name)),
      object,
    );
  }
  const { text, level } = keep(expr, context, () => object);
  const type = declared ? declared.type : UNKNOWN;
  return { text: text.replace(/r#(?=\w+$)/, ""), level, type };
}
