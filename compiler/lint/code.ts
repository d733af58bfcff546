/** Warnings for valid TypeScript that does not mean what it seems to. @module */
import type { Scope } from "../analyze/mod.ts";
import {
  certain,
  loopNames,
  replaceWith,
  suspectExpression,
} from "../diagnostics/mod.ts";
import { EXPRESSION_RULES, raw, translate } from "./foreign/mod.ts";
import { textOf } from "../source/mod.ts";
import type { Call, Code, For, If, Value } from "../syntax/mod.ts";
import { isBound, type LintContext } from "./context.ts";

const FILTER = /(?<!\|)\|(?!\|) *([a-z]\w*)(?:\([^()]*\))?\s*$/;
/** After `$`, a value with such a name is no amount of money. */
const WORDS = /(?:name|title|text|label|message|description|email|url|slug)$/i;

/** Checks any piece of TypeScript in a component's markup. */
export function lintCode(context: LintContext, code: Code, scope: Scope): void {
  const { ast } = code;
  if (!ast || ast.type === "Identifier") return;
  const { text } = context;
  const source = textOf(text, code);
  for (const { pattern, applies, message, to } of EXPRESSION_RULES) {
    const match = pattern.exec(source);
    if (!match || applies?.(match, text) === false) continue;
    const start = code.start + match.index;
    const fixed = source.replace(new RegExp(pattern, "g"), to);
    const span = { start, end: start + match[0].length };
    const help = `write \`${match[0].replace(pattern, to) || fixed}\``;
    context.report(
      suspectExpression(span, {
        message,
        help,
        fixes: [replaceWith(code, fixed)],
      }),
    );
  }
  if (ast.type === "BinaryExpression") lintFilter(context, code, scope);
}

function lintFilter(context: LintContext, code: Code, scope: Scope): void {
  const { text } = context;
  const source = textOf(text, code);
  const filter = FILTER.exec(source)?.[1];
  if (
    !filter ||
    isBound(filter, scope) && !context.analysis.outline.top.values.has(filter)
  ) return;
  if (
    isBound(filter, scope) &&
    !new RegExp(String.raw`function ${filter}\b|\b${filter} = \(`).test(text)
  ) return;
  const isRaw = /^(?:safe|raw)$/.test(filter) && text[code.start - 1] === "{" &&
    text[code.start - 2] !== "=";
  const { code: fixed, exact } = translate(
    isRaw ? source.replace(FILTER, "") : source,
    "python",
  );
  const replacement = isRaw ? raw(fixed).slice(1, -1) : fixed;
  const fix = replaceWith(code, replacement);
  context.reportCause(
    suspectExpression(code, {
      message: "`|` is a bitwise or here, and not a filter",
      help: `write \`${replacement}\``,
      fixes: [exact ? certain(fix) : fix],
    }),
    ({ code: kind, span }) =>
      kind === "browser-global" && span.end === code.end,
  );
}

/** Checks a value outside samples of code. */
export function lintValue(context: LintContext, value: Value): void {
  const { text } = context;
  const { start, expression } = value;
  const source = textOf(text, expression);
  if (
    text[start - 1] === "$" && /^[\w.]+$/.test(source) && WORDS.test(source)
  ) {
    const span = { start: start - 1, end: value.end };
    context.report(suspectExpression(span, {
      message: "this `$` is printed before the value",
      help: `write \`{${source}}\`, or \`{"$"}{${source}}\` to keep it`,
      fixes: [replaceWith(span, `{${source}}`)],
    }));
  }
  const literal = !value.raw &&
    /(?<![\w$.])`\s*<(\w+)[^`]*\$\{[^`]*<\/\1>\s*`/.exec(source);
  if (literal) {
    const at = expression.start + literal.index;
    context.report(
      suspectExpression({ start: at, end: at + literal[0].length }, {
        message: "this is a string, so its tags are escaped and shown as text",
        help:
          "write the markup in a block, such as `for item in items { … }`, or in `ruitl { … }`",
      }),
    );
  }
}

/** Reports `if a = b`. */
export function lintCondition(context: LintContext, { branches }: If): void {
  for (const { test, pattern } of branches) {
    const { ast } = test;
    if (
      pattern || ast?.type !== "AssignmentExpression" || ast.operator !== "="
    ) continue;
    const between = { start: ast.left.end, end: ast.right.start };
    context.report(suspectExpression(test, {
      message: "this condition assigns, and does not compare",
      help: "write `===`",
      fixes: [{ ...replaceWith(between, " === "), title: "Change to `===`" }],
    }));
  }
}

/** Reports the two names of a loop when they are in another language's order. */
export function lintLoop(
  context: LintContext,
  { pattern, index, iterable, keyword }: For,
): void {
  if (!index || pattern.ast?.type !== "Identifier") return;
  const isIndex = (name: string) =>
    /^(?:[ijn]|idx|index|_)$|(?:Index|Idx)$/.test(name);
  if (isIndex(index.text)) return;
  const first = pattern.ast.name;
  const list = textOf(context.text, iterable);
  const counted = /^enumerate\((.+)\)$/.exec(list)?.[1];
  const object = /^(.+)\.items\(\)$/.exec(list)?.[1];
  const head = object
    ? `[${first}, ${index.text}] ${keyword} Object.entries(${object})`
    : /^Object\.entries\(.*\)$|\.entries\(\)$/.test(list) &&
        !/^(?:entry|pair)$/.test(first)
    ? `[${first}, ${index.text}] ${keyword} ${list}`
    : /^(?:k,v|key,val(?:ue)?)$/.test(`${first},${index.text}`)
    ? `[${first}, ${index.text}] ${keyword} Object.entries(${list})`
    : counted || /^(?:i|idx|index)$/.test(first) && !list.startsWith("range(")
    ? `${index.text}, ${first} ${keyword} ${counted ?? list}`
    : undefined;
  if (!head) return;
  const fix = replaceWith({ start: pattern.start, end: iterable.end }, head);
  context.report(loopNames(index, index.text, `for ${head}`, fix));
}

/** Reports `text={name}` in a call, which passes the object `{ name }`. */
export function lintArguments(context: LintContext, call: Call): void {
  for (const item of call.arguments) {
    if (item.kind !== "argument" || item.separator !== "=") continue;
    const inner = /^\{(\w+)\}$/.exec(textOf(context.text, item.value))?.[1];
    if (!inner) continue;
    const fixed = `${item.name.text}: ${inner}`;
    context.report(suspectExpression(item.value, {
      message: `this passes an object with the field \`${inner}\``,
      help:
        `write \`${fixed}\`, or \`${item.name.text}: { ${inner} }\` for the object`,
      fixes: [replaceWith(item, fixed)],
    }));
  }
}
