/** All that can be known of a file without looking at any other. @module */
import type { Identifier } from "acorn";
import {
  type Call,
  type Code,
  type Const,
  directiveOf,
  type Element,
  type Expression,
  type Node,
  type Template,
} from "../syntax/mod.ts";
import {
  badName,
  type Diagnostic,
  duplicateName,
  unknownPropsType,
} from "../diagnostics/mod.ts";
import type { Span } from "../source/mod.ts";
import {
  type Binding,
  fieldName,
  namesIn,
  typeNameOf,
} from "../typescript/mod.ts";
import { type ComponentProps, type Declarations, propsOf } from "./props.ts";
import {
  namesBoundBy,
  Scope,
  type Visitor,
  walkCode,
  walkScoped,
} from "./scope.ts";
import { type TopLevel, topLevelBindings, topLevelOf } from "./top_level.ts";

/**
 * A component of the file.
 *
 * @internal
 */
export interface Component extends Declarations, ComponentProps {
  /** Holds its props. */
  scope: Scope;
  /** The props, and `children`, `context`, `props` and `scoped`, that its code reads. */
  reads: Set<string>;
  /** It prints `children` without declaring them, and so takes them. */
  impliesChildren: boolean;
  /** Whether either of its declarations is `private`. */
  isPrivate: boolean;
  /** The code that reads its rest props, and whether that is all of a spread on an element. */
  restReads: Map<Expression, boolean>;
  /** The `<style ruitl:scoped>` elements in its markup. */
  scopedStyles: Element[];
}

/** A file's components and names. */
export interface Outline {
  /** The names that the top level binds. */
  top: TopLevel;
  /** Holds the top-level values, components included. */
  scope: Scope;
  /** The components that the file declares. */
  components: Component[];
  /** Values and types that are used but not declared, and their first use. */
  freeValues: Map<string, Span>;
  /** The types that it uses and does not bind, each with a place. */
  freeTypes: Map<string, Span>;
  /** Calls whose name is that of a prop or a variable. */
  localCalls: Set<Call>;
  /**
   * The undeclared names that are called, and whether with an object of props.
   *
   * @internal
   */
  freeCalls: Map<Identifier, boolean>;
  /** The code that reads the render's `context`. */
  contextReads: Set<Code>;
  /** Constants that hide another name. */
  shadows: Set<Const>;
  /** The file's own names that start with `$`. */
  dollars: Set<string>;
  /** What is wrong with the declarations. */
  diagnostics: Diagnostic[];
}

/** What each component has in scope without declaring it. */
export const IMPLIED: ReadonlySet<string> = new Set([
  "children",
  "context",
  "props",
]);

/** What every file has in scope without importing it. */
export const PRELUDE: ReadonlySet<string> = new Set([
  "Html",
  "js",
  "json",
  "range",
  "trusted",
]);

/** The types that every file has in scope without importing them. */
export const PRELUDE_TYPES: ReadonlySet<string> = new Set([
  "Html",
  "HtmlAttributes",
  "Renderable",
  "Result",
]);

const known = new WeakMap<Template, Outline>();

/** The outline of a file. Signatures and code are both made from it. */
export function outlineOf(template: Template): Outline {
  let outline = known.get(template);
  if (!outline) known.set(template, outline = build(template));
  return outline;
}

