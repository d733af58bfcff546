/** Markup that a browser would not keep where it is written. @module */
import type { Element, Node, Text } from "../syntax/ast.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { badNesting, type Repair } from "../diagnostics/html.ts";
import { blocksOf, childListsOf, isControl } from "../syntax/walk.ts";
import { type Outcome, repairOf, type Tag } from "./browser_parse.ts";

/** What is inside these is a document of its own, or is not parsed at all. */
const OPAQUE = /^(?:template|noscript|iframe|noembed|noframes|xmp|plaintext)$/;

/** A chain of ancestors. Elements with the same chain share one, and its answers. */
class Position {
  readonly #inner = new Map<string, Position>();
  #outcome: Outcome | undefined;

  constructor(readonly tags: readonly Tag[] = []) {}

  /** What a browser does about the last step. */
  get outcome(): Outcome | undefined {
    return this.#outcome;
  }

  enter(inner: Tag | "text"): Position {
    const key = inner === "text" ? "" : `${inner.name} ${inner.attributes}`;
    let next = this.#inner.get(key);
    if (!next) {
      next = new Position(inner === "text" ? this.tags : [...this.tags, inner]);
      if (this.tags.length > 0) next.#outcome = repairOf(this.tags, inner);
      this.#inner.set(key, next);
    }
    return next;
  }
}

export function checkNesting(
  nodes: readonly Node[],
  report: (diagnostic: Diagnostic) => void,
): void {
  const top = new Position();

  function visit(
    list: readonly Node[],
    at: Position,
    open: readonly Element[],
  ): void {
    for (const node of list) {
      if (node.kind === "element") visitElement(node, at, open);
      else if (node.kind === "text") {
        const { outcome } = at.enter("text");
        if (outcome) report(warning(node, open, outcome));
      }
      // A call's body and a markup value may be printed anywhere.
      const inPlace = new Set(isControl(node) ? blocksOf(node) : []);
      for (const inner of childListsOf(node)) {
        if (inPlace.has(inner)) visit(inner.nodes, at, open);
        else if (inner !== node) visit(inner.nodes, top, []);
      }
    }
  }

  function visitElement(
    element: Element,
    at: Position,
    open: readonly Element[],
  ): void {
    const tag = tagOf(element);
    const inside = at.enter(tag);
    const { outcome } = inside;
    if (outcome && !tag.name.includes("-")) {
      report(warning(element, open, outcome));
    }
    if (OPAQUE.test(tag.name)) visit(element.nodes, top, []);
    // Its children are not blamed as well.
    else if (outcome) visit(element.nodes, top.enter(tag), [element]);
    else visit(element.nodes, inside, [...open, element]);
  }

  visit(nodes, top, []);
}

/** Where an attribute decides and its value is not known, the best is assumed. */
function tagOf({ name: { text }, attributes }: Element): Tag {
  const name = text.toLowerCase();
  if (name === "annotation-xml") {
    const isHtml = attributes.some((item) =>
      item.kind === "attribute" && item.value?.kind === "static" &&
      /html/i.test(item.value.text)
    );
    return { name, attributes: isHtml ? "encoding=text/html" : "" };
  }
  const hidden = name === "input" &&
    attributes.some((item) =>
      item.kind === "spread" ||
      (/^type$/i.test(item.name.text) &&
        (item.value?.kind !== "static" || /^hidden$/i.test(item.value.text)))
    );
  return { name, attributes: hidden ? "type=hidden" : "" };
}

function warning(
  node: Element | Text,
  open: readonly Element[],
  { repair, culprit }: Outcome,
): Diagnostic {
  const { name, startTag } = open[culprit];
  const outer = name.text.toLowerCase();
  const inner = node.kind === "element"
    ? node.name.text.toLowerCase()
    : undefined;
  return badNesting(
    node.kind === "element" ? node.name : node,
    inner ? `\`<${inner}>\`` : "text",
    `\`<${outer}>\``,
    { start: startTag.start, end: name.end },
    repair,
    helpFor(inner, outer, repair),
  );
}

function helpFor(
  inner: string | undefined,
  outer: string,
  repair: Repair,
): string {
  if (inner === "form" && repair !== "closes") {
    return 'move it out; `form="id"` ties a field to a form that is elsewhere';
  }
  if (repair === "moves") return "put it in a `<td>`, or outside the table";
  if (outer === "p") return "make the `<p>` a `<div>`, or end it before this";
  if (outer === "head") return "move it into `<body>`";
  if (outer === "svg") {
    return "put it in a `<foreignObject>`, or after the `<svg>`";
  }
  if (
    /^(?:t[dhr]|tbody|thead|tfoot|caption|col(?:group)?)$/.test(inner ?? "") &&
    repair === "drops"
  ) {
    return "put it in a `<table>`";
  }
  return `end the \`<${outer}>\` before this, or use another element`;
}
