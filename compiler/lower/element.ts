/** An element's tags and content. @module */
import type { Surroundings } from "../analyze/mod.ts";
import {
  INVISIBLE,
  isVoid,
  PREFORMATTED,
  RAW_TEXT,
  TEXT_ONLY,
} from "../html/mod.ts";
import {
  data,
  NEW_LINE,
  type Operation,
  put,
  run,
  runtimeCall,
  userValue,
  variable,
} from "../ir/mod.ts";
import {
  directiveOf,
  directiveValue,
  type Element,
  isBlank,
} from "../syntax/mod.ts";
import type { Lowering } from "./lowering.ts";
import { nodes, scoped } from "./nodes.ts";
import { assemble } from "./optional_tags.ts";
import { inRegions } from "./regions.ts";
import { movableStyle } from "./scoped_css.ts";
import { startTag } from "./start_tag.ts";
import { verbatimHtml } from "./verbatim.ts";

/** Lowers an element. `inside` is the surroundings of its children. */
export function element(
  l: Lowering,
  node: Element,
  inside: Surroundings,
): Operation[] {
  const style = movableStyle(l, node);
  if (style) return style;
  const { xml } = l;
  l.xml = node.xml;
  const operations = tags(l, node, inside);
  l.xml = xml;
  return inRegions(l, node, operations);
}

function tags(l: Lowering, node: Element, inside: Surroundings): Operation[] {
  const chosen = directiveValue(node, "ruitl:tag");
  const name = (opening: string) =>
    chosen
      ? [l.html(opening), put("putValue", variable("tag"))]
      : [l.html(opening + node.name.text)];
  const tag = node.name.text.toLowerCase();
  const isStyled = !INVISIBLE.has(tag) && tag !== "head" &&
    !directiveOf(node, "ruitl:head");
  const closesItself = node.xml && node.selfClosing &&
    !directiveValue(node, "ruitl:content");
  const hasEnd = !closesItself && !isVoid(node);
  const written = data(node.name.text);
  return assemble(node, {
    name: chosen
      ? runtimeCall("tagName", written, userValue(chosen, "text", "tag"))
      : written,
    start: [
      ...name("<"),
      l.html(isStyled ? l.scopeHtml : ""),
      startTag(l, node),
      l.html(closesItself ? "/>" : ">"),
    ],
    content: hasEnd ? content(l, node, inside) : [],
    end: hasEnd ? [...name("</"), l.html(">")] : [],
  });
}

function content(
  l: Lowering,
  node: Element,
  inside: Surroundings,
): Operation[] {
  const tag = node.name.text.toLowerCase();
  const code = directiveValue(node, "ruitl:content");
  if (code) {
    return [
      run("writer", "content", data(tag), userValue(code, "text", "content")),
    ];
  }
  const css = l.analysis.scopedCss.get(node);
  if (css) {
    return [...css.lines.flatMap((line) => [NEW_LINE, l.html(line)]), NEW_LINE];
  }
  const [first] = node.nodes;
  if (
    first?.kind === "verbatim" && directiveOf(node, "ruitl:verbatim") &&
    !RAW_TEXT.has(tag) && !TEXT_ONLY.has(tag)
  ) return verbatimHtml(l, first);
  l.leading = !node.xml && PREFORMATTED.has(tag) && startsDynamic(node);
  return [
    ...l.leading ? [run("writer", "preformatted")] : [],
    ...scoped(nodes(l, node.nodes, inside)),
  ];
}

function startsDynamic(node: Element): boolean {
  const first = node.nodes.find((child) =>
    child.kind === "space" || !isBlank(child)
  );
  return first !== undefined &&
    !["space", "text", "element", "verbatim"].includes(first.kind);
}
