/** Warnings for attributes that do not do what they seem to. @module */
import { attributeKind, cssProperty } from "@ruitl/runtime/tables";
import type { Scope } from "../analyze/mod.ts";
import {
  booleanString,
  certain,
  type Diagnostic,
  type Fix,
  foreignAttribute,
  missingUnit,
  printedCode,
  replaceWith,
  suspectExpression,
} from "../diagnostics/mod.ts";
import {
  annotatedKind,
  ATTRIBUTE_ROWS,
  inBackticks,
  joined,
  not,
} from "./foreign/mod.ts";
import { matchAt, textOf } from "../source/mod.ts";
import type { Attribute, Element, StaticValue } from "../syntax/mod.ts";
import {
  isFunction,
  isStringLike,
  type TsNode,
  unwrap,
} from "../typescript/mod.ts";
import type { LintContext } from "./context.ts";
import { codeOf, editsFor, removal } from "./element_edits.ts";

/** Most names are like this, and no row fits one. */
const ORDINARY = /^(?!v-|asp-|ruitl-|(?:key|ref|scoped|verbatim)$)[a-z-]+$/;
/** Signs that quoted code is meant for a library in the browser. */
const CLIENT_LIBRARY =
  /\bx-[a-z]+[=:\s>]|\bv-(?:scope|cloak)\b|createApp|\bid="app"|alpine|vue[@./]|\bng-app/i;
const CONCATENATION = /(?: ?\+ ?[\w$.]+)+/y;
const AFTER_BLOCK = /(?<=\}\s*)</y;
const NEEDS_UNIT =
  /^(?:(?:margin|padding|inset|scroll-margin|scroll-padding)(?:-.+)?|(?:min-|max-)?(?:width|height|inline-size|block-size)|top|right|bottom|left|(?:row-|column-)?gap|font-size|(?:letter|word)-spacing|text-indent|flex-basis|(?:border|outline)(?:-.+)?-(?:width|radius|offset))$/;
const RAZOR =
  /(?<![\w@/]|\/(?=@\w+\/))@(?:Model\.)?([A-Za-z_]\w*(?:\.\w+)*)|(?<=\/)@(?:Model\.(\w+(?:\.\w+)*)|(\w+(?:\.\w+)+))/g;

