/** `if`, `match` and `for`, lowered so that TypeScript narrows inside them. @module */
import { bindingOf, namesBoundBy } from "../analyze/mod.ts";
import {
  type Body,
  type Branch,
  type Operation,
  type Subject,
  userValue,
} from "../ir/mod.ts";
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

/** Lowers one of a block's bodies. */
export type LowerBody = (block: Block) => Body;

export function ifBlock(node: If, lower: LowerBody): Operation {
  const branches = node.branches.map(({ pattern, test, body }): Branch => {
    if (!pattern) return { test: userValue(test), body: lower(body) };
    const subject = subjectOf(test, [pattern]);
    return {
      stores: subject.stored ? subject : undefined,
      test: { kind: "patterns", subject, patterns: [pattern] },
      binds: { subject, pattern },
      body: lower(body),
    };
  });
  if (node.otherwise) {
    branches.push({ test: undefined, body: lower(node.otherwise) });
  }
  return { kind: "if", source: node, branches };
}

export function matchBlock(
  node: Match,
  lower: LowerBody,
  exits = false,
): Operation {
  const all = node.arms.flatMap((arm) => arm.patterns);
  const subject = subjectOf(node.subject, all);
  // A subject that no arm tests must still be evaluated.
  subject.stored ||= all.length === 0 || all[0].kind === "_";
  const branches: Branch[] = [];
  const seen = new Set<Pattern["kind"]>();
  let isExhaustive = false;
  for (const { patterns, result } of node.arms) {
    for (const { kind } of patterns) seen.add(kind);
    isExhaustive = seen.has("_") || (seen.has("Some") && seen.has("None"));
    branches.push({
      test: isExhaustive ? undefined : { kind: "patterns", subject, patterns },
      binds: patterns[0] && { subject, pattern: patterns[0] },
      body: lower(asBlock(result)),
    });
    if (isExhaustive) break;
  }
  if (!isExhaustive) {
    branches.push({
      test: undefined,
      body: { operations: [{ kind: "unmatched", subject, exits }] },
    });
  }
  if (subject.stored) branches[0].stores = subject;
  return { kind: "if", source: node, branches };
}

export function forBlock(node: For, lower: LowerBody): Operation {
  const { pattern, index, iterable, body, otherwise } = node;
  const names = [...namesBoundBy(pattern), ...index ? [index.text] : []];
  return {
    kind: "for",
    source: node,
    pattern,
    index,
    iterable: { code: iterable, stored: readsAny(iterable, names) },
    body: lower(body),
    otherwise: otherwise && lower(otherwise),
  };
}

function subjectOf(code: Code, patterns: readonly Pattern[]): Subject {
  const bound = patterns.flatMap((pattern) => namesBoundBy(bindingOf(pattern)));
  const isRepeatable = code.ast !== undefined && isReference(code.ast) &&
    !readsAny(code, bound);
  return { code, stored: !isRepeatable };
}

function readsAny({ ast }: Code, names: readonly string[]): boolean {
  return ast !== undefined &&
    namesIn(ast).values.some(({ name }) => names.includes(name));
}
