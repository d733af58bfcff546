/** `if`, `for` and `match`, written so that TypeScript narrows inside them. @module */
import { bindingOf, namesBoundBy, type Surroundings } from "../analyze/mod.ts";
import {
  asBlock,
  type Block,
  type Code,
  type For,
  type If,
  type Match,
  type Pattern,
} from "../syntax/mod.ts";
import { isReference, namesIn } from "../typescript/mod.ts";
import type { Body } from "./body.ts";
import { block } from "./nodes.ts";
import { quote } from "./output.ts";
import { code } from "./typescript.ts";

/** Writes the value that is tested, as often as it is called. */
type Subject = () => void;

/** A longer chain of `else if` nests deeper than Deno's parser can follow. */
const MAX_CHAIN = 200;

/** Writes alternatives, as `else if`, or when there are many, as `if`s that `break`. */
class Chain {
  readonly #label: string | undefined;
  #scopes = 0;
  #started = false;

  constructor(readonly b: Body, length: number) {
    if (length <= MAX_CHAIN) return;
    this.#label = `${b.g.$}arms${"_".repeat(b.chains++)}`;
    b.out.line(`${this.#label}: {`);
    this.#scopes++;
  }

  /** Ends the alternative before, if there is one. */
  next(): void {
    if (!this.#started) this.#started = true;
    else if (this.#label) {
      this.b.out.line(`break ${this.#label};`).close("}").line();
    } else this.b.out.close("} else ");
  }

  /** Evaluates a value once, for the alternatives from here on. */
  store(value: Code): Subject {
    this.#scopes++;
    return store(this.b, value);
  }

  end(): void {
    this.b.out.close("}").line().endScopes(this.#scopes);
    if (this.#label) this.b.chains--;
  }
}

export function ifBlock(b: Body, node: If, around: Surroundings): void {
  const chain = new Chain(b, node.branches.length);
  for (const { pattern, test, body } of node.branches) {
    chain.next();
    const stored = pattern && !isRepeatable(test, [pattern]);
    const subject = stored ? chain.store(test) : () => code(b.g, test);
    b.out.write("if (");
    if (pattern) condition(b, pattern, subject);
    else subject();
    b.out.open(") {");
    arm(b, pattern, subject, body, around);
  }
  if (node.otherwise) {
    chain.next();
    b.out.open("{");
    block(b, node.otherwise, around);
  }
  chain.end();
}

export function matchBlock(b: Body, node: Match, around: Surroundings): void {
  const chain = new Chain(b, node.arms.length);
  const patterns = node.arms.flatMap((arm) => arm.patterns);
  const tested = patterns.length > 0 && patterns[0].kind !== "_";
  const repeatable = tested && isRepeatable(node.subject, patterns);
  const subject = repeatable
    ? () => code(b.g, node.subject)
    : chain.store(node.subject);
  const seen = new Set<Pattern["kind"]>();
  for (const { patterns, result } of node.arms) {
    for (const { kind } of patterns) seen.add(kind);
    const last = seen.has("_") || (seen.has("Some") && seen.has("None"));
    chain.next();
    if (!last) {
      b.out.write("if (");
      patterns.forEach((pattern, j) => {
        b.out.write(j > 0 ? " || " : "");
        condition(b, pattern, subject);
      });
      b.out.write(patterns.length > 0 ? ") " : "false) ");
    }
    b.out.open("{");
    arm(b, patterns[0], subject, asBlock(result), around);
    if (last) return chain.end();
  }
  chain.next();
  b.out.open("{").write(`${b.g.$}.unmatched(`);
  b.out.map(
    "unmatched",
    node.subject,
    repeatable ? () => remainder(b, node.subject) : subject,
  );
  b.out.line(");");
  chain.end();
}

/** Once every case is taken, `shape` is `never`, which has `["kind"]` but no `.kind`. */
function remainder({ out, g }: Body, subject: Code): void {
  const source = g.analysis.text.slice(subject.start, subject.end);
  const [, object, optional, field] = /^(.+?)(\?)?\.([\w$]+)$/s.exec(source) ??
    [];
  out.write(
    field ? `${object}${optional ? "?." : ""}[${quote(field)}]` : source,
  );
}

export function forBlock(b: Body, node: For, around: Surroundings): void {
  const { g, out } = b;
  const names = [...namesBoundBy(node.pattern), node.index?.text];
  const stored = reads(node.iterable, names);
  const iterable = stored
    ? store(b, node.iterable)
    : () => code(g, node.iterable);
  const count = node.index || node.otherwise ? `${g.$}count` : undefined;
  if (count) out.scope().line(`let ${count} = 0;`);
  out.write("for (const ");
  code(g, node.pattern);
  out.write(" of ");
  iterable();
  out.open(") {");
  if (node.index) out.write("const ").copy(node.index).line(` = ${count}++;`);
  else if (count) out.line(`${count}++;`);
  block(b, node.body, around);
  b.out.close("}").line();
  if (node.otherwise) {
    out.open(`if (${count} === 0) {`);
    block(b, node.otherwise, around);
    b.out.close("}").line();
  }
  out.endScopes(Number(stored) + Number(count !== undefined));
}

/** Naming a value again, rather than storing it, is what lets it be narrowed. */
function isRepeatable(subject: Code, patterns: readonly Pattern[]): boolean {
  return subject.ast !== undefined && isReference(subject.ast) &&
    !reads(
      subject,
      patterns.flatMap((pattern) => namesBoundBy(bindingOf(pattern))),
    );
}

function reads({ ast }: Code, names: readonly (string | undefined)[]): boolean {
  return ast !== undefined &&
    namesIn(ast).values.some(({ name }) => names.includes(name));
}

/** Opens a scope in which a constant holds the value. */
function store({ g, out }: Body, value: Code): Subject {
  const variable = `${g.$}value`;
  out.scope().write(`const ${variable} = `);
  code(g, value);
  out.line(";");
  return () => out.map("name", value, variable);
}

const TESTS = {
  Some: " != null",
  None: " == null",
  Ok: ".ok === true",
  Err: ".ok === false",
};

function condition({ g, out }: Body, pattern: Pattern, subject: Subject): void {
  out.map("pattern", pattern, () => {
    if (pattern.kind === "_") return out.write("true");
    subject();
    if (pattern.kind !== "constant") return out.write(TESTS[pattern.kind]);
    out.write(" === ");
    code(g, pattern.value);
  });
}

const FIELDS = { Some: "", Ok: ".value", Err: ".error" };

function arm(
  b: Body,
  pattern: Pattern | undefined,
  subject: Subject,
  body: Block,
  around: Surroundings,
): void {
  const { g, out } = b;
  if (pattern && "binding" in pattern) {
    out.map("pattern", pattern, () => {
      out.write("const ");
      code(g, pattern.binding);
      out.write(" = ");
      subject();
      out.write(FIELDS[pattern.kind]);
    }).line(";");
  }
  block(b, body, around);
}
