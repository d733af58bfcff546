/** Checks the `ruitl:` attributes. @module */
import { isOrdinaryElement } from "@ruitl/runtime/tables";
import {
  badDirective,
  didYouMean,
  type Fix,
  replaceWith,
} from "../diagnostics/mod.ts";
import { assetParts, SCOPED_STYLESHEET } from "../assets/mod.ts";
import { isVoid, RAW_TEXT } from "../html/mod.ts";
import { textOf } from "../source/mod.ts";
import {
  type Attribute,
  type Directive,
  directiveOf,
  DIRECTIVES,
  type Element,
  isDirective,
} from "../syntax/mod.ts";
import type { Checker } from "./checker.ts";

/** What each directive takes as its value. */
const VALUES: Record<Directive, "expression" | "key" | "none"> = {
  "ruitl:asset": "none",
  "ruitl:class": "expression",
  "ruitl:content": "expression",
  "ruitl:head": "key",
  "ruitl:omit-empty": "none",
  "ruitl:once": "key",
  "ruitl:scoped": "none",
  "ruitl:tag": "expression",
  "ruitl:verbatim": "none",
  "ruitl:wrap": "expression",
  "ruitl:xml": "none",
};

/** A browser ends the head at any other element. */
const IN_HEAD = /^(?:base|link|meta|noscript|script|style|template|title)$/;

/** Without its tags, the content of these would mean something else. */
const HOLDS_SPECIAL_CONTENT =
  /^(?:noscript|script|style|template|textarea|title)$/;

/** Reports a `ruitl:` attribute that is unknown or misused. */
export function checkDirective(
  checker: Checker,
  element: Element,
  attribute: Attribute,
): void {
  const { name } = attribute;
  if (!isDirective(name.text)) {
    const names = Object.keys(DIRECTIVES);
    const guess = names.find((one) => one === name.text.toLowerCase()) ??
      // The prefix that all share would make any short name seem near.
      didYouMean(unprefixed(name.text), names.map(unprefixed))?.replace(
        /^/,
        "ruitl:",
      );
    const help = guess
      ? `did you mean \`${guess}\`?`
      : `the directives are \`${names.join("`, `")}\``;
    const why = `there is no directive \`${name.text}\``;
    return checker.report(
      badDirective(
        name,
        why,
        help,
        guess ? replaceWith(name, guess) : undefined,
      ),
    );
  }
  const [why, fix, help] = wrongPlace(checker, element, name.text) ??
    wrongValue(attribute, name.text) ?? [];
  if (why) {
    checker.report(
      badDirective(
        name,
        why,
        help ?? `write \`${DIRECTIVES[name.text]}\``,
        fix,
      ),
    );
  }
}

const unprefixed = (name: string) => name.slice("ruitl:".length);

type Misuse = [why: string, fix?: Fix, help?: string];

function wrongValue(attribute: Attribute, name: Directive): Misuse | undefined {
  const { value, conditional } = attribute;
  const takes = VALUES[name];
  if (takes === "none" && value) {
    return [`\`${name}\` takes no value`, replaceWith(attribute, name)];
  }
  if (takes === "key" && conditional) {
    return [`\`${name}\` cannot be conditional: put the element inside \`if\``];
  }
  if (takes !== "expression" || (value?.kind === "dynamic" && !conditional)) {
    return;
  }
  const inner = value?.kind === "static" &&
    /^\{?([\w$.]+)\}?$/.exec(value.text)?.[1];
  return [
    `\`${name}\` takes an expression in braces`,
    inner ? replaceWith(attribute, `${name}={${inner}}`) : undefined,
  ];
}

function wrongAsset(element: Element): Misuse | undefined {
  const anywhere = { packageName: undefined, path: "" };
  const specifiers = element.attributes
    .flatMap((item) =>
      item.kind === "attribute" && assetParts(element, item, anywhere) || []
    )
    .flatMap((part) => typeof part === "string" ? [] : part.specifier);
  if (specifiers.length === 0) {
    return [
      "`ruitl:asset` needs a `src` or an `href` in quotes, with a package or a path from this template",
    ];
  }
  const unknown = specifiers.find((it) =>
    it.startsWith("ruitl:") && it !== SCOPED_STYLESHEET
  );
  if (unknown) {
    return [
      `there is no \`${unknown}\`: the scoped CSS is \`${SCOPED_STYLESHEET}\``,
    ];
  }
}

function wrongPlace(
  { text, outline }: Checker,
  element: Element,
  name: Directive,
): Misuse | undefined {
  const tag = element.name.text.toLowerCase();
  if (name === "ruitl:asset") return wrongAsset(element);
  if (name === "ruitl:content") {
    if (!RAW_TEXT.has(tag)) {
      return [`\`${name}\` belongs on \`<script>\` or \`<style>\``];
    }
    if (element.nodes.some((node) => /\S/.test(textOf(text, node)))) {
      return [`an element with \`${name}\` cannot also have a body`];
    }
  } else if (name === "ruitl:scoped") {
    if (tag !== "style" || element.xml) {
      return [`\`${name}\` belongs on an HTML \`<style>\``];
    }
    if (directiveOf(element, "ruitl:content")) {
      return ["scoped CSS must be written in the element"];
    }
    if (
      !outline.components.some(({ scopedStyles }) =>
        scopedStyles.includes(element)
      )
    ) {
      return ["scoped CSS belongs inside a component"];
    }
  } else if (name === "ruitl:head" && !IN_HEAD.test(tag)) {
    const directive = directiveOf(element, name)!;
    return [
      `\`<${tag}>\` cannot stand in a page's head`,
      replaceWith(directive.name, "ruitl:once"),
      "remove `ruitl:head`; to print this only once in a page, write `ruitl:once`",
    ];
  } else if (name === "ruitl:wrap" || name === "ruitl:omit-empty") {
    if (
      !element.xml &&
      (isVoid(element) || HOLDS_SPECIAL_CONTENT.test(tag) ||
        (tag === "pre" && name === "ruitl:wrap"))
    ) {
      return [
        `\`${name}\` belongs on an element with ordinary content, which \`<${tag}>\` is not`,
      ];
    }
  } else if (name === "ruitl:tag" && !isOrdinaryElement(tag)) {
    return [
      `\`${name}\` belongs on an ordinary element, and \`<${tag}>\` is void or special`,
    ];
  }
}
