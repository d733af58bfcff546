/** A start tag's attributes. The guard for each is chosen here, once. @module */
import { type AttributeKind, attributeKind } from "@ruitl/runtime/tables";
import type { TemplateLiteral } from "acorn";
import type {
  Attribute,
  Expression,
  Spread,
  StaticValue,
} from "../syntax/ast.ts";
import { RAW_TEXT } from "../html/elements.ts";
import type { Body } from "./body.ts";
import { quote } from "./output.ts";
import { code, codeOf, expression } from "./typescript.ts";

/** No value after one of these can change a URL's scheme. */
const SAFE_URL = /^(?:[/#?]|\.\.?\/|https?:\/\/|mailto:|tel:)/;

/** Text that escaping leaves as it is. */
const PLAIN = /^[^&<>"'\p{Cc}\p{Cs}]*$/u;

/** Writes the attributes of the element `tag`, and its nonce. */
export function attributes(
  b: Body,
  tag: string,
  items: readonly (Attribute | Spread)[],
): void {
  const written = items.filter((item) => item.kind === "attribute");
  if (written.length < items.length) return merged(b, tag, items);
  for (const item of written) attribute(b, tag, item);
  if (RAW_TEXT.has(tag) && !written.some(isNonce)) b.call("nonce");
}

function isNonce({ name }: Attribute): boolean {
  return name.text.toLowerCase() === "nonce";
}

function attribute(b: Body, tag: string, node: Attribute): void {
  const { name: { text: name }, value } = node;
  if (value?.kind !== "dynamic") {
    return b.markup(value ? ` ${name}="${staticText(value)}"` : ` ${name}`);
  }
  if (node.conditional) {
    b.out.write("if (");
    expression(b.g, value.expression);
    b.out.open(") {");
    b.markup(` ${name}`);
    b.out.close("}").line();
    return;
  }
  const literal = splittable(attributeKind(tag, name), value.expression);
  if (literal) return split(b, name, literal);
  if (!(RAW_TEXT.has(tag) && isNonce(node))) {
    return b.call("attribute", () => dynamic(b, tag, name, value.expression));
  }
  const variable = b.g.variable("v");
  b.out.write(`const ${variable} = `);
  expression(b.g, value.expression, "attribute");
  b.out.line(";");
  b.call("attribute", () => {
    b.out.write(`${descriptor(b, tag, name)}, `)
      .map(
        "attribute",
        value.expression,
        `${variable} ?? ${b.w}.context.nonce`,
      );
  });
}

function staticText({ text }: StaticValue): string {
  return text.replaceAll('"', "&quot;");
}

function descriptor(b: Body, tag: string, name: string): string {
  return b.g.constant("attribute", [name, attributeKind(tag, name)]);
}

function dynamic(b: Body, tag: string, name: string, value: Expression): void {
  b.out.write(`${descriptor(b, tag, name)}, `)
    .map("attribute", value, () => expression(b.g, value, "attribute"));
}

/** A template literal whose guard needs no more than to escape each hole. */
function splittable(
  kind: AttributeKind,
  value: Expression,
): TemplateLiteral | undefined {
  if (value.kind !== "code" || value.ast?.type !== "TemplateLiteral") return;
  const texts = value.ast.quasis.map((quasi) => quasi.value.cooked ?? "");
  const safe = kind === "url" || kind === "image"
    ? SAFE_URL.test(texts[0])
    : kind === "class" || kind === "style"
    ? texts.some((text) => text !== "")
    : kind === "text" || kind === "enumerated";
  return safe && texts.every((text) => PLAIN.test(text))
    ? value.ast
    : undefined;
}

/** Writes the literal piece by piece, so that the whole is never built. */
function split(
  b: Body,
  name: string,
  { quasis, expressions }: TemplateLiteral,
): void {
  b.markup(` ${name}="`);
  quasis.forEach((quasi, i) => {
    b.markup(quasi.value.cooked ?? "");
    const hole = expressions.at(i);
    if (!hole) return;
    const sequence = hole.type === "SequenceExpression";
    b.call("part", () => {
      b.out.write(sequence ? "(" : "");
      code(b.g, codeOf(hole));
      b.out.write(sequence ? ")" : "");
    });
  });
  b.markup('"');
}

/** With a spread, which value wins is known only when rendering. */
function merged(
  b: Body,
  tag: string,
  items: readonly (Attribute | Spread)[],
): void {
  const { g, g: { $ } } = b;
  const out = b.out.open(`${b.w}.attributes(`).line(`${quote(tag)},`);
  for (const item of items) {
    if (item.kind === "spread") {
      out.map("spread", item.expression, () => expression(g, item.expression))
        .line(",");
      continue;
    }
    const { name: { text: name }, value } = item;
    if (value?.kind !== "dynamic") {
      const strings = value ? [name, staticText(value)] : [name];
      out.line(`${g.constant("written", strings)},`);
    } else if (item.conditional) {
      out.write("(");
      expression(g, value.expression);
      const absent = `${$}.entry(${descriptor(b, tag, name)}, null)`;
      out.line(`) ? ${g.constant("written", [name])} : ${absent},`);
    } else {
      out.write(`${$}.entry(`);
      dynamic(b, tag, name, value.expression);
      out.line("),");
    }
  }
  out.close(");").line();
}
