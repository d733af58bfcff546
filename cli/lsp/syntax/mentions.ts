/** Finds where a template names components and props, without types. @module */
import type { Code, Declaration, Import, Node, Span } from "@ruitl/compiler";
import {
  type Component,
  fieldName,
  hidesBuiltIn,
  namesIn,
  type Scope,
  slotsIn,
  textOf,
  walkScoped,
} from "@ruitl/compiler/editor";
import { type TemplateFile, touches } from "../workspace/mod.ts";
import { calleeOf, type Entity, propOf, resolve, type View } from "./entity.ts";
import { componentOf, nodesIn, unquoted } from "./cursor.ts";

/** One place that names a component or a prop. */
export interface Mention {
  span: Span;
  entity: Entity;
  /**
   * `key` and `value` are the two halves of a shorthand such as `{ name }`;
   * `type` is `NameProps`; an `alias` is a name given by `import … as`.
   */
  form: "plain" | "key" | "value" | "type" | "alias";
  role: "declaration" | "variable" | "use";
}

export function mentionsIn(view: View): Mention[] {
  const finder = new Finder(view);
  for (const declaration of view.file.template.declarations) {
    finder.declaration(declaration);
  }
  return finder.mentions;
}

/** The mention at a cursor. In a shorthand, that is its value. */
export function mentionAt(
  view: View,
  offset: number,
): Mention | undefined {
  return mentionsIn(view)
    .find(({ span, form }) => form !== "key" && touches(span, offset));
}

class Finder {
  readonly mentions: Mention[] = [];
  /** Where the shorthand arguments seen so far start. */
  #shorthands = new Set<number>();
  #component: Component | undefined;

  readonly file: TemplateFile;

  constructor(readonly view: View) {
    this.file = view.file;
  }

  declaration(node: Declaration): void {
    const { file } = this;
    const component = this.#component = componentOf(file, node);
    if (node.kind === "import") return this.#import(node);
    const scope = component?.scope ?? file.outline.scope;
    if (node.kind !== "statement" && component) {
      const entity = { file, component };
      this.#add(node.name, entity, "plain", "declaration");
      const list = node.kind === "ruitl" ? node.parameters : node.props;
      for (const { name } of list?.items ?? []) {
        this.#add(name, propOf(entity, name.text), "plain", "declaration");
      }
    }
    walkScoped([node], scope, {
      node: (child, inner) => this.#node(child, inner),
      code: (code, inner) => this.#code(code, inner),
    });
  }

  #add(
    name: Span,
    entity: Entity | undefined,
    form: Mention["form"] = "plain",
    role: Mention["role"] = "use",
  ): void {
    if (!entity) return;
    const span = unquoted(this.file.text, name);
    this.mentions.push({ span, entity, form, role });
  }

  #import({ path, bindings }: Import): void {
    for (const binding of bindings) {
      const { imported, local } = binding;
      const find = (name: string) => resolve(this.view, `${path.text}#${name}`);
      const value = find(imported);
      const entity = value ?? find(imported.replace(/Props$/, ""));
      const before = { start: binding.start, end: local.start };
      const at = /^(?:type\s+)?(?=\S+\s+as\s)/.exec(
        textOf(this.file.text, before),
      );
      const start = at ? binding.start + at[0].length : local.start;
      const span = { start, end: start + imported.length };
      this.#add(span, entity, value ? "plain" : "type");
      if (at) this.#add(local, entity, "alias");
    }
  }

  #node(node: Node, scope: Scope): void {
    if (node.kind === "const" && node.value.kind === "code") {
      const { ast } = node.value;
      if (ast?.type === "Identifier" && ast.name === "props") {
        this.#destructuring(node.pattern, scope);
      }
    }
    if (node.kind !== "call") return;
    const callee = calleeOf(this.view, node);
    const isAlias = !node.namespace && this.#isAlias(node.name.text, "values");
    this.#add(node.name, callee, isAlias ? "alias" : "plain");
    const first = node.namespace ?? node.name;
    this.#add(first, this.#variable(first.text, scope), "plain", "variable");
    for (const item of [...node.arguments, ...slotsIn(node.body?.nodes)]) {
      if (item.kind === "spread") continue;
      const isShort = item.kind === "argument" && !item.separator;
      if (isShort) this.#shorthands.add(item.start);
      const prop = propOf(callee, item.name.text);
      this.#add(item.name, prop, isShort ? "key" : "plain");
    }
  }

  /** `const { name } = props;` */
  #destructuring({ ast }: Code, scope: Scope): void {
    if (ast?.type !== "ObjectPattern" || scope.has("props")) return;
    const { text } = this.file;
    for (const field of ast.properties) {
      if (field.type !== "Property" || field.computed) continue;
      const prop = this.#ownProp(textOf(text, unquoted(text, field.key)));
      this.#add(field.key, prop, field.shorthand ? "key" : "plain");
    }
  }

  #code(code: Code, scope: Scope): void {
    if (!code.ast) return;
    const { values, types, propsFields } = namesIn(code.ast);
    for (const node of nodesIn(code)) {
      if (node.type === "Property" && node.shorthand) {
        this.#shorthands.add(node.start);
      }
    }
    for (const use of values) {
      const form = this.#shorthands.has(use.start) ? "value" : "plain";
      this.#add(use, this.#variable(use.name, scope), form, "variable");
      const isAlias = this.#isAlias(use.name, "values");
      this.#add(use, this.#value(use.name, scope), isAlias ? "alias" : form);
    }
    for (const { name: use } of types) {
      const isAlias = this.#isAlias(use.name, "types");
      this.#add(use, this.#type(use.name), isAlias ? "alias" : "type");
    }
    for (const field of scope.has("props") ? [] : propsFields) {
      const quote = Number(field.computed);
      const { start, end } = field.property;
      const span = { start: start + quote, end: end - quote };
      this.#add(span, this.#ownProp(fieldName(field) ?? ""));
    }
  }

  #ownProp(name: string): Entity | undefined {
    const component = this.#component;
    return component && propOf({ file: this.file, component }, name);
  }

  #variable(name: string, scope: Scope): Entity | undefined {
    const isProp = scope.owner(name) === this.#component?.scope;
    return isProp ? this.#ownProp(name) : undefined;
  }

  #value(name: string, scope: Scope): Entity | undefined {
    const owner = scope.owner(name);
    const isFree = owner
      ? owner === this.file.outline.scope
      : !hidesBuiltIn(name);
    if (!isFree) return;
    const declared = this.file.outline.top.values.get(name);
    const from = declared?.import;
    const reference = from && `${from.from.path.text}#${from.binding.imported}`;
    return resolve(this.view, declared ? reference : name);
  }

  #type(name: string): Entity | undefined {
    const declared = this.file.outline.top.types.get(name);
    const from = declared?.import;
    const owner = /^(.+)Props$/.exec(from?.binding.imported ?? name)?.[1];
    const reference = owner && from ? `${from.from.path.text}#${owner}` : owner;
    const entity = resolve(this.view, reference);
    return declared && !from && entity?.file !== this.file ? undefined : entity;
  }

  #isAlias(name: string, space: "values" | "types"): boolean {
    const binding = this.file.outline.top[space].get(name)?.import?.binding;
    if (!binding) return false;
    return /\sas\s/.test(textOf(this.file.text, binding));
  }
}