/** Checks each attribute of an element. */
export function lintAttributes(
  context: LintContext,
  element: Element,
  scope: Scope,
): void {
  for (const attribute of element.attributes) {
    if (attribute.kind === "spread") continue;
    const { name, value, conditional } = attribute;
    if (
      !ORDINARY.test(name.text) && foreign(context, element, attribute, scope)
    ) continue;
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
    // Custom elements and libraries may read a string from any attribute.
    if (
      !`${element.name.text}${name.text}`.includes("-") &&
      attributeKind(element.name.text, name.text) === "boolean"
    ) {
      stringInBoolean(context, attribute);
    }
    if (value.kind === "static") {
      razor(context, value, scope);
      if (!value.quote) misquoted(context, value);
      continue;
    }
    const ast = value.expression.kind === "code" && value.expression.ast;
    if (!ast) continue;
    if (name.text === "style") unitless(context, ast);
    else if (
      attributeKind(element.name.text, name.text) === "code" &&
      isServerFunction(context, ast, scope)
    ) {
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
  { text }: LintContext,
  ast: TsNode,
  scope: Scope,
): boolean {
  if (ast.type !== "Identifier") return isFunction(ast);
  const name = ast.name.replaceAll("$", "\\$");
  const declaration = new RegExp(
    String.raw`function ${name}\(|\b${name}(?:\??:| =) \([^()]*\) =>`,
  );
  return !scope.has(ast.name) && ast.name !== "undefined" ||
    declaration.test(text);
}

/** Reports an attribute of another framework, and tells whether this is one. */
function foreign(
  context: LintContext,
  element: Element,
  attribute: Attribute,
  scope: Scope,
): boolean {
  const { text } = context;
  const { name, value } = attribute;
  if (/^[,;]$/.test(name.text)) {
    const fix = {
      title: `Remove \`${name.text}\``,
      edits: [removal(text, attribute)],
    };
    const diagnostic = printedCode(
      name,
      `this \`${name.text}\``,
      "remove it: white space separates attributes",
    );
    context.report({ ...diagnostic, fixes: [certain(fix)] });
    return true;
  }
  const row = ATTRIBUTE_ROWS.find((row) => row.name.test(name.text));
  const tag = element.name.text.toLowerCase();
  if (!row || (row.only === "braces" && value?.kind !== "dynamic")) {
    return false;
  }
  // A custom element may have any attribute.
  if (
    tag.includes("-") && /^\w+$/.test(name.text) && name.text !== "className"
  ) return false;
  let code = codeOf(text, attribute);
  if (row.only === "quoted-code") {
    if (context.mentions(CLIENT_LIBRARY)) return false;
    if (value?.kind === "static") {
      code = value.text.replace(/\$\{([^{}]*)\}(?![^`]*`)/g, "$1").trim();
    }
    const subject = code.replace(
      /^(?:let )?(?:\w+|\(.*?\)|\{.*?\}|\[.*?\]) (?:in|of|:) |;.*/g,
      "",
    );
    const isMeantHere = value?.kind === "dynamic"
      ? !name.text.startsWith(":") || annotatedKind(code, text) ||
        code.startsWith("`")
      : !value || context.isCode(subject, scope) ||
        /^\d+$/.test(subject) && subject !== code;
    // An `else` can be a block only once its `if` is one.
    const isEarly = name.text.startsWith("v-else") &&
      !matchAt(AFTER_BLOCK, text, element.start);
    if (!isMeantHere || isEarly) return false;
  }
  const to = row.to({
    name: name.text,
    isRecord: (list) => annotatedKind(list, text) === "record",
    part: row.name.exec(name.text)?.[1] ?? "",
    code,
    tag,
  });
  if (!to) return false;
  const origin = row.from ? `comes from ${row.from}` : "means nothing here";
  const message = `\`${name.text}\` ${origin}, and is sent as written`;
  const isEffect = ({ code, span }: Diagnostic) =>
    code !== "duplicate-name" && attribute.start <= span.start &&
    span.end <= attribute.end;
  if ("advice" in to) {
    context.reportCause(
      foreignAttribute(name, { message, help: to.advice }),
      isEffect,
    );
    return true;
  }
  const { shown, edits } = editsFor(text, element, attribute, to);
  const fix: Fix = {
    title: shown ? `Change to \`${shown}\`` : `Remove \`${name.text}\``,
    edits,
    certain: !row.only && name.text !== "scoped" &&
      !("content" in to && element.nodes.length > 0),
  };
  const help = shown ? `write \`${shown}\`` : "remove it";
  context.reportCause(
    foreignAttribute(name, { message, help, fixes: [fix] }),
    isEffect,
  );
  return true;
}

function stringInBoolean(context: LintContext, attribute: Attribute): void {
  const { text } = context;
  const { name, value } = attribute;
  const ast = value?.kind === "dynamic" && value.expression.kind === "code"
    ? value.expression.ast
    : undefined;
  const meansOff = (node: TsNode) =>
    isStringLike(node) && /^.(?:false|no|off|0)?.$/i.test(textOf(text, node));
  if (
    value?.kind === "static"
      ? /^(?:false|no|off|0)$/i.test(value.text)
      : ast && meansOff(ast) && ast.end - ast.start > 2
  ) {
    const fix = {
      title: `Remove \`${name.text}\``,
      edits: [removal(text, attribute)],
    };
    context.report(
      booleanString(
        attribute,
        name.text,
        `\`${codeOf(text, attribute)}\``,
        fix,
      ),
    );
  } else if (ast?.type === "ConditionalExpression") {
    const off = [ast.alternate, ast.consequent].find(meansOff);
    if (!off) return;
    const test = textOf(text, ast.test);
    const other = off === ast.alternate ? ast.consequent : ast.alternate;
    const fix = replaceWith(
      attribute,
      `${name.text}?={${off === ast.alternate ? test : not(test)}}`,
    );
    const shown = `\`${textOf(text, off)}\``;
    context.report(
      booleanString(
        off,
        name.text,
        shown,
        isStringLike(other) && !meansOff(other) ? certain(fix) : undefined,
      ),
    );
  }
}

function unitless(context: LintContext, style: TsNode): void {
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
        : annotatedKind(source, text) !== "scalar"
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
function misquoted(context: LintContext, value: StaticValue): void {
  const { start, text } = value;
  if (/^[^"']+"$/.test(text)) {
    const fixed = `"${text}`;
    const help = `add the opening quote: write \`${fixed}\``;
    context.report(
      printedCode(value, "this value's quote", help, replaceWith(value, fixed)),
    );
  }
  const written = matchAt(/[“”‘’][^“”‘’"<>\n]*[“”‘’]/y, context.text, start);
  if (!written) return;
  const span = { start, end: start + written.length };
  const fixed = `"${written.slice(1, -1)}"`;
  const help = `only straight quotes enclose a value: write \`${fixed}\``;
  context.report(
    printedCode(
      span,
      "each curly quote",
      help,
      certain(replaceWith(span, fixed)),
    ),
  );
}

/** `href="/users/@user.id"`, where Razor would put the value in. */
function razor(context: LintContext, value: StaticValue, scope: Scope): void {
  if (!value.text.includes("@")) return;
  const escaped = inBackticks(value.text);
  const literal = escaped.replace(
    RAZOR,
    (written, ...groups: (string | undefined)[]) => {
      const chain = (groups[0] ?? groups[1] ?? groups[2] ?? "").replace(
        /(?:^|\.)[A-Z]/g,
        (start) => start.toLowerCase(),
      );
      // Among other text, `@name` is more likely a handle or a package's scope.
      const isCode = written === value.text || written.includes(".");
      return isCode && context.isCode(chain, scope) ? `\${${chain}}` : written;
    },
  );
  if (literal === escaped) return;
  const fixed = /^\$\{[^{}]*\}$/.test(literal)
    ? literal.slice(1)
    : `{\`${literal}\`}`;
  context.report(foreignAttribute(value, {
    message: "this `@` comes from Razor, and is sent as written",
    help: `write \`${fixed}\``,
    fixes: [replaceWith(value, fixed)],
  }));
}
