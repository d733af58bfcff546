/** Finds the scoped selectors that none of a component's elements can match. @module */
import { tagsOf } from "@ruitl/runtime/tables";
import { type Component, lendsScope } from "../../analyze/mod.ts";
import type { Diagnostic } from "../../diagnostics/mod.ts";
import { unusedSelector } from "../../diagnostics/html.ts";
import { textOf } from "../../source/mod.ts";
import {
  directiveOf,
  type Element,
  type Expression,
  type Template,
  walk,
} from "../../syntax/mod.ts";
import type { TsNode } from "../../typescript/mod.ts";
import { checkProperties } from "./embedded.ts";

/** The names that something may have. Absent if it may have any. */
type Names = readonly string[] | undefined;

/** What a selector can see of an element. */
interface Candidate {
  tags: Names;
  classes: Names;
  ids: Names;
}

/** Checks the selectors and the properties of a component's scoped styles. */
export function checkScopedCss(
  { text, plugins }: Template,
  component: Component,
  report: (diagnostic: Diagnostic) => void,
): void {
  const { name, definition, scopedStyles } = component;
  // Nothing is known of the elements that a scope is lent to.
  if (!definition || scopedStyles.length === 0 || lendsScope(component)) return;
  const candidates: Candidate[] = [];
  /** The words in scripts and attributes, with which a script may set a class. */
  const scripted = new Set<string>();
  walk([definition], (node) => {
    if (node.kind !== "element") return;
    candidates.push(candidateOf(node));
    for (const word of scriptIn(text, node).match(/[\w-]+/g) ?? []) {
      scripted.add(word);
    }
    if (!directiveOf(node, "ruitl:verbatim")) return;
    for (const tag of tagsOf(textOf(text, node))) {
      candidates.push({ tags: [tag.name], classes: undefined, ids: undefined });
    }
  });
  const allows = (names: Names, name: string) => names?.includes(name) ?? true;
  for (const { nodes: [body] } of scopedStyles) {
    const css = body && plugins.css?.scope(text, body, "scope");
    if (!css || css.diagnostics.length > 0) continue;
    checkProperties(css, report);
    for (const compound of css.compounds) {
      const source = textOf(text, compound);
      const tag = /:root\b/.test(source) ? "html" : compound.tag?.toLowerCase();
      const classes = compound.classes
        .filter((one) => !scripted.has(one) && !one.startsWith("htmx-"));
      const matches = candidates.some((one) =>
        (!tag || allows(one.tags, tag)) &&
        classes.every((name) => allows(one.classes, name)) &&
        compound.ids.every((id) => allows(one.ids, id))
      );
      if (!matches) report(unusedSelector(compound, source, name));
    }
  }
}

function scriptIn(text: string, element: Element): string {
  if (element.name.text === "script") return textOf(text, element);
  return element.attributes
    .filter((item) => item.kind === "attribute" && item.name.text !== "class")
    .map((item) => textOf(text, item)).join(" ");
}

function candidateOf(element: Element): Candidate {
  const { name, attributes } = element;
  const namesOf = (wanted: string): Names =>
    all(attributes.map((item) => {
      if (item.kind === "spread") {
        return wanted === "ruitl:tag" ? [] : undefined;
      }
      const given = item.name.text.toLowerCase();
      // Alpine and Vue set `:class` and `x-bind:id` in the browser.
      if (given.endsWith(`:${wanted}`)) return undefined;
      if (given !== wanted || !item.value) return [];
      return item.value.kind === "static"
        ? item.value.text.split(/\s+/)
        : namesInExpression(item.value.expression);
    }));
  return {
    tags: all([[name.text], namesOf("ruitl:tag")])
      ?.map((tag) => tag.toLowerCase()),
    classes: namesOf("class"),
    ids: namesOf("id"),
  };
}

function namesInExpression(value: Expression | undefined): Names {
  if (!value) return [];
  return value.kind === "code"
    ? namesIn(value.ast)
    : all([value.consequent, value.alternate].map(namesInExpression));
}

/** The names that an expression can give, if it is made of literals. */
function namesIn(node: TsNode | null | undefined): Names {
  switch (node?.type) {
    case "Literal":
      return String(node.value).split(/\s+/);
    case "Identifier":
      return node.name === "undefined" ? [] : undefined;
    case "ArrayExpression":
      return all(node.elements.map(namesIn));
    case "ConditionalExpression":
      return all([node.consequent, node.alternate].map(namesIn));
    case "LogicalExpression":
      return node.operator === "&&"
        ? namesIn(node.right)
        : all([node.left, node.right].map(namesIn));
    case "ObjectExpression":
      return all(node.properties.map((field) => {
        if (field.type !== "Property") return undefined;
        const { key, computed } = field;
        return key.type === "Identifier" && !computed
          ? [key.name]
          : namesIn(key);
      }));
  }
}

function all(lists: readonly Names[]): Names {
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}
