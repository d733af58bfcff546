/**
 * The tree of a Rust expression. People who move a template by hand mix the
 * two languages, so it has room for TypeScript too.
 *
 * @module
 */
import type { Span } from "../../source/mod.ts";

/** An expression. Patterns are written like expressions, and parsed as such. */
export type Expr =
  & Span
  & (
    | { kind: "name"; name: string }
    | { kind: "path"; segments: string[] }
    | { kind: "string"; raw: string }
    | { kind: "number"; raw: string }
    | { kind: "unary"; operator: string; operand: Expr }
    | { kind: "binary"; operator: string; left: Expr; right: Expr }
    | { kind: "range"; from?: Expr; to?: Expr; inclusive: boolean }
    | { kind: "cast"; operand: Expr; type: TypeSyntax }
    | { kind: "try"; operand: Expr }
    | { kind: "field"; object: Expr; name: string; optional: boolean }
    | { kind: "index"; object: Expr; index: Expr }
    | { kind: "call"; callee: Expr; items: Expr[] }
    | {
      kind: "method";
      object: Expr;
      name: string;
      turbofish?: TypeSyntax;
      items: Expr[];
    }
    | { kind: "macro"; name: string; items: Expr[]; repeats: boolean }
    | { kind: "array"; items: Expr[]; repeats: boolean }
    | { kind: "group"; inner: Expr }
    | { kind: "tuple"; items: Expr[] }
    | { kind: "struct"; fields: { name: string; value: Expr }[] }
    | { kind: "closure"; arrow: boolean; parameters: Expr[]; body: Expr }
    | { kind: "if"; pattern?: Expr; test: Expr; then: Expr; otherwise?: Expr }
    | { kind: "match"; subject: Expr; arms: MatchArm[] }
    | { kind: "ternary"; test: Expr; then: Expr; otherwise: Expr }
    /** A template literal, object, regular expression or other TypeScript. */
    | { kind: "script"; items: Expr[] }
  );

/** The expressions of one kind. */
export type ExprOf<Kind extends Expr["kind"]> = Extract<Expr, { kind: Kind }>;

/** `pattern if guard => result`. */
export interface MatchArm {
  pattern: Expr;
  guard?: Expr;
  result: Expr;
}

/**
 * A type, without its references and the modules on its path. Slices and arrays
 * are named `[]`, tuples `()` and unions `|`.
 */
export interface TypeSyntax extends Span {
  name: string;
  items: TypeSyntax[];
  /** Whether TypeScript would refuse or misread it, not counting its items. */
  foreign?: boolean;
}

/** The expressions directly inside one, in source order. */
export function childrenOf(expr: Expr): Expr[] {
  return slotsOf(expr).filter((child) => child !== undefined);
}

function slotsOf(expr: Expr): (Expr | undefined)[] {
  switch (expr.kind) {
    case "unary":
    case "cast":
    case "try":
      return [expr.operand];
    case "binary":
      return [expr.left, expr.right];
    case "range":
      return [expr.from, expr.to];
    case "field":
      return [expr.object];
    case "index":
      return [expr.object, expr.index];
    case "call":
      return [expr.callee, ...expr.items];
    case "method":
      return [expr.object, ...expr.items];
    case "group":
      return [expr.inner];
    case "struct":
      return expr.fields.map(({ value }) => value);
    case "closure":
      return [...expr.parameters, expr.body];
    case "if":
      return [expr.pattern, expr.test, expr.then, expr.otherwise];
    case "ternary":
      return [expr.test, expr.then, expr.otherwise];
    case "match":
      return [
        expr.subject,
        ...expr.arms.flatMap((arm) => [arm.pattern, arm.guard, arm.result]),
      ];
    default:
      return "items" in expr ? expr.items : [];
  }
}

/** Whether an expression, or any inside it, passes a test. */
export function someExpr(expr: Expr, test: (expr: Expr) => boolean): boolean {
  return test(expr) || childrenOf(expr).some((child) => someExpr(child, test));
}
