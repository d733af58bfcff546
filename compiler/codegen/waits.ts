/** `await` and `for await`, whose blocks become functions that run later. @module */
import { reachOf, type Surroundings } from "../analyze/mod.ts";
import {
  asBlock,
  type Await,
  type Block,
  blocksOf,
  type Code,
  type For,
  type Node,
  walk,
} from "../syntax/mod.ts";
import type { Body } from "./body.ts";
import { closure } from "./nodes.ts";
import { quote } from "./output.ts";
import { code } from "./typescript.ts";

/** A block that the runtime may call, and the names that it binds. */
type Clause = { body: Block; bindings: (Code | undefined)[] };

export function awaitBlock(b: Body, node: Await, around: Surroundings): void {
  const { source, body, pattern, pending, catch: caught } = node;
  wait(
    b,
    "await",
    source,
    { body, bindings: [pattern] },
    {
      pending: pending && { body: pending, bindings: [] },
      catch: caught && { body: caught.body, bindings: [caught.binding] },
    },
    holds(b, [body, ...caught ? [caught.body] : []]),
    around,
  );
}

export function forAwaitBlock(b: Body, node: For, around: Surroundings): void {
  const { iterable, body, pattern, index, otherwise } = node;
  const counter = index && { kind: "code" as const, ...index, ast: undefined };
  wait(
    b,
    "forAwait",
    iterable,
    { body, bindings: [pattern, counter] },
    {
      else: otherwise && { body: otherwise, bindings: [] },
    },
    holds(b, blocksOf(node)),
    around,
  );
}

function wait(
  b: Body,
  method: string,
  source: Code,
  main: Clause,
  clauses: Record<string, Clause | undefined>,
  holds: string | undefined,
  around: Surroundings,
): void {
  const { g, out } = b;
  const write = ({ body, bindings }: Clause) =>
    closure(b, body, around, () => {
      for (const binding of bindings.filter((one) => one !== undefined)) {
        out.write(", ");
        code(g, binding);
      }
    });
  b.call(method, () => {
    const object = g.analysis.text[source.start] === "{";
    out.write(object ? "() => (" : "() => ");
    code(g, source);
    out.write(object ? "), " : ", ");
    write(main);
    if (!holds && !Object.values(clauses).some(Boolean)) return;
    out.open(", {");
    for (const [name, clause] of Object.entries(clauses)) {
      if (!clause) continue;
      out.write(`${name}: `);
      write(clause);
      out.line(",");
    }
    if (clauses.pending) out.line(`placeholders: ${g.$}.placeholders,`);
    if (holds) out.line(`holds: ${holds},`);
    out.close("}");
  });
}

/**
 * What lets a render of one fragment skip a wait: the fragments that it is
 * sure to reach, or `false` if it has nothing but static markup.
 */
function holds({ g }: Body, blocks: readonly Block[]): string | undefined {
  const { outline, lookups } = g.analysis;
  const nodes = blocks.flatMap((block) => block.nodes);
  const { fragments, calls } = reachOf(nodes, outline);
  const names = new Set([
    ...fragments,
    ...calls.flatMap((call) => lookups.fragmentsOf(call)),
  ]);
  if (names.size > 0) return `[${[...names].sort().map(quote).join(", ")}]`;
  let printsHtml = false;
  walk(nodes, (node) => printsHtml ||= mayPrintHtml(node));
  return printsHtml ? undefined : "false";
}

function mayPrintHtml(node: Node): boolean {
  return node.kind === "value" || node.kind === "call" ||
    (node.kind === "match" &&
      node.arms.some(({ result }) => asBlock(result) !== result));
}
