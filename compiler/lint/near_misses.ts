/** Warnings for markup that is valid, but is probably a slip. @module */
import {
  type Block,
  blocksOf,
  type Code,
  type Element,
  isBlank,
  isControl,
  markupIn,
  type Node,
  type Text,
} from "../syntax/mod.ts";
import {
  bareBlock,
  notACall,
  proseBlock,
  replaceWith,
  scriptBraces,
} from "../diagnostics/mod.ts";
import { isRawText } from "../html/mod.ts";
import { matchAt, textOf } from "../source/mod.ts";
import type { Scope } from "../analyze/mod.ts";
import { type LintContext, readsOnlyVariables } from "./context.ts";

const CHAIN = String.raw`([A-Za-z_$][\w$]*)(?:\??\.[A-Za-z_$][\w$]*)*`;
const BARE = new RegExp(String.raw`^(?:${CHAIN}|"[^"]*"|'[^']*')$`);
const IN_CDATA = new RegExp(String.raw`(?<![$\w])\{(${CHAIN})\}`, "g");
/** Only where a value would go, since `f({ id })` and `${id}` are plain script. */
const AS_VALUE = new RegExp(
  String.raw`(?<=[=:] ?|["'])\{\{? *(${CHAIN}) *\}\}?(?=[;"'\n]|$)`,
  "g",
);
const AS_CSS_VALUE = new RegExp(
  String.raw`(?<=: ?|["'])\{\{? *(${CHAIN}) *\}\}?`,
  "g",
);
/** JSON-LD's search actions have URL templates, which the reader fills in. */
const IN_URL_TEMPLATE =
  /(?<="(?:target|urlTemplate|template)"\s*:\s*"[^"\n]{1,300})\{/y;
const MENTION = /(?<![\p{L}\p{N}])@(?:(\p{Lu}[\w$]*)|(\p{Ll}[\w$]*)\(\)?)/gu;

/** Finds the near misses of one file, as its nodes are walked in order. */
export class NearMisses {
  /** Prose that is all that its block holds. */
  readonly #alone = new Set<Node>();

  constructor(readonly context: LintContext) {}

  check(node: Node, scope: Scope, sample: boolean): void {
    if (isControl(node)) {
      blocksOf(node).forEach((block) => this.#noteAlone(block));
    } else if (node.kind === "element") {
      this.#rawText(node, scope);
    } else if (
      node.kind === "verbatim" &&
      this.context.text.startsWith("<![CDATA[", node.start)
    ) {
      const example = (chain: string) =>
        `\`{${chain}}\` outside the CDATA, where it is escaped`;
      this.#unreadValues(node, IN_CDATA, scope, "CDATA", example);
    } else if (node.kind === "text") {
      this.#prose(node, scope);
      if (!sample) this.#mentions(node, scope);
    }
  }

  /** Call this for each piece of code, before the markup in it is checked. */
  enter(code: Code): void {
    markupIn(code).forEach(({ body }) => this.#noteAlone(body));
  }

  #noteAlone({ nodes }: Block): void {
    const [first, second] = nodes.filter((node) => !isBlank(node));
    if (first?.kind === "text" && !second) this.#alone.add(first);
  }

  #prose(node: Text, scope: Scope): void {
    const { text } = this.context;
    for (const near of node.nearBlocks ?? []) {
      if (!readsOnlyVariables(near.subject.ast, scope)) continue;
      this.context.report(
        proseBlock(near, text.slice(near.start, near.subject.end)),
      );
    }
    const bare = this.#alone.has(node) && BARE.exec(textOf(text, node));
    if (bare && (!bare[1] || this.context.isVariable(bare[1], scope))) {
      this.context.report(bareBlock(node, bare[0]));
    }
  }

  #mentions(node: Text, scope: Scope): void {
    for (const match of textOf(this.context.text, node).matchAll(MENTION)) {
      const [written, capital, lower] = match;
      const name = capital ?? lower[0].toUpperCase() + lower.slice(1);
      const start = node.start + match.index;
      if (!this.context.isComponent(name, scope)) continue;
      const span = { start, end: start + written.length };
      const call = `@${name}${written.endsWith("(") ? "(" : "()"}`;
      this.context.report({
        ...notACall(span, written, name),
        fixes: [replaceWith(span, call)],
      });
    }
  }

  #rawText(element: Element, scope: Scope): void {
    if (!isRawText(element)) return;
    const tag = element.name.text.toLowerCase();
    const example = (chain: string) =>
      tag === "script"
        ? `\`<script ruitl:content={js\`… \${${chain}} …\`}></script>\``
        : `\`style={{ "--name": ${chain} }}\` on an element, and \`var(--name)\` here`;
    const pattern = tag === "style" ? AS_CSS_VALUE : AS_VALUE;
    for (const node of element.nodes) {
      this.#unreadValues(node, pattern, scope, `\`<${tag}>\``, example);
    }
  }

  /** Reports braces around a variable in text that is sent as written. */
  #unreadValues(
    node: Node,
    pattern: RegExp,
    scope: Scope,
    place: string,
    example: (chain: string) => string,
  ): void {
    const { text } = this.context;
    for (const match of textOf(text, node).matchAll(pattern)) {
      const [written, chain, root] = match;
      const start = node.start + match.index;
      if (!this.context.isVariable(root, scope)) continue;
      if (matchAt(IN_URL_TEMPLATE, text, start)) continue;
      const span = { start, end: start + written.length };
      this.context.report(scriptBraces(span, written, place, example(chain)));
    }
  }
}
