/** Markup that a browser would not keep where it is written. @module */
import {
  blocksOf,
  type Call,
  childListsOf,
  type Element,
  isControl,
  type Node,
  slotsIn,
} from "../../syntax/mod.ts";
import type { Diagnostic } from "../../diagnostics/mod.ts";
import { badNesting, type Repair } from "../../diagnostics/html.ts";
import type { Span } from "../../source/mod.ts";
import type { Outcome } from "./browser_parse.ts";
import type { Shape } from "./component_shapes.ts";
import {
  isInPlace,
  isOpaque,
  type OpenTags,
  type Step,
  tagOf,
} from "./open_tags.ts";

/** An open element: one that is written here, or one that a call prints. */
interface Ancestor {
  tag: string;
  source: Element | Call;
}

/** The ancestors that a descendant at any depth can close or break out of. */
const FRAGILE = /^(?:p|svg|math|select|d[dt])$/;

/** Checks the markup of one template. */
export class NestingChecker {
  /** `top` is the empty chain, for markup that may be printed anywhere. */
  constructor(
    readonly top: OpenTags,
    readonly shapeOf: (call: Call) => Shape | undefined,
    readonly report: (diagnostic: Diagnostic) => void,
  ) {}

  check(
    nodes: readonly Node[],
    at = this.top,
    open: readonly Ancestor[] = [],
  ): void {
    for (const node of nodes) {
      // A slot is checked with its call, where the callee prints it.
      if (node.kind === "slot") continue;
      if (node.kind === "element") this.#element(node, at, open);
      else if (node.kind === "call") this.#call(node, at, open);
      else if (node.kind === "text") {
        const { outcome } = at.enter("text");
        if (outcome) this.report(warning(node, "text", open, outcome));
      }
      const isPlaced = isControl(node) || node.kind === "call";
      const blocks = new Set(isPlaced ? blocksOf(node) : []);
      for (const inner of childListsOf(node)) {
        if (inner === node) continue;
        if (!blocks.has(inner)) this.check(inner.nodes);
        else if (node.kind !== "call") this.check(inner.nodes, at, open);
      }
    }
  }

  #element(element: Element, at: OpenTags, open: readonly Ancestor[]): void {
    // `<Card>` is a component written as a tag, and not MathML's `<card>`.
    if (/^[A-Z][a-z]/.test(element.name.text)) return this.check(element.nodes);
    if (element.xml) return;
    if (!isInPlace(element)) return this.check(element.nodes);
    const tag = tagOf(element);
    const inside = at.enter(tag);
    const { outcome } = inside;
    if (outcome && !tag.name.includes("-")) {
      this.report(warning(element.name, tag, open, outcome));
    }
    const self = { tag: tag.name, source: element };
    if (isOpaque(tag)) this.check(element.nodes);
    // Its children are not blamed as well.
    else if (outcome) this.check(element.nodes, this.top.enter(tag), [self]);
    else this.check(element.nodes, inside, [...open, self]);
  }

  #call(call: Call, at: OpenTags, open: readonly Ancestor[]): void {
    const shape = this.shapeOf(call);
    if (shape && open.length > 0) this.#printed(call, shape, at, open);
    const fill = (prop: string, nodes: readonly Node[]) => {
      const path = shape?.slots.get(prop);
      const inside = path && at.follow(path);
      if (!path || !inside || inside.outcome) return this.check(nodes);
      const added = path.map(({ name }) => ({ tag: name, source: call }));
      this.check(nodes, inside, [...open, ...added]);
    };
    const nodes = call.body?.nodes ?? [];
    fill("children", nodes);
    for (const slot of slotsIn(nodes)) fill(slot.name.text, slot.body.nodes);
  }

  /** Reports the first thing that the callee prints and that cannot be here. */
  #printed(
    call: Call,
    { prints }: Shape,
    at: OpenTags,
    open: readonly Ancestor[],
  ): void {
    const isFragile = open.some(({ tag }) => FRAGILE.test(tag));
    for (const path of prints.values()) {
      const last = path[path.length - 1];
      const name = last === "text" ? "" : last.name;
      // Parsing every path at every call would be slow, and these never clash.
      const isSafe = path.length > 1 && !isFragile &&
        !open.some(({ tag }) => tag === name);
      if (isSafe || name.includes("-")) continue;
      const { outcome } = at.follow(path);
      const isCallersFault = outcome && outcome.culprit < open.length &&
        !at.follow(path.slice(0, -1)).outcome && !this.top.follow(path).outcome;
      if (!isCallersFault) continue;
      return this.report(warning(call.name, last, open, outcome, call));
    }
  }
}

function warning(
  span: Span,
  step: Step,
  open: readonly Ancestor[],
  { repair, culprit }: Outcome,
  printedBy?: Call,
): Diagnostic {
  const { tag: outer, source } = open[culprit];
  const inner = step === "text" ? undefined : step.name;
  const shown = inner ? `\`<${inner}>\`` : "text";
  return badNesting(span, {
    inner: printedBy
      ? `the ${shown} that \`${printedBy.name.text}\` prints`
      : shown,
    outer: `\`<${outer}>\``,
    start: { start: source.start, end: source.name.end },
    component: source.kind === "call" ? source.name.text : undefined,
    repair,
    help: source.kind === "call"
      ? `pass markup that fits in \`<${outer}>\`, or change that element in ` +
        `\`${source.name.text}\``
      : helpFor(inner, outer, repair),
  });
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
