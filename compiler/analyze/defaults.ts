/** Checks what a prop's default and `where` read. @module */
import { earlyContext, laterProp } from "../diagnostics/mod.ts";
import { fieldName, isFunction, namesIn } from "../typescript/mod.ts";
import type { Checker } from "./checker.ts";
import { checkCode } from "./expressions.ts";
import type { Component } from "./outline.ts";

/** Reports names that do not exist yet when a component is called. */
export function checkDefaults(
  checker: Checker,
  { props, scope }: Component,
): void {
  const later = new Set(props.map(({ name }) => name));
  for (const { name, node } of props) {
    for (const code of [node.default, node.where]) {
      if (!code?.ast) continue;
      checkCode(checker, code, scope);
      const { values, propsFields } = namesIn(code.ast);
      const early = values.find((use) =>
        use.name === "context" && !scope.has("context")
      );
      if (early) checker.report(earlyContext(early));
      if (code === node.where || isFunction(code.ast)) continue;
      for (const use of [...values, ...scope.has("props") ? [] : propsFields]) {
        const read = use.type === "Identifier" ? use.name : fieldName(use);
        if (read && later.has(read)) checker.report(laterProp(use, read));
      }
    }
    later.delete(name);
  }
}
