/** Checks a file against the other templates of its folder. @module */
import { unreachable } from "../source/mod.ts";
import type { Code, Node, Template } from "../syntax/mod.ts";
import type { Diagnostic } from "../diagnostics/mod.ts";
import { checkFor, checkMatch } from "./blocks.ts";
import { checkCall } from "./calls.ts";
import type { Checker, CompileOptions } from "./checker.ts";
import { checkDefaults } from "./defaults.ts";
import { checkElement } from "./elements.ts";
import { checkCode, checkPrinted } from "./expressions.ts";
import { checkImport, importMentioned } from "./imports.ts";
import type { Lookups } from "./lookups.ts";
import { outlineOf } from "./outline.ts";
import { type Scope, type Visitor, walkCode, walkScoped } from "./scope.ts";
import { checkScopedStyles } from "./scoped_css.ts";

export { awaitedIn, type WaitNames } from "./awaited.ts";
export { childrenOf } from "./calls.ts";
export type { CompileOptions } from "./checker.ts";
export { ComponentIndex } from "./component_index.ts";
export { declaredKind, declaredTypes } from "./declared_type.ts";
export { docCommentAt } from "./doc_comment.ts";
export { hidesBuiltIn, isKnown } from "./imports.ts";
export { answerTo, Lookups } from "./lookups.ts";
export {
  type Component,
  IMPLIED,
  isBound,
  lendsScope,
  type Outline,
  outlineOf,
  PRELUDE,
  PRELUDE_TYPES,
} from "./outline.ts";
export type { PropInfo } from "./props.ts";
export { importAdvice } from "./runtime_exports.ts";
export {
  bindingOf,
  namesBoundBy,
  Scope,
  type Visitor,
  walkCode,
  walkScoped,
} from "./scope.ts";
export { scopeAttribute } from "./scoped_css.ts";
export { reachOf, referenceOf, signaturesOf } from "./signature.ts";
export { withoutSilenced } from "./silence.ts";
export {
  collapse,
  insideBlock,
  insideElement,
  lineBreakIsSpace,
  resolveSpaces,
  spacedRange,
  type Surroundings,
} from "./whitespace.ts";

/** What the code generator needs, and all that is wrong with the file. */
export interface Analysis extends Omit<Checker, "report"> {
  template: Template;
  diagnostics: Diagnostic[];
}

/** Resolves a file's names and runs every check. */
export function analyze(
  template: Template,
  lookups: Lookups,
  options: CompileOptions = {},
): Analysis {
  const outline = outlineOf(template);
  const found = [...template.diagnostics, ...outline.diagnostics];
  const checker: Checker = {
    text: template.text,
    plugins: template.plugins,
    syntaxErrors: template.diagnostics,
    outline,
    lookups,
    options,
    imports: new Map(),
    hiddenGlobals: new Set(),
    scopedCss: new Map(),
    report: (diagnostic) => found.push(diagnostic),
  };
  const visitor: Visitor = {
    code: (code, scope) => checkCode(checker, code, scope),
    node: (node) => checkNode(checker, node),
  };
  const checkMarkupIn = (outer: Code, scope: Scope) =>
    walkCode(outer, scope, {
      ...visitor,
      code: (code, inner) => code !== outer && checkCode(checker, code, inner),
    });
  for (const declaration of template.declarations) {
    if (declaration.kind === "statement") {
      checkMarkupIn(declaration.code, outline.scope);
    }
    if (declaration.kind === "import") checkImport(checker, declaration);
  }
  importMentioned(checker);
  for (const component of outline.components) {
    checkDefaults(checker, component);
    const nodes = component.definition?.body.nodes ?? [];
    checkScopedStyles(checker, component);
    walkScoped(nodes, component.scope, visitor);
    for (const { node } of component.props) {
      if (node.default) checkMarkupIn(node.default, component.scope);
    }
  }
  return {
    ...checker,
    template,
    diagnostics: found,
  };
}

/** The checks for one kind of node. The walk reaches its code and its children. */
function checkNode(checker: Checker, node: Node): void {
  switch (node.kind) {
    case "element":
      return checkElement(checker, node);
    case "call":
      return checkCall(checker, node);
    case "value":
      return checkPrinted(checker, node);
    case "match":
      return checkMatch(checker, node);
    case "for":
      return checkFor(checker, node);
    case "text":
    case "space":
    case "comment":
    case "verbatim":
    case "nothing":
    case "const":
    case "slot":
    case "fragment":
    case "if":
    case "await":
    case "broken-block":
      return;
    default:
      unreachable(node);
  }
}
export { declaredBy } from "./top_level.ts";
