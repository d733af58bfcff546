/** Mistakes in the CSS and the JavaScript that a component holds. @module */
import data from "@vscode/web-custom-data/data/browsers.css-data.json" with {
  type: "json",
};
import { parse } from "acorn";
import type { Diagnostic } from "../../diagnostics/mod.ts";
import { badScript, misspeltProperty } from "../../diagnostics/html.ts";
import { textOf } from "../../source/mod.ts";
import { attributeOf, type Element, type ScopedCss } from "../../syntax/mod.ts";
import { nearest } from "./names.ts";
import { literalOf } from "./placement.ts";

const PROPERTIES = data.properties.map(({ name }) => name);
const KNOWN = new Set(PROPERTIES);

/** A name that is like no known one may be newer than the data, and passes. */
export function checkProperties(
  { properties }: ScopedCss,
  report: (diagnostic: Diagnostic) => void,
): void {
  for (const property of properties) {
    const name = property.name.toLowerCase();
    const guess = !name.startsWith("-") && !KNOWN.has(name) &&
      nearest(name, PROPERTIES);
    if (guess) report(misspeltProperty(property, property.name, guess));
  }
}

/** Reports the first syntax error of an element that is a script of JavaScript. */
export function checkScript(
  text: string,
  element: Element,
  report: (diagnostic: Diagnostic) => void,
): void {
  const { name, nodes: [body], attributes } = element;
  if (
    name.text !== "script" || !body ||
    attributes.some(({ kind }) => kind === "spread")
  ) return;
  const type = attributeOf(element, "type")
    ? literalOf(element, "type")?.text
    : "";
  if (type === undefined || !/^(?:|module|text\/javascript)$/.test(type)) {
    return;
  }
  const source = textOf(text, body);
  try {
    parse(source, {
      ecmaVersion: "latest",
      sourceType: type === "module" ? type : "script",
    });
  } catch (error) {
    // Braces that were meant as a value have a warning of their own.
    if (!(error instanceof SyntaxError) || source.includes("{{")) return;
    const start = body.start + Number("pos" in error && error.pos);
    const reason = error.message.replace(/ \(\d+:\d+\)$/, "");
    report(badScript({ start, end: start + 1 }, reason));
  }
}