function build(template: Template): Outline {
  const diagnostics: Diagnostic[] = [];
  const top = topLevelOf(template, diagnostics);
  const declared = pairDeclarations(template, diagnostics);
  const scope = new Scope(undefined, [
    ...topLevelBindings(top),
    ...declared.flatMap(({ name, definition }) =>
      definition ? { name, declaration: definition.name } : []
    ),
  ]);
  const outline: Outline = {
    top,
    scope,
    components: [],
    freeValues: new Map(),
    freeTypes: new Map(),
    localCalls: new Set(),
    freeCalls: new Map(),
    contextReads: new Set(),
    shadows: new Set(),
    dollars: new Set(
      [...top.values.keys(), ...top.types.keys()].filter(isDollar),
    ),
    diagnostics,
  };
  for (const declaration of template.declarations) {
    if (declaration.kind === "statement") {
      walkCode(declaration.code, scope, {
        code: (code, inner) =>
          note(outline, code, inner, undefined, code !== declaration.code),
        node: (node, inner) => noteNode(outline, undefined, node, inner),
      });
    }
  }
  for (const declarations of declared) {
    const declaredProps = propsOf(
      template.text,
      declarations,
      top,
      diagnostics,
    );
    const component: Component = {
      ...declarations,
      ...declaredProps,
      scope: new Scope(scope, propBindings(declaredProps)),
      isPrivate: [declarations.declaration, declarations.definition].some((
        one,
      ) => one?.private),
      restReads: new Map(),
      scopedStyles: [],
      reads: new Set(),
      impliesChildren: false,
    };
    outline.components.push(component);
    checkExportedNames(component, outline);
    noteComponent(outline, component);
  }
  for (const { name } of declared) outline.freeTypes.delete(`${name}Props`);
  return outline;
}

function propBindings({ props, rest }: ComponentProps): Binding[] {
  const bindings: Binding[] = props.map(({ name, node, type }) => ({
    name,
    declaration: node.name,
    annotation: type?.ast,
    // With no annotation, a literal default shows the type.
    value: type ? undefined : node.default?.ast,
  }));
  if (rest) {
    const { name, type } = rest;
    bindings.push({
      name: name.text,
      declaration: name,
      annotation: type?.ast,
    });
  }
  return bindings;
}

function isDollar(name: string): boolean {
  return name.startsWith("$");
}

function pairDeclarations(
  template: Template,
  diagnostics: Diagnostic[],
): Declarations[] {
  const byName = new Map<string, Declarations>();
  for (const node of template.declarations) {
    if (node.kind !== "component" && node.kind !== "ruitl") continue;
    const name = node.name.text;
    const pair = byName.get(name) ?? { name };
    byName.set(name, pair);
    const first = node.kind === "ruitl" ? pair.definition : pair.declaration;
    if (first) {
      diagnostics.push(duplicateName(node.name, "component", name, first.name));
    } else if (node.kind === "ruitl") pair.definition = node;
    else pair.declaration = node;
    if (!/^\p{Lu}/u.test(name)) {
      const better = name.replace(
        /^[_$]*(.)/u,
        (_, first) => first.toUpperCase(),
      );
      const why = "the name of a component starts with a capital";
      diagnostics.push(badName(node.name, why, better));
    }
  }
  return [...byName.values()];
}

/** `C` and `CProps` are exported, so nothing else may have those names. */
function checkExportedNames(
  component: Component,
  { top, diagnostics }: Outline,
): void {
  const { name, declaration, definition, whole } = component;
  const value = top.values.get(name);
  if (value && definition) {
    diagnostics.push(duplicateName(definition.name, "name", name, value));
  }
  const type = top.types.get(`${name}Props`);
  const namesItself = typeNameOf(whole?.ast) === `${name}Props`;
  const at = (declaration ?? definition)?.name;
  if (whole && namesItself && !type) {
    diagnostics.push(unknownPropsType(whole, name));
  }
  if (at && type && !namesItself) {
    diagnostics.push(duplicateName(at, "props type", `${name}Props`, type));
  }
}

function noteComponent(outline: Outline, component: Component): void {
  const visitor: Visitor = {
    code: (code, scope) => note(outline, code, scope, component),
    node: (node, scope) => noteNode(outline, component, node, scope),
  };
  const code = (code: Code | undefined) => {
    if (code) walkCode(code, component.scope, visitor);
  };
  for (const { bounds, default: fallback } of component.typeParameters) {
    for (const type of [...bounds, fallback]) code(type);
  }
  code(component.whole);
  code(component.rest?.type);
  if (component.rest && isDollar(component.rest.name.text)) {
    outline.dollars.add(component.rest.name.text);
  }
  for (const { name, node, repeated } of component.props) {
    if (isDollar(name)) outline.dollars.add(name);
    for (const part of [node.type, node.default, node.where, repeated?.type]) {
      code(part);
    }
  }
  walkScoped(component.definition?.body.nodes ?? [], component.scope, visitor);
  if (component.props.some(({ name }) => name === "children")) {
    component.impliesChildren = false;
  }
}

