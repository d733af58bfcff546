/** Warnings for attributes that do not do what they seem to. @module */
import { attributeKind, cssProperty } from "@ruitl/runtime/tables";
import { isKnown, type Scope } from "../analyze/mod.ts";
import {
  booleanString,
  missingUnit,
  not,
  printedCode,
  quotedBraces,
  replaceWith,
  suspectExpression,
} from "../diagnostics/mod.ts";
import { interpolated, joined, matchAt, textOf } from "../source/mod.ts";
import {
  astOf,
  type Attribute,
  type Element,
  type StaticValue,
} from "../syntax/mod.ts";
import {
  expressionOf,
  isStringLike,
  readsDifferentlyElsewhere,
  type TsNode,
  unwrap,
} from "../typescript/mod.ts";
import type { LintContext } from "./context.ts";
import { removal } from "./edits.ts";
import { lintForeignAttribute } from "./foreign_attributes.ts";

const CONCATENATION = /(?: ?\+ ?[\w$.]+)+/y;
const IN_CURLY_QUOTES = /[“”‘’][^“”‘’"<>\n]*[“”‘’]/y;
const NEEDS_UNIT =
  /^(?:(?:margin|padding|inset|scroll-margin|scroll-padding)(?:-.+)?|(?:min-|max-)?(?:width|height|inline-size|block-size)|top|right|bottom|left|(?:row-|column-)?gap|font-size|(?:letter|word)-spacing|text-indent|flex-basis|(?:border|outline)(?:-.+)?-(?:width|radius|offset))$/;
const IN_BRACES = /\{([^{}]{1,200})\}/g;
/** The values of EJS and Razor. After a `/`, a lone `@name` is more likely a handle. */
const FOREIGN_VALUE =
  /<%= *(.+?) *-?%>|^@([a-z][\w.]*)$|(?<=\/)@([a-z]\w*\.[\w.]+)$/g;
const FOREIGN_TAG = /\{%(.+?)%\}|<%(.+?)%>|\{\{(.+?)\}\}/g;

/** Checks each attribute of an element of HTML. */
export function lintAttributes(
  context: LintContext,
  element: Element,
  scope: Scope,
): void {
  const tag = element.name.text;
  for (const attribute of element.attributes) {
    if (attribute.kind === "spread") continue;
    if (lintForeignAttribute(context, element, attribute, scope)) continue;
    const { name, value, conditional } = attribute;
    if (!value || conditional) continue;
    const added = matchAt(CONCATENATION, context.text, value.end);
    if (added) {
      const span = { start: value.start, end: value.end + added.length };
      const fixed = joined(textOf(context.text, span));
      context.report(
        printedCode(
          span,
          "this `+`",
          `write \`${fixed}\``,
          replaceWith(span, fixed),
        ),
      );
    }
    const kind = attributeKind(tag, name.text);
    // Custom elements and libraries may read a string from any attribute.
    if (kind === "boolean" && !`${tag}${name.text}`.includes("-")) {
      stringInBoolean(context, attribute);
    }
    if (value.kind === "static") {
      if (!value.quote) misquoted(context, value);
      continue;
    }
    const ast = astOf(value.expression);
    if (!ast) continue;
    if (name.text === "style") unitless(context, ast, scope);
    else if (kind === "code" && isServerFunction(context, ast, scope)) {
      context.report(suspectExpression(value, {
        message:
          "this function exists on the server, and a browser cannot call it",
        help:
          `write the browser's code as \`${name.text.toLowerCase()}="…"\`, or with values in it, as {js\`…\`}`,
      }));
    }
  }
}

function isServerFunction(
  context: LintContext,
  ast: TsNode,
  scope: Scope,
): boolean {
  return ast.type === "Identifier" && !isKnown(ast.name, scope) ||
    context.kindOf(ast, scope) === "function";
}

/** Warns of values and other languages' tags in the quoted values of an element. */
export function lintQuotedValues(
  context: LintContext,
  { name: tag, attributes }: Element,
  scope: Scope,
): void {
  for (const item of attributes) {
    if (item.kind === "spread" || item.value?.kind !== "static") continue;
    const { name, value } = item;
    if (!/[{%@]/.test(value.text)) continue;
    const text = value.text.replace(FOREIGN_VALUE, "{$1$2$3}");
    // In Alpine's and other handlers' code, `{ open }` is an object.
    const isCode = attributeKind(tag.text, name.text) === "code";
    const sources = Array.from(text.matchAll(IN_BRACES), ([, inner]) => inner)
      .filter((inner) => !isCode || /^[\w$.?]+\s*$/.test(inner))
      .map((inner) => inner.trim());
    const read = sources.find((one) => context.readsVariable(one, scope));
    const tags = [...value.text.matchAll(FOREIGN_TAG)].join(" ");
    if (read && (!tags || sources.every(canBeCopied) && !/<%[^=]/.test(tags))) {
      const written = text === value.text ? `{${read}}` : value.text;
      context.report(quotedBraces(value, written, interpolated(text)));
    } else if (
      /\bloop\.|\{% *(?:url|static) /.test(tags) ||
      tags.match(/(?<![\w.])\w+/g)?.some((word) =>
        context.isVariable(word, scope)
      )
    ) {
      const help = "write the value as one expression, such as " +
        '{`a ${on ? "b" : "c"}`}';
      context.report(printedCode(value, "the tag in these quotes", help));
    }
  }
}

function canBeCopied(source: string): boolean {
  const ast = expressionOf(source);
  return !!ast && !readsDifferentlyElsewhere(ast);
}

function stringInBoolean(context: LintContext, attribute: Attribute): void {
  const { text } = context;
  const { name: { text: name }, value } = attribute;
  const ast = value?.kind === "dynamic" ? astOf(value.expression) : undefined;
  const meansOff = (node: TsNode) =>
    isStringLike(node) && /^.(?:false|no|off|0)?.$/i.test(textOf(text, node));
  if (
    value?.kind === "static"
      ? /^(?:false|no|off|0)$/i.test(value.text)
      : ast && meansOff(ast) && ast.end - ast.start > 2
  ) {
    const fix = {
      title: `Remove \`${name}\``,
      edits: [removal(text, attribute)],
    };
    context.report(
      booleanString(attribute, name, `\`${textOf(text, ast ?? value!)}\``, fix),
    );
  } else if (ast?.type === "ConditionalExpression") {
    const off = [ast.alternate, ast.consequent].find(meansOff);
    if (!off) return;
    const test = textOf(text, ast.test);
    const [other, condition] = off === ast.alternate
      ? [ast.consequent, test]
      : [ast.alternate, not(test)];
    const fix = isStringLike(other) && !meansOff(other)
      ? replaceWith(attribute, `${name}?={${condition}}`)
      : undefined;
    context.report(booleanString(off, name, `\`${textOf(text, off)}\``, fix));
  }
}

function unitless(context: LintContext, style: TsNode, scope: Scope): void {
  if (style.type !== "ObjectExpression") return;
  const { text } = context;
  for (const field of style.properties) {
    if (field.type !== "Property" || field.computed) continue;
    const key = textOf(text, field.key);
    const property = cssProperty(key.replace(/["']/g, ""));
    if (!NEEDS_UNIT.test(property)) continue;
    const source = textOf(text, unwrap(field.value));
    const isLiteral = /^-?[\d.]+$/.test(source);
    if (
      isLiteral
        ? Number(source) === 0
        : context.kindOf(field.value, scope) !== "number"
    ) continue;
    const fixed = `${key}: ${
      isLiteral ? `"${source}px"` : `\`\${${source}}px\``
    }`;
    context.report(
      missingUnit(field.value, property, fixed, replaceWith(field, fixed)),
    );
  }
}

/** An unquoted value with curly quotes around it, or with only a closing quote. */
function misquoted(context: LintContext, { start, text }: StaticValue): void {
  const curly = matchAt(IN_CURLY_QUOTES, context.text, start);
  if (!curly && !/^[^"']+"$/.test(text)) return;
  const span = { start, end: start + (curly ?? text).length };
  const fixed = curly ? `"${curly.slice(1, -1)}"` : `"${text}`;
  const what = curly ? "each curly quote" : "this value's quote";
  const help = `put straight quotes around the value: write \`${fixed}\``;
  context.report(printedCode(span, what, help, replaceWith(span, fixed)));
}
