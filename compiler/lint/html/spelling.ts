/** Misspelt tags and attributes, and images without a description. @module */
import {
  type Call,
  childListsOf,
  type Element,
  type Node,
} from "../../syntax/mod.ts";
import type { Diagnostic } from "../../diagnostics/mod.ts";
import {
  ignoredValue,
  missingAlt,
  misspeltAttribute,
  misspeltTag,
} from "../../diagnostics/html.ts";
import { foreignRuleFor } from "../foreign_attributes.ts";
import { checkFamilyName, checkKeywords } from "./keywords.ts";
import {
  suggestAttribute,
  suggestTag,
  type Vocabulary,
  vocabularyOf,
} from "./names.ts";

/** Custom elements and libraries' attributes all have some other character. */
const PLAIN = /^[a-z][a-z\d]*$/i;
/** `alt`, or what has a library set it: `:alt`, `[alt]`, a whole `x-bind`. */
const GIVES_ALT = /(?:^|[:.[])alt\]?$|^[xv]-bind$/;

export function checkSpelling(
  nodes: readonly Node[],
  report: (diagnostic: Diagnostic) => void,
  around: Vocabulary = "html",
): void {
  for (const node of nodes) {
    for (const item of node.kind === "call" ? node.arguments : []) {
      if (item.kind === "argument") {
        checkFamilyName((node as Call).name.text, item.name, report);
      }
    }
    for (const list of childListsOf(node)) {
      if ("kind" in list) checkElement(list, report, around);
      else checkSpelling(list.nodes, report, around);
    }
  }
}

function checkElement(
  element: Element,
  report: (diagnostic: Diagnostic) => void,
  around: Vocabulary,
): void {
  if (element.xml) return;
  const { name, endTag, nodes } = element;
  const tag = name.text.toLowerCase();
  if (!PLAIN.test(tag)) return checkSpelling(nodes, report, around);
  const own = vocabularyOf(tag);
  if (own) {
    const vocabulary = own === "html" ? around : own;
    checkAttributes(element, tag, report, vocabulary);
    return checkSpelling(
      nodes,
      report,
      tag === "foreignobject" ? "html" : vocabulary,
    );
  }
  // The compiler has its own word for a component that is written as a tag.
  if (/^[A-Z][a-z]/.test(name.text)) {
    return checkSpelling(nodes, report, around);
  }
  const guess = suggestTag(tag, around);
  // With nothing like it, this is some other language, such as a sitemap's.
  if (!guess) return;
  const closing = endTag
    ? [{ start: endTag.start + 2, end: endTag.start + 2 + tag.length }]
    : [];
  report(misspeltTag(name, name.text, guess, [name, ...closing]));
  checkAttributes(element, guess, report, around);
  checkSpelling(nodes, report, around);
}

function checkAttributes(
  element: Element,
  tag: string,
  report: (diagnostic: Diagnostic) => void,
  vocabulary: Vocabulary,
): void {
  let described = false;
  for (const item of element.attributes) {
    if (item.kind === "spread") {
      described = true;
      continue;
    }
    const name = item.name.text.toLowerCase();
    checkKeywords(tag, item, report);
    const guess = PLAIN.test(name) && !foreignRuleFor(item)
      ? suggestAttribute(tag, name, vocabulary)
      : undefined;
    if (guess) report(misspeltAttribute(item.name, tag, item.name.text, guess));
    if (name === "value" && (tag === "textarea" || tag === "select")) {
      report(ignoredValue(item.name, tag));
    }
    described ||= GIVES_ALT.test(guess ?? name);
  }
  if (tag === "img" && !described) report(missingAlt(element.name));
}
