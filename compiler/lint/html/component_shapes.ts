/**
 * Sums up the markup of each component, so that nesting can be checked across
 * calls without following every call from every page.
 *
 * @module
 */
import type { Component } from "../../analyze/mod.ts";
import { hasErrors } from "../../diagnostics/mod.ts";
import {
  type Block,
  blocksOf,
  type Call,
  childListsOf,
  type Expression,
  isControl,
  type Node,
  type Template,
} from "../../syntax/mod.ts";
import { fieldName } from "../../typescript/mod.ts";
import type { Tag } from "./browser_parse.ts";
import { isInPlace, isOpaque, keyOf, type Step, tagOf } from "./open_tags.ts";
import { type Callee, calleeOf, type TemplateSet } from "./template_set.ts";

/** What a component's callers need to know of its markup. */
export interface Shape {
  /**
   * For each tag that it prints whichever branches are taken, the shortest path
   * to one. A caller may know that a branch is never taken, so those are left out.
   */
  prints: Paths;
  /** The elements around each prop that it prints, if they are always the same. */
  slots: Map<string, readonly Tag[] | undefined>;
}

type Paths = Map<string, readonly Step[]>;

/** How many calls deep a shape is worked out, which bounds the stack. */
const MAX_CALL_DEPTH = 40;

/** The shapes of a folder's components, each worked out when first needed. */
export class ComponentShapes {
  /** A component that is being worked out has no shape, which ends recursion. */
  readonly #known = new Map<Component, Shape | undefined>();
  #depth = 0;

  constructor(readonly templates: TemplateSet) {}

  /** The shape of the component that a call in the template at `path` means. */
  of(path: string, template: Template, call: Call): Shape | undefined {
    const { templates } = this;
    const callee = calleeOf(call, template, { path, templates });
    if (!callee || this.#depth === MAX_CALL_DEPTH) return;
    if (!this.#known.has(callee.component)) {
      this.#known.set(callee.component, undefined);
      this.#depth++;
      this.#known.set(callee.component, this.#build(callee));
      this.#depth--;
    }
    return this.#known.get(callee.component);
  }

  #build({ path, template, component }: Callee): Shape | undefined {
    const body = component.definition?.body;
    if (!body || hasErrors(template.diagnostics)) return;
    const builder = new ShapeBuilder((call) => this.of(path, template, call));
    const prints: Paths = new Map();
    builder.visit(body.nodes, [], prints);
    return { prints, slots: builder.slots };
  }
}

class ShapeBuilder {
  readonly slots: Shape["slots"] = new Map();

  constructor(readonly shapeOf: (call: Call) => Shape | undefined) {}

  /** `around` is absent where it is not known which elements are open. */
  visit(
    nodes: readonly Node[],
    around: readonly Tag[] | undefined,
    prints: Paths,
  ): void {
    for (const node of nodes) {
      if (node.kind === "text" && around) add(prints, [...around, "text"]);
      else if (node.kind === "value") this.#slot(node.expression, around);
      else if (node.kind === "call") this.#call(node, around, prints);
      else if (node.kind === "element") {
        const tag = tagOf(node);
        const path = around && isInPlace(node) ? [...around, tag] : undefined;
        if (path) add(prints, path);
        this.visit(node.nodes, isOpaque(tag) ? undefined : path, prints);
      } else if (isControl(node)) this.#control(node, around, prints);
      else {
        for (const list of childListsOf(node)) {
          this.visit(list.nodes, undefined, prints);
        }
      }
    }
  }

  #control(node: Node, around: readonly Tag[] | undefined, prints: Paths) {
    const pathsIn = ({ nodes }: Block) => {
      const paths: Paths = new Map();
      this.visit(nodes, around, paths);
      return paths;
    };
    const branches = blocksOf(node).map(pathsIn);
    const chooses = node.kind === "if" || node.kind === "match";
    if (node.kind === "if" && !node.otherwise) return;
    if (node.kind === "match" && branches.length < node.arms.length) return;
    for (const [key, path] of branches.flatMap((paths) => [...paths])) {
      const isCertain = !chooses ||
        branches.every((paths) => isSamePath(paths.get(key), path));
      if (isCertain) add(prints, path);
    }
  }

  #call(call: Call, around: readonly Tag[] | undefined, prints: Paths): void {
    const shape = around && this.shapeOf(call);
    const inside = (prop: string) => {
      const path = shape?.slots.get(prop);
      return around && path && [...around, ...path];
    };
    for (const path of shape?.prints.values() ?? []) {
      add(prints, [...around ?? [], ...path]);
    }
    for (const item of call.arguments) {
      if (item.kind === "argument") {
        this.#slot(item.value, inside(item.name.text));
      }
    }
    for (const node of call.body?.nodes ?? []) {
      if (node.kind !== "slot") this.visit([node], inside("children"), prints);
      else this.visit(node.body.nodes, inside(node.name.text), prints);
    }
  }

  #slot(value: Expression, around: readonly Tag[] | undefined): void {
    const name = propIn(value);
    if (name === undefined) return;
    const agrees = !this.slots.has(name) ||
      isSamePath(this.slots.get(name), around);
    this.slots.set(name, agrees ? around : undefined);
  }
}

/** The `name` of `{name}`, `{props.name}` or `{name(…)}`. */
function propIn(value: Expression): string | undefined {
  const ast = value.kind === "code" ? value.ast : undefined;
  const node = ast?.type === "CallExpression" ? ast.callee : ast;
  if (node?.type === "Identifier") return node.name;
  const isField = node?.type === "MemberExpression" &&
    node.object.type === "Identifier" && node.object.name === "props";
  return isField ? fieldName(node) : undefined;
}

function add(paths: Paths, path: readonly Step[]): void {
  const key = keyOf(path[path.length - 1]);
  if (path.length < (paths.get(key)?.length ?? Infinity)) paths.set(key, path);
}

function isSamePath(a?: readonly Step[], b?: readonly Step[]): boolean {
  return !!a && !!b && a.length === b.length &&
    a.every((step, i) => keyOf(step) === keyOf(b[i]));
}
