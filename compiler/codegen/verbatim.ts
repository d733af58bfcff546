/** Source that is sent as it is written, and the little that is added to it. @module */
import { tagsOf } from "@ruitl/runtime/tables";
import { INVISIBLE, RAW_TEXT } from "../html/mod.ts";
import { textOf } from "../source/mod.ts";
import type { Verbatim } from "../syntax/mod.ts";
import { dynamicAttribute } from "./attributes.ts";
import type { Body } from "./body.ts";
import { expression } from "./typescript.ts";

/** Escapes the `&` and `<` that HTML allows on their own, and XML does not. */
export function xmlText(html: string): string {
  return html.replace(/&(?!#?\w+;)/g, "&amp;").replaceAll("<", "&lt;")
    .replaceAll("]]>", "]]&gt;");
}

/** Writes a comment, a declaration or raw text, with the values of a conditional comment. */
export function verbatim(b: Body, node: Verbatim): void {
  const { g, g: { analysis: { text } } } = b;
  let at = node.start;
  for (const value of node.values ?? []) {
    if (!value.inScope) continue;
    const { attribute, expression: code } = value;
    // An attribute brings its own space. An empty value must not join `--` to `>`.
    const before = text.slice(at, attribute ? value.start - 1 : value.start);
    b.markup(before.replace(/-(?=!?$)/, "&#45;"));
    at = value.end;
    if (attribute) {
      dynamicAttribute(b, attribute.tag, attribute.name.text, code);
    } else {
      b.out.write(`${g.$}.inComment(${b.w}, `)
        .map("value", code, () => expression(g, code, "text")).line(");");
    }
  }
  b.markup(text.slice(at, node.end));
}

/** Writes the content of `ruitl:verbatim`. Its elements are the component's own. */
export function verbatimHtml(b: Body, node: Verbatim): void {
  const html = textOf(b.g.analysis.text, node);
  let at = 0;
  for (const { name, closes, attributes, start } of tagsOf(html)) {
    if (closes || !/^[a-z][\w:.-]*$/.test(name)) continue;
    b.markup(html.slice(at, at = start + 1 + name.length));
    if (b.scope && !INVISIBLE.has(name)) {
      b.markup(b.xml ? ` ${b.scope}=""` : ` ${b.scope}`);
    }
    if (!b.xml && RAW_TEXT.has(name) && !/\snonce\s*=/i.test(attributes)) {
      b.call("nonce");
    }
  }
  b.markup(html.slice(at));
}
