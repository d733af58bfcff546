/** Props, imports and constants that nothing reads. @module */
import { type Component, outlineOf } from "../../analyze/mod.ts";
import type { Diagnostic } from "../../diagnostics/mod.ts";
import { unusedName } from "../../diagnostics/html.ts";
import { type Span, textOf } from "../../source/mod.ts";
import {
  type Declaration,
  ownCodeOf,
  type Parent,
  type Template,
  walk,
} from "../../syntax/mod.ts";
import { boundBy, namesIn, someNode } from "../../typescript/mod.ts";

type Warn = (span: Span, what: string, name: string) => void;

/** Warns of each name that is declared and never used. One that starts with `_` passes. */
export function checkUnused(
  template: Template,
  report: (diagnostic: Diagnostic) => void,
): void {
  const { top, components } = outlineOf(template);
  const warn: Warn = (span, what, name) => {
    if (!name.startsWith("_")) report(unusedName(span, what, name));
  };
  const uses = usesIn(template.declarations);
  // A doc comment may link to a name.
  const comments = template.comments.map((one) => textOf(template.text, one))
    .join();
  for (const [name, declared] of new Map([...top.types, ...top.values])) {
    const isUsed = declared.exported || comments.includes(`@link ${name}`) ||
      uses.get(name)?.some((start) => start !== declared.start);
    if (isUsed) continue;
    if (declared.import) warn(declared, "import", name);
    else if (declared.statement?.type === "VariableDeclaration") {
      warn(declared, "constant", name);
    }
  }
  for (const component of components) checkComponent(component, warn);
}

function checkComponent(
  { definition, props, rest, reads }: Component,
  warn: Warn,
): void {
  if (!definition) return;
  if (!reads.has("props")) {
    for (const { name, node } of props) {
      if (!reads.has(name)) warn(node.name, "prop", name);
    }
    if (rest && !reads.has(rest.name.text)) {
      warn(rest.name, "rest", rest.name.text);
    }
  }
  const uses = usesIn([definition]);
  walk([definition], (node) => {
    const pattern = node.kind === "const" && node.pattern.ast;
    // A pattern may name a field only to pass over it.
    if (
      !pattern ||
      someNode(
        pattern,
        ({ type }) => /^(?:RestElement|ArrayPattern)$/.test(type),
      )
    ) return;
    for (const id of boundBy(pattern)) {
      if (uses.get(id.name)?.every((start) => start === id.start)) {
        warn(id, "constant", id.name);
      }
    }
  });
}

/**
 * Where each value and type is named outside the code that binds it. A name
 * counts for every variable that has it, since a function may read a later one.
 */
function usesIn(declarations: readonly Declaration[]): Map<string, number[]> {
  const uses: { name: string; start: number }[] = [];
  const visit = (node: Parent) => {
    if (node.kind === "call") {
      const { text, start } = node.namespace ?? node.name;
      uses.push({ name: text, start });
    }
    for (const { ast } of ownCodeOf(node)) {
      const { values = [], types = [] } = ast ? namesIn(ast) : {};
      for (const id of [...values, ...types.map(({ name }) => name)]) {
        uses.push(id);
      }
    }
  };
  declarations.forEach(visit);
  walk(declarations, visit);
  return new Map(
    Map.groupBy(uses, ({ name }) => name).entries()
      .map(([name, all]) => [name, all.map(({ start }) => start)]),
  );
}
