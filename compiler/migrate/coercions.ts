/**
 * Conversions that keep the page the same where a template now treats a value
 * differently from Rust RUITL: in text, in raw output and in guarded attributes.
 *
 * @module
 */
import { attributeKind } from "@ruitl/runtime/tables";
import {
  atom,
  fill,
  needBuiltin,
  STRING,
  TIGHTEST,
  translate,
  type Ts,
} from "./rust/mod.ts";
import type { Translator } from "./migrator.ts";

const PRINTS_AS_IS = /^(?:string|unknown|option)$/;
const GUARDED_URL = /^["`]\s*(?:javascript|vbscript|data):/i;

/** The subject of `if let Some(…)`. */
export const asOption: Translator = (expr, context) =>
  translate(expr, context, true);

/** `{value}`, where `a && b` would print nothing, and `!a` would be raw. */
export const asText: Translator = (expr, context) => {
  const ts = translate(expr, context);
  if (context.dialect === "typescript") return ts;
  if (ts.type.kind === "bool" && ts.text.includes("&&")) return asString(ts);
  return /^[!{]/.test(ts.text) ? atom(`(${ts.text})`) : ts;
};

/** `{!value}`, which takes only strings, and no operators. */
export const asRaw: Translator = (expr, context) => {
  const ts = translate(expr, context);
  if (context.dialect === "typescript") return ts;
  if (!PRINTS_AS_IS.test(ts.type.kind)) return asString(ts);
  return ts.level === TIGHTEST ? ts : atom(`(${ts.text})`);
};

function asString(ts: Ts): Ts {
  return fill("String($0)", STRING, ts);
}

/** An attribute's value, which Rust sent with no guard but escaping. */
export function asAttribute(tag: string, name: string): Translator {
  const kind = attributeKind(tag, name);
  return (expr, context) => {
    const ts = translate(expr, context);
    const isRust = context.dialect === "rust" ||
      (context.dialect === "mixed" && ts.type.kind === "string");
    const isGuarded = kind === "code" || kind === "srcdoc" ||
      (kind === "url" && GUARDED_URL.test(ts.text));
    if (!isRust || !isGuarded) return ts;
    needBuiltin("trusted", context);
    if (!/^"(?:[^"\\]|\\.)*"$/.test(ts.text)) {
      const safer = kind === "code" ? "write js`…` instead" : "remove it";
      const text =
        `\`trusted\` turns the guard off; if users can reach this value, ${safer}`;
      context.reviewNotes.push({ span: expr, text });
    }
    const string = PRINTS_AS_IS.test(ts.type.kind) ? ts : asString(ts);
    return fill("trusted($0)", STRING, string);
  };
}
