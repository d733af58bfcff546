/** Cuts a tag, a style or a script out of a template, as a document. @module */
import type { Element, Span } from "@ruitl/compiler";
import { applyEdits, directiveOf, textOf } from "@ruitl/compiler/editor";
import { contextAt, staticValue, tagAround, unquoted } from "../syntax/mod.ts";
import {
  isWithin,
  Projection,
  type TemplateFile,
  touches,
  uriOfPath,
} from "../workspace/mod.ts";

const EXTENSIONS = { html: "html", css: "css", javascript: "js" };
const SCRIPT_TYPE = /^(?:module|(?:text|application)\/javascript|)$/i;
const BROWSER = '/// <reference lib="dom" />\nexport {};\n';

/** The document for an offset, unless that is in TypeScript or in prose. */
export function embeddedAt(
  file: TemplateFile,
  offset: number,
): Projection | undefined {
  const cursor = contextAt(file, offset);
  if (cursor.code) return;
  const tag = tagAround(cursor, file.text, offset);
  if (tag) return tag.xml ? undefined : inStartTag(file, tag, offset);
  const element = cursor.nodes.findLast((node) => node.kind === "element");
  const content = element && contentOf(file, element);
  return content && touches(content.copies[0].source, offset)
    ? content
    : undefined;
}

/** The content of a `style`, or of a `script` that holds JavaScript. */
function contentOf(
  file: TemplateFile,
  element: Element,
): Projection | undefined {
  const { name, xml, startTag, endTag, end } = element;
  const span = { start: startTag.end, end: endTag?.start ?? end };
  if (xml) return;
  if (name.text.toLowerCase() === "style") {
    const suffix = directiveOf(element, "ruitl:scoped") ? ".scoped" : "";
    return excerpt(file, span, "css", { suffix });
  }
  const isScript = name.text.toLowerCase() === "script" &&
    SCRIPT_TYPE.test(staticValue(element, "type")?.text ?? "");
  if (isScript) return excerpt(file, span, "javascript", { before: BROWSER });
}

function inStartTag(
  file: TemplateFile,
  element: Element,
  offset: number,
): Projection {
  const style = staticValue(element, "style");
  if (style?.quote && isWithin(style, offset)) {
    const span = unquoted(file.text, style);
    return excerpt(file, span, "css", { before: "* {", after: "}" });
  }
  // HTML's service would read the TypeScript in a tag as more attributes.
  const { start } = element.startTag;
  const blanks = element.attributes
    .flatMap((item) => item.kind === "spread" ? item : item.value ?? [])
    .filter(({ kind }) => kind !== "static")
    .map((part) => ({
      span: { start: part.start - start, end: part.end - start },
      text: "_".repeat(part.end - part.start),
    }));
  const text = applyEdits(textOf(file.text, element.startTag), blanks);
  return excerpt(file, element.startTag, "html", { text });
}

/** It is named as if it lay beside the template, so that its imports resolve. */
function excerpt(
  file: TemplateFile,
  source: Span,
  languageId: keyof typeof EXTENSIONS,
  { before = "", text = textOf(file.text, source), after = "", suffix = "" },
): Projection {
  const uri = uriOfPath(`${file.path}${suffix}.${EXTENSIONS[languageId]}`);
  const generated = { start: before.length, end: before.length + text.length };
  return new Projection(file, uri, languageId, before + text + after, [
    { source, generated },
  ]);
}
