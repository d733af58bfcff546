/** Prints branches, loops and waits. @module */
import type { Branch, For, If, Subject, Wait } from "../ir/mod.ts";
import { textOf } from "../source/mod.ts";
import type { Pattern } from "../syntax/mod.ts";
import { dataLiteral } from "./constants.ts";
import type { Generator } from "./generator.ts";
import { clause, operand } from "./operands.ts";
import { quote } from "./output.ts";
import { statements } from "./statements.ts";
import { code } from "./typescript.ts";

/** A longer chain of `else if` nests deeper than Deno's parser can follow. */
const MAX_CHAIN = 200;

const TESTS = {
  Some: " != null",
  None: " == null",
  Ok: ".ok === true",
  Err: ".ok === false",
};

const FIELDS = { Some: "", Ok: ".value", Err: ".error" };

/** Writes the branches as `else if`, or when there are many, as `if`s that `break`. */
export function ifStatement(g: Generator, { branches }: If): void {
  const { out } = g;
  const label = branches.length > MAX_CHAIN &&
    `${g.$}arms${"_".repeat(g.labels++)}`;
  if (label) out.line(`${label}: {`);
  branches.forEach((one, i) => {
    if (i > 0 && label) out.line(`break ${label};`).close("}").line();
    else if (i > 0) out.close("} else ");
    branch(g, one);
  });
  const stores = branches.filter(({ stores }) => stores).length;
  out.close("}").line().endScopes(stores + (label ? 1 : 0));
  if (label) g.labels--;
}

/** Writes a branch, all but its closing brace. */
function branch(g: Generator, { stores, test, binds, body }: Branch): void {
  const { out } = g;
  if (stores) store(g, stores);
  if (test) {
    out.write("if (");
    if (test.kind !== "patterns") operand(g, test);
    else if (test.patterns.length === 0) out.write("false");
    else {
      out.list(test.patterns, (one) => condition(g, one, test.subject), " || ");
    }
    out.write(") ");
  }
  out.open("{");
  const pattern = binds?.pattern;
  if (binds && pattern && "binding" in pattern) {
    out.map("pattern", pattern, () => {
      out.write("const ");
      code(g, pattern.binding);
      out.write(" = ");
      subject(g, binds.subject);
      out.write(FIELDS[pattern.kind]);
    }).line(";");
  }
  statements(g, body);
}

function condition(g: Generator, pattern: Pattern, tested: Subject): void {
  g.out.map("pattern", pattern, () => {
    if (pattern.kind === "_") return g.out.write("true");
    subject(g, tested);
    if (pattern.kind !== "constant") return g.out.write(TESTS[pattern.kind]);
    g.out.write(" === ");
    code(g, pattern.value);
  });
}

/** Opens a scope in which a constant holds the value. */
function store(g: Generator, value: Subject): void {
  g.out.scope().write(`const ${g.$}value = `);
  code(g, value.code);
  g.out.line(";");
}

function subject(g: Generator, value: Subject): void {
  if (value.stored) g.out.map("name", value.code, `${g.$}value`);
  else code(g, value.code);
}

/** Writes the call that proves to TypeScript that a `match` has every case. */
export function unmatched(g: Generator, value: Subject): void {
  const { out, analysis: { text } } = g;
  const { ast } = value.code;
  const member = ast?.type === "ChainExpression" ? ast.expression : ast;
  out.write(`${g.$}.unmatched(`).map("unmatched", value.code, () => {
    if (value.stored) return subject(g, value);
    if (member?.type !== "MemberExpression" || member.computed) {
      return out.write(textOf(text, value.code));
    }
    // Once every case is taken, `shape` is `never`, which has `["kind"]` but no `.kind`.
    const { object, optional, property } = member;
    out.write(
      `${textOf(text, object)}${optional ? "?." : ""}[${
        quote(textOf(text, property))
      }]`,
    );
  }).line(");");
}

export function forStatement(g: Generator, loop: For): void {
  const { out } = g;
  const { pattern, index, iterable, otherwise } = loop;
  if (iterable.stored) store(g, iterable);
  const count = index || otherwise ? `${g.$}count` : undefined;
  if (count) out.scope().line(`let ${count} = 0;`);
  out.write("for (const ");
  code(g, pattern);
  out.write(" of ");
  subject(g, iterable);
  out.open(") {");
  if (index) out.write("const ").copy(index).line(` = ${count}++;`);
  else if (count) out.line(`${count}++;`);
  statements(g, loop.body);
  out.close("}").line();
  if (otherwise) {
    out.open(`if (${count} === 0) {`);
    statements(g, otherwise);
    out.close("}").line();
  }
  out.endScopes(Number(iterable.stored) + Number(count !== undefined));
}

export function wait(
  g: Generator,
  { method, value, main, clauses, holds }: Wait,
): void {
  const { out, $ } = g;
  const isObject = g.analysis.text[value.start] === "{";
  out.write(`${$}w.${method}(() => ${isObject ? "(" : ""}`);
  code(g, value);
  out.write(isObject ? "), " : ", ");
  clause(g, main);
  if (clauses.length > 0 || holds !== undefined) {
    out.open(", {");
    for (const [name, block] of clauses) {
      out.write(`${name}: `);
      clause(g, block);
      out.line(",");
      if (name === "pending") out.line(`placeholders: ${$}.placeholders,`);
    }
    if (holds !== undefined) out.line(`holds: ${dataLiteral(holds)},`);
    out.close("}");
  }
  out.line(");");
}
