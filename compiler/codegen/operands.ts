/** Prints the IR's operands as expressions. @module */
import type { Clause, Closure, Operand } from "../ir/mod.ts";
import { lower } from "../lower/mod.ts";
import { optimize } from "../passes/mod.ts";
import { unreachable } from "../source/mod.ts";
import type { Block } from "../syntax/mod.ts";
import { call } from "./call.ts";
import { dataLiteral, htmlLiteral } from "./constants.ts";
import type { Generator } from "./generator.ts";
import { statements } from "./statements.ts";
import { code, expression } from "./typescript.ts";

export function operand(g: Generator, value: Operand): void {
  const { origin } = value;
  if (origin) g.out.map(origin.role, origin.span, () => unmapped(g, value));
  else unmapped(g, value);
}

/** Writes `(a, b)`. */
export function argumentList(g: Generator, values: readonly Operand[]): void {
  g.out.write("(").list(values, (value) => operand(g, value)).write(")");
}

function unmapped(g: Generator, value: Operand): unknown {
  const { out, $ } = g;
  switch (value.kind) {
    case "expression": {
      const node = value.expression;
      const isSequence = node.kind === "code" &&
        node.ast?.type === "SequenceExpression";
      out.write(isSequence ? "(" : "");
      expression(g, node, value.position);
      return out.write(isSequence ? ")" : "");
    }
    case "variable":
      return out.write($ + value.name);
    case "data":
      return out.write(dataLiteral(value.value));
    case "text":
      return out.write(htmlLiteral([...value.lines, ""]));
    case "truthy":
      // Without `!!`, TypeScript would refuse a condition that is a function.
      out.write("!!");
      return argumentList(g, [value.operand]);
    case "runtime": {
      const { name, type, nameOrigin } = value;
      if (nameOrigin) out.map(nameOrigin.role, nameOrigin.span, `${$}.${name}`);
      else out.write(type ? `${$}.${name}<${$}.${type}>` : `${$}.${name}`);
      return argumentList(g, value.arguments);
    }
    case "hoisted":
      return out.write(g.constants.declare(constantText(g, value.operand)));
    case "place":
      return out.write(`${$}.here\`\``);
    case "component":
      return call(g, value);
    default:
      unreachable(value);
  }
}

/** The code of a constant, which has none of the user's in it. */
function constantText(g: Generator, value: Operand): string {
  if (value.kind === "data") return dataLiteral(value.value);
  if (value.kind !== "runtime") throw new Error(`cannot hoist a ${value.kind}`);
  const list = value.arguments.map((one) => constantText(g, one));
  return `${g.$}.${value.name}(${list.join(", ")})`;
}

/** The name for a function's writer, which it may have no use for. */
function writerName({ $ }: Generator, isUsed: boolean): string {
  return isUsed ? `${$}w` : `_${$}w`;
}

/** Writes `($w, …) => { … }`, with no line end after it. */
export function clause(g: Generator, { bindings, body }: Clause): void {
  g.out.write(`(${writerName(g, body.operations.length > 0)}`);
  for (const binding of bindings) {
    g.out.write(", ");
    code(g, binding);
  }
  g.out.open(") => {");
  statements(g, body);
  g.out.close("}");
}

/** Writes `$.html(info, ($w) => { … })`. */
export function html(g: Generator, closure: Closure, props?: string): void {
  const writer = writerName(g, closure.body.operations.length > 0);
  g.out.open(`${g.$}.html(${g.infoOf(g.component)}, (${writer}) => {`);
  closureBody(g, closure);
  g.out.close(props ? `}, ${props})` : "})");
}

export function closureBody(
  g: Generator,
  { readsContext, body }: Closure,
): void {
  // Read here, and not around the call, so that it sees what `Provide` has set.
  if (readsContext) g.out.line(`const context = ${g.$}w.context;`);
  statements(g, body);
}

/** Takes a component's markup, or a `ruitl { … }` value, through the IR to an `Html`. */
export function markup(g: Generator, block: Block, props?: string): void {
  const closure = lower(g.analysis, g.component, block);
  optimize(closure.body);
  g.hasTopLevelMarkup ||= !g.component;
  html(g, closure, props);
}
