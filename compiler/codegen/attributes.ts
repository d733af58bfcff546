/** A start tag's attributes. The guard for each is chosen here, once. @module */
import {
  type AttributeKind,
  attributeKind,
  libraryOf,
  qualifiedTag,
} from "@ruitl/runtime/tables";
import type { TemplateLiteral } from "acorn";
import { RAW_TEXT } from "../html/mod.ts";
import type { Attribute, Expression, Spread } from "../syntax/mod.ts";
import type { Body } from "./body.ts";
import { classesOf, classList, PLAIN } from "./class_list.ts";
import { code, codeOf, expression } from "./typescript.ts";
import { xmlText } from "./verbatim.ts";
import { withSpreads } from "./spreads.ts";
import { declarationsOf, styleString } from "./style.ts";
import { startsLine } from "../source/mod.ts";

/** For each kind of attribute with a type of its own: the writer's method, and that type. */
export const TYPED: Partial<
  Record<AttributeKind, [method: string, type: string]>
> = {
  class: ["classAttr", "ClassValue"],
  style: ["styleAttr", "StyleValue"],
  code: ["codeAttr", "CodeValue"],
  srcdoc: ["srcdocAttr", "DocumentValue"],
};

/** No value after one of these can change a URL's scheme. */
const SAFE_URL = /^(?:[/#?]|\.\.?\/|https?:\/\/|mailto:|tel:)/;

/** Writes the attributes of the element `tag`, its nonce, and the attribute that scopes it. */
export function attributes(
  b: Body,
  tag: string,
  items: readonly (Attribute | Spread)[],
  scope: string | undefined,
): void {
  if (scope) b.markup(b.xml ? ` ${scope}=""` : ` ${scope}`);
  const written = items.filter((item) => item.kind === "attribute");
  if (written.length < items.length) return withSpreads(b, tag, items);
  const qualified = qualifiedTag(tag, written.map(({ name }) => name.text));
  for (const item of written) {
    if (startsLine(b.g.analysis.text, item.start)) b.newLine();
    attribute(b, qualified, item);
  }
  if (!b.xml && RAW_TEXT.has(tag) && !written.some(isNonce)) b.call("nonce");
}

function isNonce({ name }: Attribute): boolean {
  return name.text.toLowerCase() === "nonce";
}

export function kindOf({ g }: Body, tag: string, name: string): AttributeKind {
  return attributeKind(tag, name, g.analysis.options.libraries);
}

/** An attribute as HTML, if its value is static or it has none. */
export function staticHtml({ xml }: Body, { name, value }: Attribute): string {
  if (value?.kind !== "static") {
    return xml ? ` ${name.text}=""` : ` ${name.text}`;
  }
  return ` ${name.text}="${
    (xml ? xmlText(value.text) : value.text).replaceAll('"', "&quot;")
  }"`;
}

export function attribute(b: Body, tag: string, node: Attribute): void {
  const { name: { text: name }, value } = node;
  if (value?.kind !== "dynamic") return b.markup(staticHtml(b, node));
  if (node.conditional) {
    b.out.write("if (");
    expression(b.g, value.expression);
    b.out.open(") {");
    b.markup(staticHtml(b, node));
    b.out.close("}").line();
    return;
  }
  if (!(RAW_TEXT.has(tag) && isNonce(node))) {
    return dynamicAttribute(b, tag, name, value.expression);
  }
  const variable = `${b.g.$}nonce`;
  b.out.scope().write(`const ${variable} = `);
  expression(b.g, value.expression, "attribute");
  b.out.line(";");
  b.markup(` ${name}=`);
  b.tagged(
    "attr",
    () =>
      b.g.out.map(
        "attribute",
        value.expression,
        `${variable} ?? ${b.w}.context.nonce`,
      ),
    " as text",
  );
  b.out.endScopes();
}

/** Writes `name={value}` on the element `tag`. */
export function dynamicAttribute(
  b: Body,
  tag: string,
  name: string,
  value: Expression,
): void {
  const kind = kindOf(b, tag, name);
  // The render may name a library that runs this attribute, and must see all of its value.
  const library = kind === "code" ? undefined : libraryOf(name);
  const literal = !library && splittable(kind, value);
  if (literal) return split(b, name, literal);
  const classes = classesOf(name, value);
  if (classes) {
    classList(b, name, classes);
    return b.markup('"');
  }
  b.markup(` ${name}=`);
  b.tagged(
    TYPED[kind]?.[0] ?? "attr",
    () => attributeValue(b, tag, name, value),
    library ? ` as ${kind} unless ${library}` : ` as ${kind}`,
  );
}

export function attributeValue(
  b: Body,
  tag: string,
  name: string,
  value: Expression,
): void {
  const declarations = declarationsOf(name, value);
  b.g.out.map("attribute", value, () => {
    if (declarations) styleString(b.g, declarations);
    else if (mayBeStringInBoolean(b, tag, name, value)) {
      b.g.out.map("on-off", value, `${b.g.$}.onOff`).write("(");
      expression(b.g, value, "attribute");
      b.g.out.write(")");
    } else expression(b.g, value, "attribute");
  });
}

/** Custom elements and htmx are left out, since their attributes may take text. */
function mayBeStringInBoolean(
  b: Body,
  tag: string,
  name: string,
  value: Expression,
): boolean {
  const isCondition = value.kind === "code" &&
    /^(?:Unary|Binary)Expression$/.test(value.ast?.type ?? "");
  return !isCondition && !b.xml && !`${tag}${name}`.includes("-") &&
    kindOf(b, tag, name) === "boolean";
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
    b.tagged("interpolate", () => {
      b.g.out.write(sequence ? "(" : "");
      code(b.g, codeOf(hole));
      b.g.out.write(sequence ? ")" : "");
    });
  });
  b.markup('"');
}
