/** Source that is sent as it is written, and the little that is added to it. @module */
import { tagsOf } from "@ruitl/runtime/tables";
import { INVISIBLE, RAW_TEXT } from "../html/mod.ts";
import { textOf } from "../source/mod.ts";
import type { Verbatim } from "../syntax/mod.ts";
import { type Operation, run, userValue, WRITER } from "../ir/mod.ts";
import type { Lowering } from "./lowering.ts";
import { dynamicAttribute } from "./start_tag.ts";

/** Escapes the `&` and `<` that HTML allows on their own, and XML does not. */
export function xmlText(html: string): string {
  return html.replace(/&(?!#?\w+;)/g, "&amp;").replaceAll("<", "&lt;")
    .replaceAll("]]>", "]]&gt;");
}

/** Lowers a comment, a declaration or raw text, with the values of a conditional comment. */
export function verbatim(l: Lowering, node: Verbatim): Operation[] {
  const { text } = l.analysis;
  const operations: Operation[] = [];
  let at = node.start;
  for (const value of node.values ?? []) {
    if (!value.inScope) continue;
    const { attribute, expression } = value;
    // An attribute brings its own space. An empty value must not join `--` to `>`.
    const before = text.slice(at, attribute ? value.start - 1 : value.start);
    at = value.end;
    operations.push(
      l.html(before.replace(/-(?=!?$)/, "&#45;"), !attribute),
      attribute
        ? {
          kind: "attribute",
          before: [],
          ...dynamicAttribute(
            l,
            attribute.tag,
            attribute.name.text,
            expression,
          ),
        }
        : run(
          "runtime",
          "inComment",
          WRITER,
          userValue(expression, "text", "value"),
        ),
    );
  }
  return [...operations, l.html(text.slice(at, node.end))];
}

/** Lowers the content of `ruitl:verbatim`. Its elements are the component's own. */
export function verbatimHtml(l: Lowering, node: Verbatim): Operation[] {
  const html = textOf(l.analysis.text, node);
  const operations: Operation[] = [];
  let at = 0;
  for (const { name, closes, attributes, start } of tagsOf(html)) {
    if (closes || !/^[a-z][\w:.-]*$/.test(name)) continue;
    operations.push(l.html(html.slice(at, at = start + 1 + name.length)));
    if (!INVISIBLE.has(name)) operations.push(l.html(l.scopeHtml));
    if (!l.xml && RAW_TEXT.has(name) && !/\snonce\s*=/i.test(attributes)) {
      operations.push(run("writer", "nonce"));
    }
  }
  return [...operations, l.html(html.slice(at))];
}
