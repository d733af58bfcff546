/**
 * Finds what may be a promise that the render meets late. If it rejects before
 * then it needs a handler already, or it would end the whole process.
 *
 * @module
 */
import { type Node, walk } from "../syntax/mod.ts";
import { fieldName, namesIn } from "../typescript/mod.ts";
import { Scope, walkScoped } from "./scope.ts";

/** The names that a component's waits use. */
export interface WaitNames {
  /** What an `await` waits for, as `name` or `props.name`. */
  sources: Set<string>;
  /** All that is read in a wait, its head included. */
  reads: Set<string>;
  /** All that is read in a call's body, which the callee may print after a wait. */
  bodyReads: Set<string>;
}

/** The names that the waits in some markup use. */
export function awaitedIn(nodes: readonly Node[]): WaitNames {
  const awaited: WaitNames = {
    sources: new Set(),
    reads: new Set(),
    bodyReads: new Set(),
  };
  let outermostEnd = 0;
  let bodyEnd = 0;
  walk(nodes, (node) => {
    if (node.kind === "call" && node.body && node.start >= bodyEnd) {
      bodyEnd = node.end;
      addReads(node.body.nodes, awaited.bodyReads);
    }
    if (node.kind !== "await" && !(node.kind === "for" && node.awaits)) return;
    const ast = node.kind === "await" ? node.source.ast : undefined;
    if (ast?.type === "Identifier") awaited.sources.add(ast.name);
    else if (
      ast?.type === "MemberExpression" && namesIn(ast).propsFields[0] === ast
    ) {
      awaited.sources.add(fieldName(ast) ?? "");
    }
    if (node.start < outermostEnd) return;
    outermostEnd = node.end;
    addReads([node], awaited.reads);
  });
  return awaited;
}

function addReads(nodes: readonly Node[], names: Set<string>): void {
  walkScoped(nodes, new Scope(), {
    code({ ast }) {
      for (const { name } of ast ? namesIn(ast).values : []) names.add(name);
    },
  });
}
