/**
 * Reads the rows of the table, and applies one.
 *
 * @module
 */
import type { Context } from "./context.ts";
import { fill, type Ts, Untranslatable } from "./output.ts";
import type { ExprOf } from "./syntax.ts";
import { FUNCTIONS, METHODS, type Notes, type Row } from "./table.ts";
import {
  firstKnown,
  itemOf,
  type Kind,
  namedType,
  optionOf,
  type Type,
  typeOf,
  UNKNOWN,
  USIZE,
} from "./types.ts";

/** A row of the table, taken apart. */
export interface Rule extends Notes {
  name: string;
  on: string[];
  /** Absent for a constant. */
  parameters: string[] | undefined;
  typescript: string;
  gives: string;
}

function ruleOf([rust, typescript, gives, notes]: Row): Rule {
  const [, on = "", name = "", list] = /^(?:(.+)\.)?([\w:]+)(?:\((.*)\))?$/
    .exec(rust)!;
  const parameters = list?.split(", ").filter((parameter) => parameter !== "");
  return { name, on: on.split("|"), parameters, typescript, gives, ...notes };
}

let rules: Map<string, Rule[]> | undefined;

/** The rules for a method's name, or for a path such as `String::from`. */
export function rulesFor(name: string): Rule[] {
  rules ??= Map.groupBy(
    [...METHODS, ...FUNCTIONS].map(ruleOf),
    (rule) => rule.name,
  );
  return rules.get(name) ?? [];
}

/** The rules that have the name and the number of arguments of a call. */
export function rulesOf({ object, name, items }: ExprOf<"method">): Rule[] {
  const onContext = object.kind === "name" && object.name === "context";
  return rulesFor(name).filter(({ on, parameters }) =>
    on[0] !== "" && (on[0] !== "context" || onContext) &&
    parameters?.length === items.length
  );
}

/** Whether a rule is meant for a receiver of this type. */
export function isFor({ on }: Rule, { kind, unsigned }: Type): boolean {
  return on.includes(kind) || on.includes("any") ||
    (on.includes("numeric") && /^(?:int|float|number)$/.test(kind)) ||
    (on.includes("unsigned") && unsigned === true);
}

/** Spells a call by a rule. The receiver, if any, is the first value. */
export function apply(rule: Rule, values: Ts[], context: Context): Ts {
  if (rule.typescript.includes("range(")) needBuiltin("range", context);
  const type = typeGiven(rule.gives, values.map(({ type }) => type));
  const ts = fill(rule.typescript, type, ...values);
  return rule.not ? { ...ts, negated: fill(rule.not, type, ...values) } : ts;
}

/** Gives up if a name of the author's hides one that a rewrite needs. */
export function needBuiltin(name: string, context: Context): void {
  if (context.scope(name)) {
    throw new Untranslatable(`the built-in \`${name}\` is hidden by that name`);
  }
}

function typeGiven(gives: string, types: Type[]): Type {
  const [outer = "", inner] = gives.split(" ");
  if (inner === undefined) return typeFromWord(outer, types);
  const item = typeFromWord(inner, types);
  if (outer === "lazy") return { ...typeOf("iterator", item), lazy: true };
  return outer === "option" ? optionOf(item) : typeOf(outer as Kind, item);
}

function typeFromWord(name: string, types: Type[]): Type {
  const [self = UNKNOWN] = types;
  const arg = types.at(-1) ?? UNKNOWN;
  switch (name) {
    case "self":
      return self;
    case "item":
      return itemOf(self);
    case "key":
      return self.items[0] ?? UNKNOWN;
    case "value":
      return self.items[1] ?? UNKNOWN;
    case "numbered":
      return typeOf("tuple", USIZE, itemOf(self));
    case "arg":
      return arg;
    case "inner":
      return itemOf(arg);
    case "either":
      return firstKnown(itemOf(self), arg);
    case "alike":
      return firstKnown(...types);
    case "int":
    case "float":
      return typeOf(name);
    default:
      return namedType(name);
  }
}
