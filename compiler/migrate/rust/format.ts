/**
 * `format!`, as a template literal that prints what Rust would.
 *
 * @module
 */
import { quote, stringValue, template } from "./literals.ts";
import { atom, fill, present, type Ts, Untranslatable } from "./output.ts";
import type { Context } from "./context.ts";
import type { ExprOf } from "./syntax.ts";
import { translate } from "./translate.ts";
import { itemOf, STRING, type Type, USIZE } from "./types.ts";

const PIECE = /\{\{|\}\}|\{((?:[^{}:]*:[{}](?=[<^>]))?[^{}]*)\}|[{}]|[^{}]+/g;
const PLACEHOLDER =
  /^\s*(?<argument>[\p{ID_Continue}]*)\s*(?::(?:(?<fill>.)?(?<align>[<^>]))?(?<sign>\+)?(?<alternate>#)?(?<zero>0(?!\$))?(?<width>\w+\$|\d+)?(?:\.(?<precision>\w+\$|\d+|\*))?(?<style>[?xXob])?)?\s*$/su;
const RADIX: Record<string, number> = { x: 16, X: 16, o: 8, b: 2 };

/** What follows the `:` of a placeholder. */
interface Spec {
  fill?: string;
  align?: string;
  sign?: string;
  alternate?: string;
  zero?: string;
  style?: string;
  width?: Ts;
  precision?: Ts;
}

type Warn = (text: string) => void;

/** Translates `format!(…)`. */
export function translateFormat(macro: ExprOf<"macro">, context: Context): Ts {
  const [first] = macro.items;
  if (first?.kind !== "string") {
    throw new Untranslatable("`format!` must start with a string literal");
  }
  const argument = argumentsOf(macro, context);
  const warn: Warn = (text) => context.reviewNotes.push({ span: macro, text });
  const pieces = [...stringValue(first.raw).matchAll(PIECE)];
  return template(pieces.map(([piece, placeholder]) => {
    if (piece === "{{" || piece === "}}") return piece.slice(1);
    if (!/^[{}]/.test(piece)) return piece;
    const found = PLACEHOLDER.exec(placeholder ?? piece)?.groups;
    if (!found) {
      throw new Untranslatable(`the format \`${piece}\` has no equivalent`);
    }
    const count = (text: string | undefined) => {
      if (text === undefined) return undefined;
      if (/^\d+$/.test(text)) return atom(String(Number(text)), USIZE);
      return argument(text.slice(0, -1));
    };
    // A precision of `*` takes its argument before the value does.
    const [precision, width] = [count(found.precision), count(found.width)];
    const value = argument(found.argument ?? "");
    return formatValue(value, { ...found, width, precision }, warn);
  }));
}

/** Finds arguments by position, by name, or in turn when the key is empty. */
function argumentsOf(
  { items, start, end }: ExprOf<"macro">,
  context: Context,
): (key: string) => Ts {
  const named = new Map<string, Ts>();
  const values = items.slice(1).map((item) => {
    if (item.kind !== "binary" || item.operator !== "=") {
      return translate(item, context);
    }
    const value = translate(item.right, context);
    if (item.left.kind === "name") named.set(item.left.name, value);
    return value;
  });
  let next = 0;
  return (name) => {
    const value = /^\d*$/.test(name)
      ? values[name === "" ? next++ : Number(name)]
      : named.get(name) ??
        translate({ kind: "name", name, start, end }, context);
    if (value) return value;
    throw new Untranslatable("`format!` has more placeholders than arguments");
  };
}

function formatValue(value: Ts, spec: Spec, warn: Warn): Ts {
  const { kind } = value.type;
  const isNumber = kind === "int" || kind === "float" || kind === "number" ||
    (kind === "unknown" &&
      (spec.precision ?? spec.sign ?? spec.zero ?? RADIX[spec.style ?? ""]) !==
        undefined);
  let text = convert(value, spec, warn);
  if (spec.sign && isNumber) {
    text = fill('($0 < 0 ? "" : "+") + $1', STRING, value, text);
  }
  if (!spec.width) return text;
  if (text.type.kind !== "string") text = fill("String($0)", STRING, text);
  if (spec.zero && isNumber) {
    return padDigits(text, value, spec, spec.width, warn);
  }
  if (!spec.align && kind === "unknown" && !isNumber) {
    warn("this is padded as text is; for a number, use `padStart`");
  }
  const filler = spec.fill ? `, ${quote(spec.fill).text}` : "";
  const pattern = {
    "<": `$0.padEnd($1${filler})`,
    ">": `$0.padStart($1${filler})`,
    "^": `$0.padStart(($0.length + $1) >> 1${filler}).padEnd($1${filler})`,
  }[spec.align ?? (isNumber ? ">" : "<")]!;
  return fill(pattern, STRING, text, spec.width);
}

/** Zeros go between the digits and any sign or `0x` before them. */
function padDigits(text: Ts, value: Ts, spec: Spec, width: Ts, warn: Warn): Ts {
  const { kind, unsigned } = value.type;
  const padded = fill('$0.padStart($1, "0")', STRING, text, width);
  const prefix = spec.alternate && spec.style
    ? `[+-]?0${spec.style.toLowerCase()}`
    : "[+-]";
  const isPlain = unsigned || kind === "unknown" || spec.style! in RADIX;
  if (spec.sign || spec.alternate || !isPlain) {
    return fill(`$0.replace(/^(0+)(${prefix})/, "$2$1")`, STRING, padded);
  }
  if (kind === "unknown") warn("zeros will go before a minus sign, not after");
  return padded;
}

function convert(value: Ts, spec: Spec, warn: Warn): Ts {
  const { style = "", precision, alternate } = spec;
  const { kind } = value.type;
  if (style in RADIX) {
    const prefix = alternate ? `"0${style.toLowerCase()}" + ` : "";
    const upper = style === "X" ? ".toUpperCase()" : "";
    return fill(`${prefix}$0.toString(${RADIX[style]})${upper}`, STRING, value);
  }
  if (precision && kind === "string" && !style) {
    return fill('[...$0].slice(0, $1).join("")', STRING, value, precision);
  }
  if (precision && /^(?:float|number|unknown)$/.test(kind)) {
    return fill("$0.toFixed($1)", STRING, value, precision);
  }
  if (!style) return value;
  if (alternate || (precision && kind !== "int")) {
    throw new Untranslatable("`{:?}` is given options that have no equivalent");
  }
  return debug(value, warn);
}

/** What `{:?}` prints. */
function debug(value: Ts, warn: Warn): Ts {
  const { type } = value;
  switch (type.kind) {
    case "int":
    case "number":
    case "bool":
      return value;
    case "float":
      return fill("Number.isInteger($0) ? $0.toFixed(1) : $0", type, value);
    case "list":
      return template(["[", debugItems(value, itemOf(type), warn), "]"]);
    case "option": {
      const inner = debug(present(value, itemOf(type)), warn);
      const some = template(["Some(", inner, ")"]);
      return fill('$0 == null ? "None" : $1', STRING, value, some);
    }
    case "tuple": {
      const items = type.items.flatMap((item, i) => [
        i > 0 ? ", " : "",
        debug(value.parts?.[i] ?? fill(`$0[${i}]`, item, value), warn),
      ]);
      return template(["(", ...items, type.items.length === 1 ? ",)" : ")"]);
    }
  }
  if (type.char) return template(["'", value, "'"]);
  if (type.kind !== "string") {
    warn("`{:?}` became JSON, which is the same only for strings and integers");
  }
  return fill("JSON.stringify($0)", STRING, value);
}

function debugItems(list: Ts, type: Type, warn: Warn): Ts {
  const item = atom("item", type);
  const shown = debug(item, warn);
  return shown === item
    ? fill('$0.join(", ")', STRING, list)
    : fill('$0.map((item) => $1).join(", ")', STRING, list, shown);
}
