/** Scopes a component's `<style ruitl:scoped>`, and names the attribute that does it. @module */
import { badCss, suspectCss } from "../diagnostics/mod.ts";
import type { Span } from "../source/mod.ts";
import { directiveOf, type Element, walk } from "../syntax/mod.ts";
import type { Checker } from "./checker.ts";
import type { Component } from "./outline.ts";

/**
 * The attribute that marks a component's own elements. It is in users' pages and
 * tests, so the way that it is made must not change.
 */
export function scopeAttribute(
  { options, lookups }: Pick<Checker, "options" | "lookups">,
  { name }: Component,
): string {
  const identity = `${options.packageName ?? ""}\0${lookups.path}\0${name}`;
  // FNV-1a, folded to 40 bits.
  let hash = 0xcbf29ce484222325n;
  for (const char of identity.normalize()) {
    hash = BigInt.asUintN(
      64,
      (hash ^ BigInt(char.codePointAt(0)!)) * 0x100000001b3n,
    );
  }
  return `data-r-${BigInt.asUintN(40, hash ^ hash >> 24n).toString(36)}`;
}

/** Reads each scoped style of a component, and reports its mistakes. */
export function checkScopedStyles(
  checker: Checker,
  component: Component,
): void {
  const { text, plugins, report } = checker;
  for (const element of component.scopedStyles) {
    const [body] = element.nodes;
    if (body?.kind !== "verbatim") continue;
    if (!plugins.css) {
      report(
        badCss(
          element.name,
          "the CSS parser is not loaded",
          "parse with `parseAsync`",
        ),
      );
      continue;
    }
    const css = plugins.css.scope(
      text,
      body,
      scopeAttribute(checker, component),
      (at) => parentSelector(checker, component, element, at),
    );
    css.diagnostics.forEach(report);
    checker.scopedCss.set(element, css);
  }
}

/** A selector for the element around `style`, made of its tag and its classes. */
function parentSelector(
  checker: Checker,
  component: Component,
  style: Element,
  at: Span,
): string {
  const own = `[${scopeAttribute(checker, component)}]`;
  const elements: Element[] = [];
  walk([component.definition!], (node) => {
    if (node.kind === "element" && node !== style) elements.push(node);
  });
  const parent = elements.findLast(({ start, end }) =>
    start < style.start && style.end <= end
  );
  if (!parent) return `:has(>${own}):not(${own})`;
  const parts = selectorParts(parent);
  const isShared = elements.some((other) =>
    other !== parent &&
    parts.every((part) => selectorParts(other).includes(part))
  );
  if (isShared) {
    checker.report(suspectCss(
      at,
      `this \`@scope\` cannot tell its \`<${parent.name.text}>\` from another in the component`,
      "give that element a class of its own",
    ));
  }
  return parts.join("") + own;
}

/** The simple selectors that an element matches on every render. */
function selectorParts(element: Element): string[] {
  const classes = element.attributes.flatMap((item) =>
    item.kind === "attribute" && item.name.text === "class" &&
      item.value?.kind === "static"
      ? item.value.text.split(/\s+/).filter((name) =>
        /^[a-z_][\w-]*$/i.test(name)
      )
      : []
  );
  const tag = directiveOf(element, "ruitl:tag") ? [] : [element.name.text];
  return [...tag, ...classes.map((name) => `.${name}`)];
}
