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
  quotedBraces,
  replaceWith,
  scriptBraces,
} from "../diagnostics/mod.ts";
import { attributeKind } from "@ruitl/runtime/tables";
import { RAW_TEXT } from "../html/mod.ts";
import { interpolated, matchAt, textOf } from "../source/mod.ts";
import type { Scope } from "../analyze/mod.ts";
import { type LintContext, readsOnlyVariables } from "./context.ts";

const CHAIN = String.raw`([A-Za-z_$][\w$]*)(?:\??\.[A-Za-z_$][\w$]*)*`;
const BARE = new RegExp(String.raw`^(?:${CHAIN}|"[^"]*"|'[^']*')$`);
const IN_BRACES = /\{([^{}]{1,200})\}/g;
const TIGHT_CHAIN = new RegExp(String.raw`^${CHAIN}\s*$`);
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
      this.#element(node, scope);
      this.#rawText(node, scope);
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

  #element({ name: tag, attributes }: Element, scope: Scope): void {
    for (const attribute of attributes) {
      if (attribute.kind === "spread" || attribute.value?.kind !== "static") {
        continue;
      }
      const { name, value } = attribute;
      for (const [, inner] of value.text.matchAll(IN_BRACES)) {
        // In Alpine's and other handlers' code, `{ open }` is an object.
        const isCode = attributeKind(tag.text, name.text) === "code";
        if (isCode && !TIGHT_CHAIN.test(inner)) continue;
        const source = inner.trim();
        if (!this.context.readsVariable(source, scope)) continue;
        this.context.report(
          quotedBraces(value, source, interpolated(value.text)),
        );
        break;
      }
    }
  }

  #rawText({ name, nodes }: Element, scope: Scope): void {
    const tag = name.text.toLowerCase();
    if (!RAW_TEXT.has(tag)) return;
    for (const node of nodes) {
      for (
        const match of textOf(this.context.text, node).matchAll(
          tag === "style" ? AS_CSS_VALUE : AS_VALUE,
        )
      ) {
        const [written, chain, root] = match;
        if (!this.context.isVariable(root, scope)) continue;
        const start = node.start + match.index;
        if (matchAt(IN_URL_TEMPLATE, this.context.text, start)) continue;
        const span = { start, end: start + written.length };
        const example = tag === "script"
          ? `\`<script ruitl:content={js\`… \${${chain}} …\`}></script>\``
          : `\`style={{ "--name": ${chain} }}\` on an element, and ` +
            "`var(--name)` here";
        this.context.report(scriptBraces(span, written, tag, example));
      }
    }
  }
}
