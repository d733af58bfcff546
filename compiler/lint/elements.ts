/** Warnings for tags that another framework would not have sent. @module */
import { isVoidElement } from "@ruitl/runtime/tables";
import type { Scope } from "../analyze/mod.ts";
import {
  type Fix,
  foreignElement,
  notACall,
  replaceWith,
} from "../diagnostics/mod.ts";
import { ELEMENT_ROWS, type FoundElement } from "./foreign/mod.ts";
import { matchAt, textOf } from "../source/mod.ts";
import { type Element, isBlank } from "../syntax/mod.ts";
import type { LintContext } from "./context.ts";
import { attributeNamed, codeOf, retag } from "./element_edits.ts";

const ORDINARY =
  /^(?!slot$|component$|template$|partial$|text$|transition$)[a-z][a-z\d]*$/;
/** A bare start tag that ends a line on which the same element is still open. */
const REPEATED_TAG =
  /<(p|li|option)>(?=\n)(?<=<\1[ >](?:(?!<\/\1>).){1,500}<\1>)/y;

/** Reports an element that is not meant as one, and tells whether this is such. */
export function lintElement(
  context: LintContext,
  element: Element,
  scope: Scope,
): boolean {
  const { name } = element;
  if (ORDINARY.test(name.text)) return slashlessEndTag(context, element);
  // The block comes first, and the tag is reported once it is inside that.
  if (hasVueBlock(element)) return false;
  const found = describe(context, element);
  if (/^(?:\w+\.)?[A-Z]\w*$/.test(name.text)) {
    const [root] = name.text.split(".");
    if (found.isTagName(name.text) && scope.has(name.text)) {
      const shown = `<div ruitl:tag={${name.text}}>`;
      const edits = retag(
        element,
        `${shown.slice(0, -1)}${found.others()}>`,
        "</div>",
      );
      context.report(foreignElement(name, {
        message:
          `\`<${name.text}>\` is sent as written, and does not read the variable`,
        help: `to choose the tag at run time, write \`${shown}\``,
        fixes: [{ title: `Change to \`${shown}\``, edits }],
      }));
      return true;
    }
    if (
      root === name.text ? context.isComponent(root, scope) : scope.has(root)
    ) {
      const fixes = [asCall(context, element)];
      context.report({ ...notACall(name, `<${name.text}>`, name.text), fixes });
      return true;
    }
  }
  const row = ELEMENT_ROWS.find((row) => row.name.test(name.text));
  const to = row?.to(found);
  if (!row) return unknownComponent(context, element);
  if (!to) return false;
  const message =
    `\`<${name.text}>\` comes from ${row.from}, and is sent as written`;
  if (typeof to === "string") {
    context.report(foreignElement(name, { message, help: to }));
    return true;
  }
  const shown = to.join(found.isEmpty ? "" : " … ").replace(/ +/g, " ").trim();
  const isRemoval = to.join("") === "";
  const title = isRemoval ? "Remove the tags" : `Change to \`${shown}\``;
  const help = isRemoval
    ? "remove its tags: markup needs no wrapper"
    : `write \`${shown}\``;
  const fixes = [{ title, edits: retag(element, ...to) }];
  const slot = /^slot (\w+)/.exec(shown)?.[1];
  context.reportCause(
    foreignElement(name, { message, help, fixes }),
    ({ code, span, message }) =>
      code === "missing-prop" && span.end < name.start &&
      message.endsWith(`prop \`${slot}\``),
  );
  return true;
}

/** `<p>Text<p>` is valid, since a `p` needs no end tag, and adds an empty element. */
function slashlessEndTag(context: LintContext, element: Element): boolean {
  const { name, startTag, endTag, nodes } = element;
  if (
    endTag || !nodes.every(isBlank) ||
    !matchAt(REPEATED_TAG, context.text, startTag.start)
  ) return false;
  const fixed = `</${name.text}>`;
  context.report(foreignElement(startTag, {
    message: `this starts another \`<${name.text}>\`, which is empty`,
    help: `to end the first one, write \`${fixed}\``,
    fixes: [replaceWith(startTag, fixed)],
  }));
  return true;
}

function hasVueBlock({ attributes }: Element): boolean {
  return attributes.some((item) =>
    item.kind === "attribute" && /^v-(?:if|for)$/.test(item.name.text)
  );
}

/** Old HTML may have capitals too, so the tag has to look like JSX in some other way. */
function unknownComponent(context: LintContext, element: Element): boolean {
  const { name, selfClosing, attributes } = element;
  const looksLikeJsx = /[a-z][A-Z]/.test(name.text) ||
    selfClosing && !isVoidElement(name.text) ||
    attributes.some((item) =>
      item.kind === "spread" || item.value?.kind === "dynamic"
    );
  if (!/^[A-Z][a-z]\w*$/.test(name.text) || !looksLikeJsx) return false;
  context.report(foreignElement(name, {
    message:
      `\`<${name.text}>\` is sent as written, and there is no component of that name`,
    help:
      `declare the component and call it as \`@${name.text}(…)\`; if this is XML, give its root \`ruitl:xml\``,
  }));
  return true;
}

function describe(context: LintContext, element: Element): FoundElement {
  const { text } = context;
  return {
    isEmpty: element.nodes.every(isBlank),
    names: element.attributes.flatMap((item) =>
      item.kind === "spread" ? [] : item.name.text
    ),
    code(name) {
      const attribute = attributeNamed(element, name);
      if (name.startsWith(":") && attribute?.value?.kind === "static") {
        return attribute.value.text;
      }
      return attribute && codeOf(text, attribute);
    },
    others: (...except) =>
      element.attributes.filter((item) =>
        item.kind === "spread" || !except.includes(item.name.text)
      )
        .map((item) => ` ${textOf(text, item)}`).join(""),
    mentions: (pattern) => context.mentions(pattern),
    isTagName: (name) =>
      new RegExp(
        String
          .raw`\b${name}\??(?:: *(?:string\b|["'])| = (?![^;\n]*(?:\b[A-Z]\w*|=>)))`,
      ).test(text),
  };
}

/** `<Card title="a">…</Card>` as `@Card(title: "a") { … }`. */
function asCall({ text }: LintContext, element: Element): Fix {
  const list = element.attributes.flatMap((item) => {
    if (item.kind === "spread") return `...${textOf(text, item.expression)}`;
    const { name: { text: name }, value } = item;
    if (/^(?::?key|client:\w+)$/.test(name)) return [];
    const bound = /^(?:v-bind)?:(.+)/.exec(name)?.[1];
    const code = bound && value?.kind === "static"
      ? value.text
      : codeOf(text, item) || "true";
    const key = bound ?? name;
    return `${/^[\w-]+$/.test(key) ? key : JSON.stringify(key)}: ${code}`;
  });
  const call = `@${element.name.text}(${list.join(", ")})`;
  const { startTag, endTag, nodes, start, end } = element;
  const pad = (at: number) => /\s/.test(text[at]) ? "" : " ";
  // After a letter, `@` would be text.
  const lead = /[\p{L}\p{N}]/u.test(text[start - 1]) ? '{""}' : "";
  const edits = nodes.every(isBlank)
    ? [{ span: { start, end }, text: lead + call }]
    : retag(
      element,
      `${lead}${call} {${pad(startTag.end)}`,
      `${pad((endTag?.start ?? end) - 1)}}`,
    );
  return {
    title: `Change to \`${call}\``,
    edits,
    certain: /[a-z]/.test(element.name.text),
  };
}
