/**
 * Chooses the table's rule for a method call.
 *
 * @module
 */
import { textOf } from "../../source/mod.ts";
import { inline, translateCallback } from "./closures.ts";
import type { Context } from "./context.ts";
import { stringValue } from "./literals.ts";
import {
  atom,
  fill,
  present,
  TIGHTEST,
  type Ts,
  typed,
  Untranslatable,
} from "./output.ts";
import { match, peel } from "./patterns.ts";
import { apply, isFor, type Rule, rulesOf } from "./rules.ts";
import { childrenOf, type Expr, type ExprOf } from "./syntax.ts";
import { keep, translate } from "./translate.ts";
import { BOOL, itemOf, type Kind, resolveType, type Type } from "./types.ts";

type Method = ExprOf<"method">;

/** A call whose receiver has been translated. */
interface Call {
  method: Method;
  receiver: Ts;
  context: Context;
  /** Translates an argument, once. */
  value(argument: Expr): Ts;
}

const PROTOTYPES: Partial<Record<Kind, object>> = {
  string: String.prototype,
  bool: Boolean.prototype,
  int: Number.prototype,
  float: Number.prototype,
  number: Number.prototype,
  list: Array.prototype,
  tuple: Array.prototype,
  iterator: Array.prototype,
  set: Set.prototype,
  map: Map.prototype,
};

const DEFAULTS: Partial<Record<Kind, string>> = {
  bool: "false",
  int: "0",
  float: "0",
  number: "0",
  list: "[]",
  set: "new Set()",
  map: "new Map()",
};

/** Methods whose receiver is an `Option` when their result is. */
const KEEPS_OPTION = /^(?:map|filter|as_ref|clone|cloned|copied)$/;

/** Translates a method call. `optional` says that it gives an `Option`. */
export function translateMethod(
  method: Method,
  context: Context,
  optional: boolean,
): Ts {
  const [rule] = rulesOf(method);
  const object = peel(method.object);
  const [argument] = method.items;
  if (object.kind === "range" && method.name === "contains" && argument) {
    const { test } = match(object, translate(argument, context), context);
    return test ?? atom("true", BOOL);
  }
  const onOption = KEEPS_OPTION.test(method.name)
    ? optional
    : rule?.on[0] === "option" && context.dialect !== "typescript";
  const receiver = translate(method.object, context, onOption);
  return callMethod(method, receiver, context, onOption);
}

/** Translates a call on a receiver that is already TypeScript. */
export function callMethod(
  method: Method,
  receiver: Ts,
  context: Context,
  onOption = false,
): Ts {
  const values = new Map([[method.object, receiver]]);
  const value = (argument: Expr) =>
    values.get(argument) ??
      values.set(argument, translate(argument, context)).get(argument)!;
  const call: Call = { method, receiver, context, value };
  const rule = chooseRule(call, onOption);
  if (rule && isRustCall(call)) return applyMethod(rule, call);
  checkKept(call);
  return keep(method, context, value);
}

function chooseRule(call: Call, onOption: boolean): Rule | undefined {
  const { method, receiver: { type } } = call;
  const into = method.turbofish ? resolveType(method.turbofish).kind : "list";
  const rules = rulesOf(method).filter((rule) =>
    (rule.into ?? into) === into &&
    rule.parameters!.every((name, i) => accepts(name, method.items[i]!, call))
  );
  const meant = rules.find((rule) => isFor(rule, type));
  if (meant || type.kind !== "unknown") return meant;
  // An iterator comes from a call, so `pager.next()` is the author's own.
  const mayIterate = method.object.kind === "method" &&
    (method.turbofish !== undefined || method.name === "enumerate");
  return rules.find(({ on }) => onOption && on.includes("option")) ??
    rules.find(({ on }) => mayIterate || on.join() !== "iterator");
}

function accepts(parameter: string, argument: Expr, call: Call): boolean {
  if (parameter === "f" || parameter === "body") return true;
  if (parameter === "literal") {
    return argument.kind === "string" &&
      !stringValue(argument.raw).includes("$");
  }
  if (
    argument.kind === "closure" ||
    /^&?(?:char|str)::/.test(textOf(call.context.text, argument))
  ) return false;
  return parameter !== "i" ||
    /^(?:int|number|unknown)$/.test(call.value(argument).type.kind);
}

