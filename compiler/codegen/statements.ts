/** Prints the IR's operations as statements. @module */
import { type AttributeKind, libraryOf } from "@ruitl/runtime/tables";
import type {
  Body,
  Declare,
  Lines,
  Operand,
  Operation,
  StartTag,
  TagItem,
} from "../ir/mod.ts";
import { unreachable } from "../source/mod.ts";
import { forStatement, ifStatement, unmatched, wait } from "./blocks.ts";
import { propsObject } from "./call.ts";
import { dataLiteral, htmlLiteral } from "./constants.ts";
import type { Generator } from "./generator.ts";
import { argumentList, operand } from "./operands.ts";
import { quote } from "./output.ts";
import { code, expression } from "./typescript.ts";

/** The runtime's type for each kind of attribute that does not take `TextValue`. */
const VALUE_TYPES: Partial<Record<AttributeKind, string>> = {
  class: "ClassValue",
  style: "StyleValue",
  code: "CodeValue",
  srcdoc: "DocumentValue",
};

/**
 * TypeScript follows the flow through every statement that is a call, and runs out
 * of stack after some thousands of `if`s that hold one. It skips a call after `void`.
 */
const MAX_IFS = 500;
const CALLS: ReadonlySet<Operation["kind"]> = new Set([
  "static",
  "put",
  "attribute",
  "start-tag",
  "run",
  "wait",
]);

/** Writes a body's statements, and closes the scopes that its declarations open. */
export function statements(g: Generator, { operations }: Body): void {
  const { discardsCalls } = g;
  g.discardsCalls ||=
    operations.filter(({ kind }) => kind === "if").length > MAX_IFS;
  let scopes = 0;
  for (const operation of operations) {
    const { kind, source } = operation;
    if (g.discardsCalls && CALLS.has(kind)) g.out.write("void ");
    if (source) g.out.map("statement", source, () => statement(g, operation));
    else statement(g, operation);
    if (kind === "bind-parameters") scopes += 1;
    if (kind === "declare" && operation.shadows) scopes += 2;
  }
  g.out.endScopes(scopes);
  g.discardsCalls = discardsCalls;
}

function statement(g: Generator, operation: Operation): unknown {
  const { out, $ } = g;
  switch (operation.kind) {
    case "static":
      return out.line(`${$}w.put(${markup(g, operation.lines)});`);
    case "put": {
      const { method, before, value } = operation;
      out.write(`${$}w.${method}(${markup(g, before)}, `);
      operand(g, value);
      return out.line(");");
    }
    case "attribute": {
      const { before, name, guard, value } = operation;
      const names = [name, guard, libraryOf(name) ?? []].flat().map(quote);
      const facts = [htmlLiteral(before), ...names].join(", ");
      out.write(
        `${$}w.putAttribute(${
          g.constants.declare(`${$}.dynamicAttribute(${facts})`)
        }, `,
      );
      operand(g, value);
      return out.line(");");
    }
    case "start-tag":
      return startTag(g, operation);
    case "run": {
      const { on, name } = operation;
      out.write({ writer: `${$}w.`, runtime: `${$}.`, variable: $ }[on] + name);
      argumentList(g, operation.arguments);
      return out.line(";");
    }
    case "let":
    case "assign": {
      const { kind, name, value } = operation;
      if (!value) return out.line(`let ${$}${name} = "";`);
      out.write(`${kind === "let" ? "const " : ""}${$}${name} = `);
      operand(g, value);
      return out.line(";");
    }
    case "declare":
      return declaration(g, operation);
    case "bind-parameters":
      return out.scope().write("const [")
        .list(operation.parameters, (one) => code(g, one))
        .line(`] = ${$}arguments;`);
    case "return-props":
      out.write("return ");
      propsObject(g, operation.props, true);
      return out.line(";");
    case "scope":
      out.line("{");
      statements(g, operation.body);
      return out.endScopes();
    case "if":
      return ifStatement(g, operation);
    case "unmatched":
      if (operation.exits) g.out.write("throw ");
      return unmatched(g, operation.subject);
    case "for":
      return forStatement(g, operation);
    case "wait":
      return wait(g, operation);
    default:
      unreachable(operation);
  }
}

function markup(g: Generator, lines: Lines): string {
  return lines.length === 0
    ? `${g.$}.NO_MARKUP`
    : g.constants.declare(`${g.$}.markup(${htmlLiteral(lines)})`);
}

function startTag(g: Generator, { before, tag, items, after }: StartTag): void {
  const { out, $ } = g;
  const described = items.map((item) => {
    const { kind, name, html } = item as Partial<TagItem & { kind: "static" }>;
    return `  ${dataLiteral({ kind, name, html })},\n`;
  });
  const values = items.flatMap((item): Operand[] => {
    if (item.kind === "static") return [];
    if (item.kind !== "dynamic") return [item.value];
    const type = VALUE_TYPES[item.guard] ?? "TextValue";
    return [{ kind: "runtime", name: "as", type, arguments: [item.value] }];
  });
  const facts = [
    htmlLiteral(before),
    quote(tag),
    `[\n${described.join("")}]`,
    htmlLiteral(after),
  ].join(", ");
  out.open(
    `${$}.putAttributes(${$}w, ${
      g.constants.declare(`${$}.startTag(${facts})`)
    }, [`,
  );
  for (const value of values) {
    operand(g, value);
    out.line(",");
  }
  out.close("]);").line();
}

function declaration(g: Generator, { node, shadows, held }: Declare): void {
  const { out, $ } = g;
  // In JavaScript a name is hidden from the top of its scope, and from its own
  // value. Here it is hidden only from the next line on.
  if (shadows) {
    out.scope().write("const ").map("name", node.pattern, `${$}value`);
  } else {
    out.write("const ");
    code(g, node.pattern);
  }
  if (node.type) {
    out.write(": ");
    code(g, node.type);
  }
  out.write(" = ");
  expression(g, node.value);
  out.line(";");
  if (shadows) {
    out.scope().write("const ");
    code(g, node.pattern);
    out.line(` = ${$}value;`);
  }
  for (const name of held) out.line(`${$}w.hold(${name});`);
}
