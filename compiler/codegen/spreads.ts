/** The attributes of an element that has a spread, where which value wins is known only when rendering. @module */
import type { Attribute, Expression, Spread } from "../syntax/mod.ts";
import { isReference } from "../typescript/mod.ts";
import {
  attribute,
  attributeValue,
  kindOf,
  staticHtml,
  TYPED,
} from "./attributes.ts";
import { type Body, templateText } from "./body.ts";
import { classesOf, classList } from "./class_list.ts";
import { quote } from "./output.ts";
import { spreadsProps } from "./prologue.ts";
import { expression } from "./typescript.ts";
import { startsLine } from "../source/mod.ts";

/** Writes the attributes, and the nonce. */
export function withSpreads(
  b: Body,
  tag: string,
  items: readonly (Attribute | Spread)[],
): void {
  const own = items.filter((item) => item.kind === "attribute");
  const last = items[items.length - 1];
  // A plain reference may be read first without changing what happens.
  const isUsual = own.length === items.length - 1 && last.kind === "spread" &&
    last.expression.kind === "code" && last.expression.ast &&
    isReference(last.expression.ast) &&
    !/^(?:meta|script|style)$/.test(tag) && own.every(canBeReplaced);
  if (isUsual) lastSpread(b, tag, own, last.expression);
  else merged(b, tag, items);
}

function canBeReplaced(
  { name: { text }, value, conditional }: Attribute,
): boolean {
  if (text !== "class") return /^[a-z\d:@._-]+$/.test(text);
  return !conditional && (value?.kind === "dynamic" || !!value?.text);
}

/** For rest props that are not copied, the declared props that the spread must leave out. */
function except({ g: { component } }: Body, spread: Expression): string {
  const isRest = component && spreadsProps(component) &&
    component.restReads.has(spread);
  const names = isRest ? component.props.map(({ name }) => name) : [];
  return names.length > 0 ? ` except(${names.join(",")})` : "";
}

/** Writes the element's own attributes as usual, each unless the spread replaces it. */
function lastSpread(
  b: Body,
  tag: string,
  own: Attribute[],
  spread: Expression,
): void {
  const { g, g: { $, out } } = b;
  const variable = `${$}spread`;
  const over = own.length > 0
    ? ` over(${own.map(({ name }) => name.text).join(",")})`
    : "";
  // This writes nothing, so the markup that has been gathered can wait.
  b.endStatement().scope().write(`const ${variable} = ${$}.lastSpread\`\${`)
    .map("spread", spread, () => expression(g, spread))
    .line(`}${over}${except(b, spread)} on ${templateText(tag)}\`;`);
  for (const item of own) {
    if (startsLine(g.analysis.text, item.start)) b.newLine();
    if (item.name.text === "class") ownClass(b, item, `${variable}.classes`);
    else {
      b.out.open(`if (${variable}.keeps(${b.w}, ${quote(item.name.text)})) {`);
      attribute(b, tag, item);
      b.out.close("}").line();
    }
  }
  b.flush();
  out.line(`${variable}.write(${b.w}); }`);
}

function ownClass(b: Body, node: Attribute, added: string): void {
  const { g, g: { $, out } } = b;
  const value = node.value?.kind === "dynamic"
    ? node.value.expression
    : undefined;
  const items = value && classesOf("class", value);
  if (value && !items) {
    b.markup(" class=");
    return b.tagged("classAttr", () => {
      out.write(`[${$}.as<${$}.ClassValue>(`)
        .map("attribute", value, () => expression(g, value, "attribute")).write(
          `), ${added}]`,
        );
    }, " as class");
  }
  if (items) classList(b, "class", items);
  else b.markup(staticHtml(b, node).slice(0, -1));
  b.tagged("moreClasses", () => out.write(added));
  b.markup('"');
}

/** Hands all the attributes to the runtime to merge. */
function merged(
  b: Body,
  tag: string,
  items: readonly (Attribute | Spread)[],
): void {
  const { g, g: { $ } } = b;
  const out = b.out.open(`${$}.attrs\`\${${b.w}}`);
  const typed = (type: string, write: () => void) => {
    out.write(`\${${$}.as<${$}.${type}>(`);
    write();
    out.write(")}");
  };
  // Each item has a line, whose first space is escaped to tell it from indentation.
  for (const item of items) {
    if (item.kind === "spread") {
      out.write("\\ ...");
      const { expression: spread } = item;
      typed(
        "Spread",
        () => out.map("spread", spread, () => expression(g, spread)),
      );
      out.line(except(b, spread));
      continue;
    }
    const { name: { text: name }, value } = item;
    if (value?.kind !== "dynamic") {
      out.line(`\\${templateText(staticHtml(b, item))}`);
    } else if (item.conditional) {
      // XML has no bare attributes.
      out.write(`\\ ${templateText(name)}${b.xml ? "=${(" : "?=${"}`);
      expression(g, value.expression);
      out.line(b.xml ? ') ? "" : null}' : "}");
    } else {
      out.write(`\\ ${templateText(name)}=`);
      const type = TYPED[kindOf(b, tag, name)]?.[1] ?? "TextValue";
      typed(type, () => attributeValue(b, tag, name, value.expression));
      out.line();
    }
  }
  out.close(`\\ on ${templateText(tag)}\`;`).line();
}
