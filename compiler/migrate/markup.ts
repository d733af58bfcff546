/**
 * Walks the bodies of components, keeping track of the names in scope.
 *
 * @module
 */
import {
  type Block,
  blocksOf,
  type Code,
  type Element,
  type For,
  type Node,
  type Pattern,
  type Prop,
  type Template,
  type Verbatim,
} from "../syntax/mod.ts";
import {
  atom,
  bindingOf,
  extend,
  itemOf,
  parseWhole,
  peel,
  type Scope,
  translate,
  type Ts,
  type Type,
  UNKNOWN,
  USIZE,
} from "./rust/mod.ts";
import { textOf, unreachable } from "../source/mod.ts";
import { scopeOf } from "./declarations.ts";
import type { Migrator } from "./migrator.ts";
import { asAttribute, asOption, asRaw, asText } from "./coercions.ts";
import { propsOf } from "./language.ts";

/** Rewrites the expressions and bindings in every component's body. */
export function migrateBodies({ declarations }: Template, m: Migrator): void {
  const declared = new Map<string, Prop[]>();
  for (const it of declarations) {
    if (it.kind === "component") declared.set(it.name.text, propsOf(it));
  }
  for (const it of declarations) {
    if (it.kind !== "ruitl") continue;
    const props = [...propsOf(it), ...declared.get(it.name.text) ?? []];
    visitAll(it.body, scopeOf(props, m), m);
  }
}

function visitAll(
  parent: Block | Element | undefined,
  outer: Scope,
  m: Migrator,
): void {
  const consts = new Map<string, Ts>();
  const scope: Scope = (name) => consts.get(name) ?? outer(name);
  for (const node of parent?.nodes ?? []) {
    if (node.kind !== "const") visit(node, scope, m);
    else m.bind(node.pattern, m.expression(node.value, scope), consts);
  }
}

function visit(node: Node, scope: Scope, m: Migrator): void {
  switch (node.kind) {
    case "element":
      return visitElement(node, scope, m);
    case "verbatim":
      return reviewVerbatim(node, scope, m);
    case "for":
      return visitFor(node, scope, m);
    case "value":
      m.expression(node.expression, scope, node.raw ? asRaw : asText);
      break;
    case "call":
      for (const it of node.arguments) {
        m.expression(it.kind === "spread" ? it.expression : it.value, scope);
      }
      break;
    case "if":
      for (const { pattern, test, body } of node.branches) {
        const translator = pattern?.kind === "Some" ? asOption : translate;
        const type = m.expression(test, scope, translator);
        visitAll(body, matched(pattern ? [pattern] : [], type, scope, m), m);
      }
      return visitAll(node.otherwise, scope, m);
    case "match": {
      const isOption = node.arms.some((arm) =>
        arm.patterns[0]?.kind === "Some"
      );
      const type = m.expression(
        node.subject,
        scope,
        isOption ? asOption : translate,
      );
      for (const { patterns, result } of node.arms) {
        const inner = matched(patterns, type, scope, m);
        if ("nodes" in result) visitAll(result, inner, m);
        else m.expression(result, inner, asText);
      }
      return;
    }
    case "await": {
      m.expression(node.source, scope);
      const names = new Map<string, Ts>();
      m.bind(node.pattern, UNKNOWN, names);
      m.bind(node.catch?.binding, UNKNOWN, names);
      scope = extend(scope, names);
      break;
    }
    case "text":
    case "space":
    case "comment":
    case "nothing":
    case "const":
    case "slot":
    case "fragment":
    case "broken-block":
      break;
    default:
      unreachable(node);
  }
  for (const block of blocksOf(node)) visitAll(block, scope, m);
}

function visitElement(element: Element, scope: Scope, m: Migrator): void {
  for (const it of element.attributes) {
    if (it.kind === "spread") m.expression(it.expression, scope);
    else if (it.value?.kind === "dynamic") {
      const translator = it.conditional
        ? translate
        : asAttribute(element.name.text, it.name.text);
      m.expression(it.value.expression, scope, translator);
    }
  }
  visitAll(element, scope, m);
}

/** Rust filled in braces inside `script` and `style`. */
function reviewVerbatim(node: Verbatim, scope: Scope, m: Migrator): void {
  if (node.role !== "body" || m.file.language !== "rust") return;
  for (const found of textOf(m.text, node).matchAll(/\{!?(\w+)[\w.()]*\}/g)) {
    if (!scope(found[1])) continue;
    const start = node.start + found.index;
    m.review(
      { start, end: start + found[0].length },
      "braces are only text here; pass data with `ruitl:content={…}`",
    );
  }
}

/** The scope where a value of this type has matched the patterns. */
function matched(
  patterns: Pattern[],
  type: Type | undefined,
  scope: Scope,
  m: Migrator,
): Scope {
  const names = new Map<string, Ts>();
  for (const pattern of patterns) {
    if (pattern.kind === "constant") m.expression(pattern.value, scope);
    else if ("binding" in pattern) {
      const isWrapped = type?.kind === "option" || type?.kind === "result";
      const held = isWrapped
        ? type.items[pattern.kind === "Err" ? 1 : 0]
        : type;
      m.bind(pattern.binding, held, names);
    }
  }
  return extend(scope, names);
}

function visitFor(loop: For, scope: Scope, m: Migrator): void {
  const names = new Map<string, Ts>();
  if (!numberedLoop(loop, scope, names, m)) {
    const type = m.expression(iterableOf(loop), scope);
    m.bind(loop.pattern, type && itemOf(type), names);
  }
  if (loop.index) names.set(loop.index.text, atom(loop.index.text, USIZE));
  visitAll(loop.body, extend(scope, names), m);
  visitAll(loop.otherwise, scope, m);
}

/** What follows a binding that only Rust accepts is taken for Rust too. */
function iterableOf({ pattern, iterable }: For): Code {
  return pattern.ast ? iterable : { ...iterable, ast: undefined };
}

/** Makes `for x, i in xs` of `for (i, x) in xs.enumerate()`, if it is one. */
function numberedLoop(
  loop: For,
  scope: Scope,
  names: Map<string, Ts>,
  m: Migrator,
): boolean {
  if (loop.pattern.ast || loop.index) return false;
  const pattern = parseWhole(m.text, loop.pattern)?.expr;
  const call = parseWhole(m.text, loop.iterable)?.expr;
  if (call?.kind !== "method" || call.name !== "enumerate") return false;
  if (pattern?.kind !== "tuple" || pattern.items.length !== 2) return false;
  const [index, item] = pattern.items;
  if (peel(index).kind !== "name") return false;
  const type = m.expression(
    iterableOf(loop),
    scope,
    (_, context) => translate(call.object, context),
  );
  if (!type) return true;
  m.expression(loop.pattern, scope, () => {
    const binding = bindingOf(item, itemOf(type), names);
    const counter = bindingOf(index, USIZE, names);
    return atom(counter === "_" ? binding : `${binding}, ${counter}`);
  });
  return true;
}
