/**
 * Closures, and the paths that stand in for them, such as `String::from`.
 *
 * @module
 */
import { type Context, extend } from "./context.ts";
import { callMethod } from "./methods.ts";
import { atom, fill, type Ts, typed } from "./output.ts";
import { callPath } from "./paths.ts";
import { bindingOf, match } from "./patterns.ts";
import { rulesFor } from "./rules.ts";
import { childrenOf, type Expr, type ExprOf } from "./syntax.ts";
import { keep, translate } from "./translate.ts";
import { type Type, UNKNOWN } from "./types.ts";

/** An arrow function for a closure, whose first parameter has this type. */
export function translateClosure(
  closure: ExprOf<"closure">,
  type: Type,
  context: Context,
): Ts {
  const names = new Map<string, Ts>();
  if (closure.arrow) {
    const bind = (expr: Expr): void => {
      if (expr.kind === "name") names.set(expr.name, atom(expr.name));
      childrenOf(expr).forEach(bind);
    };
    closure.parameters.forEach(bind);
    return keep(closure, { ...context, scope: extend(context.scope, names) });
  }
  const bindings = closure.parameters.map((parameter, i) =>
    bindingOf(parameter, i === 0 ? type : UNKNOWN, names, context.inlined)
  );
  const scope = extend(context.scope, names);
  return arrow(bindings, translate(closure.body, { ...context, scope }));
}

function arrow(bindings: string[], body: Ts): Ts {
  const { text } = body.bare ?? body;
  const result = text.startsWith("{") ? `(${text})` : text;
  const ts = atom(`(${bindings.join(", ")}) => ${result}`, body.type);
  return { ...ts, level: 0 };
}

/** A function of one item of this type, for an array's method to call. */
export function translateCallback(
  argument: Expr,
  type: Type,
  context: Context,
): Ts {
  if (argument.kind === "closure") {
    return translateClosure(argument, type, context);
  }
  if (argument.kind !== "path") return translate(argument, context);
  return arrow(["item"], inline(argument, atom("item", type), context));
}

/** What a closure or a function gives for this value, or for none. */
export function inline(
  argument: Expr,
  value: Ts | undefined,
  context: Context,
): Ts {
  const values = value ? [value] : [];
  if (argument.kind === "closure") {
    const [parameter] = argument.parameters;
    const inner = parameter && value && match(parameter, value, context);
    return translate(argument.body, inner ? inner.context : context);
  }
  if (argument.kind !== "path") {
    const callee = typed(translate(argument, context), UNKNOWN);
    return fill(value ? "$0($1)" : "$0()", UNKNOWN, callee, ...values);
  }
  const name = argument.segments.at(-1)!;
  const isMethod = rulesFor(name).some((rule) => rule.parameters?.length === 0);
  if (!value || !isMethod) return callPath(argument, values, context);
  const method = {
    ...argument,
    kind: "method",
    object: argument,
    name,
  } as const;
  const rust = { ...context, dialect: "rust" } as const;
  return callMethod({ ...method, items: [] }, value, rust);
}