function noteNode(
  outline: Outline,
  component: Component | undefined,
  node: Node,
  scope: Scope,
): void {
  if (node.kind === "call") {
    const { text } = node.namespace ?? node.name;
    const owner = scope.owner(text);
    if (owner ? owner !== outline.scope : IMPLIED.has(text)) {
      outline.localCalls.add(node);
      if (!owner || owner === component?.scope) component?.reads.add(text);
    }
  } else if (node.kind === "element") {
    if (directiveOf(node, "ruitl:scoped")) component?.scopedStyles.push(node);
    for (const item of node.attributes) {
      const ast = item.kind === "spread" && item.expression.kind === "code" &&
        item.expression.ast;
      if (
        ast && ast.type === "Identifier" && isRest(component, scope, ast.name)
      ) {
        component?.restReads.set(item.expression, true);
      }
    }
  } else if (node.kind === "verbatim") {
    for (const value of node.values ?? []) {
      const { ast, start } = value.expression;
      const first = namesIn(ast!).values.find((name) =>
        name.start === start || ast!.type === "TemplateLiteral"
      )?.name ?? "";
      value.inScope = isBound(first, scope);
    }
  } else if (node.kind === "const") {
    const names = namesBoundBy(node.pattern);
    if (names.some((name) => isBound(name, scope))) {
      outline.shadows.add(node);
    }
    const { value } = node;
    const fromProps = value.kind === "code" &&
      value.ast?.type === "Identifier" &&
      value.ast.name === "props" && !scope.has("props");
    if (component && fromProps && names.includes("children")) {
      component.impliesChildren = true;
    }
  } else if (node.kind === "for" && node.index && isDollar(node.index.text)) {
    outline.dollars.add(node.index.text);
  }
}

function isRest(
  component: Component | undefined,
  scope: Scope,
  name: string,
): boolean {
  return name === component?.rest?.name.text &&
    scope.owner(name) === component.scope;
}

function note(
  outline: Outline,
  code: Code,
  scope: Scope,
  component: Component | undefined,
  inMarkup = component !== undefined,
): void {
  if (!code.ast) return;
  const { values, types, propsFields, dollars, calls } = namesIn(code.ast);
  for (const { callee, withProps } of calls) {
    if (!scope.has(callee.name)) outline.freeCalls.set(callee, withProps);
  }
  for (const name of dollars) outline.dollars.add(name);
  for (const use of values) {
    const owner = scope.owner(use.name);
    if (isRest(component, scope, use.name) && !component?.restReads.has(code)) {
      component?.restReads.set(code, false);
    }
    if (!owner && use.name === "scoped") component?.reads.add(use.name);
    if (inMarkup && !owner && use.name === "context") {
      outline.contextReads.add(code);
    }
    if (
      component && (owner ? owner === component.scope : IMPLIED.has(use.name))
    ) {
      component.reads.add(use.name);
      if (use.name === "children") component.impliesChildren = true;
    } else if (!owner && !outline.freeValues.has(use.name)) {
      outline.freeValues.set(use.name, use);
    }
  }
  for (const { name: use } of types) {
    const declared = outline.top.types.has(use.name) ||
      component?.typeParameters.some(({ name }) => name.text === use.name);
    if (!declared && !outline.freeTypes.has(use.name)) {
      outline.freeTypes.set(use.name, use);
    }
  }
  if (component && !scope.has("props")) {
    component.impliesChildren ||= propsFields.some((field) =>
      fieldName(field) === "children"
    );
  }
}

/** Whether a name has a value that the template gave it, or that every file has. */
export function isBound(name: string, scope: Scope): boolean {
  return scope.has(name) || IMPLIED.has(name) || PRELUDE.has(name);
}

/** Whether a component reads `scoped`, and so hands its scope to another's element. */
export function lendsScope({ reads, scope, scopedStyles }: Component): boolean {
  return scopedStyles.length > 0 && reads.has("scoped") && !scope.has("scoped");
}
