/** Warnings for tags that another framework would not have sent. @module */
import { isVoidElement } from "@ruitl/runtime/tables";
import type { Scope } from "../analyze/mod.ts";
import {
  adviceOf,
  type Fix,
  foreignElement,
  type Groups,
  notACall,
  raw,
  replacementOf,
  replaceWith,
  type Rule,
  ruleFor,
} from "../diagnostics/mod.ts";
import { matchAt, textOf } from "../source/mod.ts";
import { attributeOf, type Element, isBlank } from "../syntax/mod.ts";
import { expressionOf } from "../typescript/mod.ts";
import {
  type ElementTest,
  type LintContext,
  loadsClientLibrary,
} from "./context.ts";
import { codeOf, retag } from "./edits.ts";

const ORDINARY = /^(?!slot$|component$)[a-z][a-z\d]*$/;
/** A bare start tag that ends a line on which the same element is still open. */
const REPEATED_TAG =
  /<(p|li|option)>(?=\n)(?<=<\1[ >](?:(?!<\/\1>).){1,500}<\1>)/y;

/** A real `<slot>` belongs to a web component's template. */
const isWebComponent: ElementTest = (element, text) =>
  element.name.text === "template"
    ? !/^<template (?:#|v-)/.test(textOf(text, element.startTag))
    : element.name.text === "script" && /shadow/i.test(textOf(text, element));

/**
 * A pattern is tried on the tag's name, and the groups are the element's
 * attributes, as expressions. In a replacement, `…` stands for the content.
 */
const FOREIGN_ELEMENTS: Rule<LintContext>[] = [
  {
    pattern: /slot/,
    to({ name = '"children"' }, context) {
      if (context.hasElement(isWebComponent)) return;
      const prop = name.slice(1, -1);
      return `if ${prop} { {${prop}} } else { … }`;
    },
  },
  {
    pattern: /(?:React\.)?Fragment|svelte:fragment|ng-container/,
    to: ({ "set:html": code, key: _, ...others }) =>
      code ? raw({ code }) : Object.keys(others).length ? undefined : "…",
  },
  {
    pattern: /svelte:element|component/,
    to: ({ ":is": bound, this: code = bound }) =>
      code && `<div ruitl:tag={${code}}>…</div>`,
  },
  {
    pattern: /router-link|nuxt-link|RouterLink|NuxtLink|NavLink/,
    to: ({ ":to": bound, to: code = bound }, context) =>
      code && !context.hasElement(loadsClientLibrary)
        ? `<a href={${code}}>…</a>`
        : undefined,
  },
  {
    pattern: /svelte:head|Helmet|Teleport/,
    help:
      "remove it, and put `ruitl:head` on each element that belongs in the head",
  },
  {
    pattern: /Suspense|Await/,
    help: "write `await value = promise { … } pending { … }`",
  },
];

/**
 * Warns of a tag that is really something else, such as a JSX component.
 * Returns true if it warned.
 */
export function lintElement(
  context: LintContext,
  element: Element,
  scope: Scope,
): boolean {
  if (ORDINARY.test(element.name.text)) {
    return slashlessEndTag(context, element);
  }
  // The block comes first, and the tag is reported once it is inside that.
  if (attributeOf(element, "v-if") || attributeOf(element, "v-for")) {
    return false;
  }
  return nameInScope(context, element, scope) ||
    foreign(context, element) || unknownComponent(context, element);
}

/** A tag that names a component, or a variable that holds a tag's name. */
function nameInScope(
  context: LintContext,
  element: Element,
  scope: Scope,
): boolean {
  const { name, startTag } = element;
  if (!/^(?:\w+\.)?[A-Z]\w*$/.test(name.text)) return false;
  if (context.kindOf(expressionOf(name.text), scope) === "string") {
    const head = `<div ruitl:tag={${name.text}}`;
    const edits = retag(
      element,
      head + context.text.slice(name.end, startTag.end).replace(/\s*\/>$/, ">"),
      "</div>",
    );
    context.report(foreignElement(name, {
      message:
        `\`<${name.text}>\` is sent as written, and does not read the variable`,
      help: `to choose the tag at run time, write \`${head}>\``,
      fixes: [{ title: `Change to \`${head}>\``, edits }],
    }));
    return true;
  }
  const [root, member] = name.text.split(".");
  if (!(member ? scope.has(root) : context.isComponent(root, scope))) {
    return false;
  }
  const fixes = [asCall(context, element, scope)];
  context.report({ ...notACall(name, `<${name.text}>`, name.text), fixes });
  return true;
}

function foreign(context: LintContext, element: Element): boolean {
  const { name, attributes, nodes } = element;
  const rule = ruleFor(FOREIGN_ELEMENTS, name.text)?.rule;
  const groups: Groups = {};
  for (const item of rule ? attributes : []) {
    if (item.kind === "spread") continue;
    const isBound = item.name.text[0] === ":" && item.value?.kind === "static";
    const code = codeOf(context.text, item);
    groups[item.name.text] = isBound ? code.slice(1, -1) : code;
  }
  let to = rule && replacementOf(rule, groups, context);
  if (!rule || to === undefined) return false;
  // A slot with no fallback needs no test.
  if (nodes.every(isBlank)) to = to.replace(/^if \S+ \{ (\S+) .*/, "$1");
  const [open, close = ""] = to.split("…");
  const edits = retag(element, open, close);
  context.report(foreignElement(name, {
    message:
      `\`<${name.text}>\` comes from another framework, and is sent as written`,
    ...adviceOf(rule, open && to, edits),
    ...to === "…" && { help: "remove its tags: markup needs no wrapper" },
  }));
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

/** `<Card title="a">…</Card>` as `@Card(title: "a") { … }`. */
function asCall({ text }: LintContext, element: Element, scope: Scope): Fix {
  const { name: tag, attributes, startTag, endTag, nodes, start, end } =
    element;
  // A variable may hold a tag's name, and `<TABLE>` may be old HTML.
  let certain = /[a-z]/.test(tag.text) && !scope.owner(tag.text)?.parent;
  const list = attributes.flatMap((item) => {
    if (item.kind === "spread") return `...${textOf(text, item.expression)}`;
    const { name: { text: name }, value } = item;
    // In quotes, an entity or a brace is more than its characters.
    certain &&= /^[\w-]+$/.test(name) && name !== "key" &&
      !(value?.kind === "static" && /[&{]/.test(value.text));
    if (/^(?::?key|client:\w+)$/.test(name)) return [];
    const bound = /^(?:v-bind)?:(.+)/.exec(name)?.[1];
    const code = bound && value?.kind === "static"
      ? value.text
      : codeOf(text, item) || "true";
    const key = bound ?? name;
    return `${/^[\w-]+$/.test(key) ? key : JSON.stringify(key)}: ${code}`;
  });
  const call = `@${tag.text}(${list.join(", ")})`;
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
  return { title: `Change to \`${call}\``, edits, certain };
}
