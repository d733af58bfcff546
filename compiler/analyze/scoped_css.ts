/** Scopes a component's `<style ruitl:scoped>`, and names the attribute that does it. @module */
import { badCss } from "../diagnostics/mod.ts";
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
    );
    css.diagnostics.forEach(report);
    checker.scopedCss.set(element, css);
  }
}
