/** An element, and what its directives put around it. @module */
import type { Surroundings } from "../analyze/mod.ts";
import {
  INVISIBLE,
  isVoid,
  PREFORMATTED,
  RAW_TEXT,
  TEXT_ONLY,
} from "../html/mod.ts";
import {
  type Attribute,
  type Directive,
  directiveOf,
  type Element,
  type Expression,
  isBlank,
  isDirective,
} from "../syntax/mod.ts";
import { attributes } from "./attributes.ts";
import type { Body } from "./body.ts";
import { nodes, scoped } from "./nodes.ts";
import { quote } from "./output.ts";
import { isExternal } from "./scoped_css.ts";
import { expression } from "./typescript.ts";
import { verbatimHtml } from "./verbatim.ts";

/** Writes an element. `inside` is the surroundings of its children. */
export function element(b: Body, node: Element, inside: Surroundings): void {
  const isScoped = directiveOf(node, "ruitl:scoped") !== undefined;
  if (isScoped && isExternal(b.g.analysis, node)) return;
  const { $ } = b.g;
  const here = `${$}.here\`\``;
  const once = directiveOf(node, "ruitl:once");
  const head = directiveOf(node, "ruitl:head");
  let regions = 0;
  const region = (start: string, directive?: Attribute) => {
    const out = b.out.scope().write(`const ${$}end = ${$}.${start}`);
    const key = directive?.value;
    if (key?.kind === "static") out.write(`, ${quote(key.text)}`);
    else if (key) {
      out.write(", ").map(
        "directive",
        key.expression,
        () => expression(b.g, key.expression),
      );
    }
    out.line(`); if (${$}end !== undefined) {`);
    regions++;
  };
  if (once) region(`startOnce(${b.w}, ${here}`, once);
  if (head || isScoped) {
    region(
      isConstant(node, head)
        ? `startStaticHead(${b.w}, ${here}`
        : `startHead(${b.w}`,
      head,
    );
  }
  if (directiveOf(node, "ruitl:xml")) region(`startXml(${b.w}`);
  const { xml } = b;
  b.xml = node.xml;
  tags(b, node, inside);
  b.xml = xml;
  for (; regions > 0; regions--) b.out.line(`${$}end(); } }`);
}

/** Whether an element for the head is always the same, and cannot override another. */
function isConstant(node: Element, head: Attribute | undefined): boolean {
  const canonical = node.attributes.some((item) =>
    item.kind === "attribute" && item.value?.kind === "static" &&
    /^canonical$/i.test(item.value.text)
  );
  return !head?.value && !canonical &&
    /^(?:link|script|style)$/i.test(node.name.text) &&
    node.attributes.every((item) =>
      item.kind === "attribute" && item.value?.kind !== "dynamic"
    );
}

function valueOf(node: Element, name: Directive): Expression | undefined {
  const value = directiveOf(node, name)?.value;
  return value?.kind === "dynamic" ? value.expression : undefined;
}

function tags(b: Body, node: Element, inside: Surroundings): void {
  const { g, g: { $ } } = b;
  const chosen = valueOf(node, "ruitl:tag");
  if (chosen) {
    b.out.scope().write(
      `const ${$}tag = ${$}.tagName(${quote(node.name.text)}, `,
    )
      .map("tag", chosen, () => expression(g, chosen)).line(");");
  }
  const name = (opening: string) => {
    b.markup(chosen ? opening : opening + node.name.text);
    if (chosen) b.tagged("print", () => g.out.write(`${$}tag`));
  };
  name("<");
  const tag = node.name.text.toLowerCase();
  const isStyled = !INVISIBLE.has(tag) && tag !== "head" &&
    !directiveOf(node, "ruitl:head");
  attributes(
    b,
    tag,
    node.attributes.filter((item) =>
      item.kind === "spread" || !isDirective(item.name.text)
    ),
    isStyled ? b.scope : undefined,
  );
  const isEmpty = node.xml && node.selfClosing &&
    !valueOf(node, "ruitl:content");
  b.markup(isEmpty ? "/>" : ">");
  if (!isEmpty && !isVoid(node)) {
    content(b, node, inside);
    name("</");
    b.markup(">");
  }
  if (chosen) b.out.endScopes();
}

function content(b: Body, node: Element, inside: Surroundings): void {
  const tag = node.name.text.toLowerCase();
  const code = valueOf(node, "ruitl:content");
  const css = b.g.analysis.scopedCss.get(node);
  const [first] = node.nodes;
  if (code) {
    b.call("content", () => {
      b.out.write(`${quote(tag)}, `).map(
        "content",
        code,
        () => expression(b.g, code, "text"),
      );
    });
  } else if (css) {
    for (const line of css.lines) {
      b.newLine();
      b.markup(line);
    }
    b.newLine();
  } else if (
    first?.kind === "verbatim" && directiveOf(node, "ruitl:verbatim") &&
    !RAW_TEXT.has(tag) && !TEXT_ONLY.has(tag)
  ) {
    verbatimHtml(b, first);
  } else {
    if (!node.xml && PREFORMATTED.has(tag) && startsDynamic(node)) {
      b.call("preformatted");
      b.leading = true;
    }
    scoped(b, node.nodes, () => nodes(b, node.nodes, inside));
  }
}

function startsDynamic(node: Element): boolean {
  const first = node.nodes.find((child) =>
    child.kind === "space" || !isBlank(child)
  );
  return first !== undefined &&
    !["space", "text", "element", "verbatim"].includes(first.kind);
}
