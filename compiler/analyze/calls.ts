/** Checks a call against the component that it names. @module */
import {
  type Block,
  branchesOf,
  type Call,
  isBlank,
  type Name,
  type Node,
  slotsIn,
} from "../syntax/mod.ts";
import {
  bodilessComponent,
  type Diagnostic,
  didYouMean,
  duplicateName,
  missingProp,
  missingSlot,
  privateComponent,
  replaceWith,
  unexpectedBody,
  unknownComponent,
  unknownProp,
} from "../diagnostics/mod.ts";
import { type Span, specifierOf, touches } from "../source/mod.ts";
import type { Checker } from "./checker.ts";
import { adopt } from "./imports.ts";
import { importAdvice } from "./runtime_exports.ts";
import { referenceOf, type Signature } from "./signature.ts";

/** The body that a call passes as `children`. One of slots alone is none. */
export function childrenOf({ body }: Call): Block | undefined {
  const onlySlots = body?.nodes.every(isBlank) &&
    slotsIn(body.nodes).length > 0;
  return onlySlots ? undefined : body;
}

/** Resolves a call, and reports what is wrong with it. */
export function checkCall(checker: Checker, call: Call): void {
  const given = givenProps(checker, call);
  const signature = resolveCall(checker, call);
  if (!signature?.props) return;
  // The block with the syntax error may have been meant as a slot.
  if (call.body?.nodes.some(({ kind }) => kind === "broken-block")) return;
  const owner = call.name.text;
  const names = signature.props.map(({ name }) => name);
  const unused = names.filter((name) => !given.has(name));
  const meant = new Set<string | undefined>();
  for (const [name, span] of given) {
    if (names.includes(name) || (signature.hasRest && name !== "children")) {
      continue;
    }
    const guess = didYouMean(name, unused);
    const isShorthand = call.arguments.some((item) =>
      item.kind === "argument" && item.name === span && !item.separator
    );
    // `@Tag(title)` may be meant to pass its first prop by position.
    const position = isShorthand && !guess &&
      signature.props.find((prop) =>
        prop.required && !given.has(prop.name) && !meant.has(prop.name)
      );
    meant.add(position ? position.name : guess);
    const diagnostic = span.start === call.body?.start
      ? unexpectedBody(span, owner)
      : unknownProp(span, owner, name, names, guess);
    if (position) {
      const fixed = `${position.name}: ${name}`;
      diagnostic.help = `props are passed by name: write \`${fixed}\``;
      diagnostic.fixes = [replaceWith(span, fixed)];
    }
    checker.report(diagnostic);
  }
  const missing = signature.props
    .filter(({ name, required }) =>
      required && !given.has(name) && !meant.has(name)
    )
    .map(({ name }) => name);
  if (call.arguments.some(({ kind }) => kind === "spread")) return;
  const nodes = call.body?.nodes ?? [];
  for (const name of slotNames(nodes)) {
    const prop = signature.props.find((one) => one.name === name.text);
    if (prop?.required && !alwaysFills(nodes, name.text)) {
      checker.report(missingSlot(name, owner, name.text));
    }
  }
  // An argument with a syntax error may have been meant for what is missing.
  const isBroken = () =>
    checker.syntaxErrors.some(({ span }) => touches(call.list, span.start));
  if (missing.length > 0 && !isBroken()) {
    const last = call.arguments.at(-1);
    const at = last?.end ?? call.list.start + 1;
    checker.report(
      missingProp(call.name, owner, missing, at, last ? ", " : ""),
    );
  }
}

/** The names of the slots. One that several branches of an `if` or a `match` give counts once. */
function slotNames(nodes: readonly Node[]): Name[] {
  return nodes.flatMap((node) => {
    if (node.kind === "slot") return node.name;
    return branchesOf(node).reduce((earlier: Name[], branch) => [
      ...earlier,
      ...slotNames(branch.nodes).filter(({ text }) =>
        !earlier.some((name) => name.text === text)
      ),
    ], []);
  });
}

/** Whether every way through the nodes meets a slot of this name. */
function alwaysFills(nodes: readonly Node[], name: string): boolean {
  return nodes.some((node) =>
    node.kind === "slot"
      ? node.name.text === name
      : (node.kind === "match" || (node.kind === "if" && node.otherwise)) &&
        branchesOf(node).every((branch) => alwaysFills(branch.nodes, name))
  );
}

function givenProps(checker: Checker, call: Call): Map<string, Span> {
  const names = [
    ...call.arguments.flatMap((item) =>
      item.kind === "argument" ? item.name : []
    ),
    ...slotNames(call.body?.nodes ?? []),
  ];
  const start = childrenOf(call)?.start;
  if (start !== undefined) {
    names.push({ start, end: start + 1, text: "children" });
  }
  const given = new Map<string, Span>();
  for (const name of names) {
    const first = given.get(name.text);
    if (first) checker.report(duplicateName(name, "prop", name.text, first));
    else given.set(name.text, name);
  }
  return given;
}

/** The template that is called. TypeScript checks calls of anything else. */
function resolveCall(checker: Checker, call: Call): Signature | undefined {
  const { outline, lookups, report } = checker;
  const { name, namespace } = call;
  const reference = referenceOf(call, outline);
  if (!reference) {
    const isUnknown = namespace && !outline.localCalls.has(call) &&
      !outline.top.values.has(namespace.text);
    if (isUnknown) report(unknownMember(checker, namespace, name));
    return;
  }
  const found = lookups.resolve(reference);
  const imported = reference.includes("#");
  const [owner] = found.length === 0 && !imported
    ? lookups.privateOwners(name.text)
    : [];
  if (owner) report(privateComponent(name, name.text, owner));
  else if (found.length === 0 && !imported) {
    const candidates = [...lookups.index.names(), ...outline.scope.names()];
    report(
      unknownComponent(
        name,
        name.text,
        didYouMean(name.text, candidates),
        importAdvice(name.text),
      ),
    );
  } else if (found[0]?.signature.hasBody === false) {
    report(bodilessComponent(name, name.text));
  } else if (!imported) adopt(checker, name.text, name, found);
  return found.length === 1 ? found[0].signature : undefined;
}

/** `@Card.Header()`, where `Card` is not an imported module. */
function unknownMember(
  { lookups }: Checker,
  namespace: Name,
  name: Name,
): Diagnostic {
  const span = { start: namespace.start, end: name.end };
  const written = `${namespace.text}.${name.text}`;
  const joined = namespace.text + name.text;
  if (lookups.resolve(joined).length > 0) {
    return unknownComponent(span, written, joined);
  }
  const owners = lookups.resolve(name.text).map(({ path }) => path);
  const path =
    owners.find((one) => `/${one}`.endsWith(`/${namespace.text}.ruitl`)) ??
      owners[0];
  if (path === lookups.path) return unknownComponent(span, written, name.text);
  const from = path ? specifierOf(lookups.path, path) : "…";
  const help = `add \`import * as ${namespace.text} from "${from}";\``;
  return unknownComponent(span, written, undefined, help);
}