/** Whether TypeScript's own values of a type have the method. */
function isNative(name: string, { kind, items }: Type): boolean {
  if (kind === "option") return items.some((item) => isNative(name, item));
  const prototypes = kind === "unknown"
    ? Object.values(PROTOTYPES)
    : [PROTOTYPES[kind] ?? {}];
  return prototypes.some((prototype) => name in prototype);
}

function hasClosure({ items }: Method): boolean {
  return items.some((item) => item.kind === "closure" && !item.arrow);
}

function isRustCall({ method, receiver: { type }, context }: Call): boolean {
  if (context.dialect === "rust" || hasClosure(method) || type.lazy) {
    return true;
  }
  if (isNative(method.name, type)) return false;
  const known = type.kind === "option" ? itemOf(type) : type;
  return context.dialect === "mixed" || known.kind !== "unknown";
}

/** Objects to a call that is to stay as it is, if it is likely to be Rust. */
function checkKept({ method, receiver: { type }, context }: Call): void {
  if (context.dialect === "typescript") return;
  const call = `\`.${method.name}()\``;
  const isForeign = type.kind !== "unknown" &&
    (hasClosure(method) || !isNative(method.name, type));
  if (method.turbofish || isForeign) {
    throw new Untranslatable(`this ${call} has no known spelling`);
  }
  if (context.dialect === "rust") {
    const text =
      `${call} is kept, so TypeScript must have it and mean the same`;
    context.reviewNotes.push({ span: method, text });
  }
}

function applyMethod(rule: Rule, call: Call): Ts {
  const { method, context } = call;
  const { type } = call.receiver;
  const receiver = type.lazy
    ? fill("[...$0]", { ...type, lazy: false }, call.receiver)
    : typed(call.receiver.bare ?? call.receiver, { ...type, assumed: false });
  const values = [receiver, ...argumentsFor(rule, receiver, call)];
  const text = reviewNoteOf(rule, call);
  if (text) context.reviewNotes.push({ span: method, text });
  const ts = apply(rule, values, context);
  if (type.kind === "unknown" && /^(?:into_)?iter$/.test(rule.name)) {
    return typed(ts, { ...ts.type, assumed: true });
  }
  if (rule.typescript.replace(/\((?:\$1)?\)$/, "") === `$0.${rule.name}`) {
    // Spelled alike in both languages, so it keeps its layout.
    const children = childrenOf(method);
    const kept = keep(method, context, (it) => values[children.indexOf(it)]);
    return typed(kept, ts.type);
  }
  return optionalChain(rule, receiver, values[1], ts.type) ?? ts;
}

function argumentsFor(rule: Rule, receiver: Ts, call: Call): Ts[] {
  const { method: { items }, context } = call;
  const item = itemOf(receiver.type);
  if (rule.name === "unwrap_or_default") {
    return [atom(DEFAULTS[item.kind] ?? '""')];
  }
  return items.map((argument, i) => {
    const parameter = rule.parameters?.[i];
    if (parameter === "f") return translateCallback(argument, item, context);
    if (parameter !== "body") return call.value(argument);
    const takesValue = i === items.length - 1 &&
      !/^(?:then|(?:unwrap_)?or_else)$/.test(rule.name);
    const value = takesValue ? present(receiver, item) : undefined;
    return inline(argument, value, context);
  });
}

function reviewNoteOf(
  rule: Rule,
  { method, receiver: { type } }: Call,
): string | undefined {
  if (type.assumed) {
    return "this is taken for an array; spread a `Map` or a `Set` with `[...]`";
  }
  if (rule.name === "collect" && !method.turbofish) {
    return 'this gives an array; for a string, add `.join("")`';
  }
  const held = rule.on[0] === "option" ? itemOf(type) : type;
  return held.kind === "unknown" ? rule.unsure : rule.caveat;
}

/** `a?.b`, where the table would give `a == null ? null : a.b`. */
function optionalChain(
  rule: Rule,
  receiver: Ts,
  body: Ts | undefined,
  type: Type,
): Ts | undefined {
  if (rule.typescript !== "$0 == null ? null : $1" || !body) return undefined;
  const start = `${present(receiver, type).text}.`;
  if (body.level !== TIGHTEST || !body.text.startsWith(start)) return undefined;
  if (receiver.level !== TIGHTEST) return undefined;
  return atom(`${receiver.text}?.${body.text.slice(start.length)}`, type);
}
