/** Warnings for markup that is valid, but is probably a slip. @module */
import type { Block, Code, Element, Node, Text } from "../syntax/ast.ts";
import {
  bareBlock,
  notACall,
  proseBlock,
  quotedBraces,
  scriptBraces,
} from "../diagnostics/near_misses.ts";
import { attributeKind } from "@ruitl/runtime/tables";
import { RAW_TEXT } from "../html/elements.ts";
import { interpolated } from "../source/interpolate.ts";
import { textOf } from "../source/span.ts";
import { namesIn } from "../typescript/names.ts";
import { Failure, readTypeScript } from "../typescript/read.ts";
import { blocksOf, isBlank, isControl } from "../syntax/walk.ts";
import type { Checker } from "./checker.ts";
import { hidesBuiltIn } from "./imports.ts";
import { IMPLIED, PRELUDE } from "./outline.ts";
import type { Scope } from "./scope.ts";

const CHAIN = String.raw`([A-Za-z_$][\w$]*)(?:\??\.[A-Za-z_$][\w$]*)*`;
const BARE = new RegExp(String.raw`^(?:${CHAIN}|"[^"]*"|'[^']*')$`);
const IN_BRACES = /\{([^{}]{1,200})\}/g;
const TIGHT_CHAIN = new RegExp(String.raw`^${CHAIN}\s*$`);
/** Only where a value would go, since `f({ id })` and `${id}` are plain script. */
const AS_VALUE = new RegExp(
  String.raw`(?<=[=:] ?|["'])\{\{? *(${CHAIN}) *\}\}?(?=[;"'\n]|$)`,
  "g",
);
const MENTION = /(?<![\p{L}\p{N}])@(?:(\p{Lu}[\w$]*)|(\p{Ll}[\w$]*)\(\)?)/gu;

/** Finds the near misses of one file, as its nodes are walked in order. */
export class NearMisses {
  /** Prose that is all that its block holds. */
  readonly #alone = new Set<Node>();

  constructor(readonly checker: Checker) {}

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

  #noteAlone({ nodes }: Block): void {
    const [first, second] = nodes.filter((node) => !isBlank(node));
    if (first?.kind === "text" && !second) this.#alone.add(first);
  }

  #prose(node: Text, scope: Scope): void {
    const { text, report } = this.checker;
    for (const near of node.nearBlocks ?? []) {
      if (!readsOnlyVariables(near.subject, scope)) continue;
      report(proseBlock(near, text.slice(near.start, near.subject.end)));
    }
    const bare = this.#alone.has(node) && BARE.exec(textOf(text, node));
    if (bare && (!bare[1] || this.#isVariable(bare[1], scope))) {
      report(bareBlock(node, bare[0]));
    }
  }

  #mentions(node: Text, scope: Scope): void {
    for (const match of textOf(this.checker.text, node).matchAll(MENTION)) {
      const [written, capital, lower] = match;
      const name = capital ?? lower[0].toUpperCase() + lower.slice(1);
      const start = node.start + match.index;
      if (!this.#isComponent(name, scope)) continue;
      this.checker.report(
        notACall({ start, end: start + written.length }, written, name),
      );
    }
  }

  #element({ name: tag, attributes }: Element, scope: Scope): void {
    if (/^[A-Z]\w*$/.test(tag.text) && this.#isComponent(tag.text, scope)) {
      this.checker.report(notACall(tag, `<${tag.text}>`, tag.text));
    }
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
        if (!this.#readsVariable(source, scope)) continue;
        this.checker.report(
          quotedBraces(value, source, interpolated(value.text)),
        );
        break;
      }
    }
  }

  /** Whether text is one expression, which reads a variable that is in scope. */
  #readsVariable(source: string, scope: Scope): boolean {
    const piece = readTypeScript(source, 0, "expression");
    return piece !== "too deep" && !(piece instanceof Failure) &&
      piece.end === source.length &&
      namesIn(piece.ast).values.some(({ name }) =>
        this.#isVariable(name, scope)
      );
  }

  #rawText({ name, nodes }: Element, scope: Scope): void {
    const tag = name.text.toLowerCase();
    if (!RAW_TEXT.has(tag)) return;
    for (const node of nodes) {
      for (const match of textOf(this.checker.text, node).matchAll(AS_VALUE)) {
        const [written, chain, root] = match;
        if (!this.#isVariable(root, scope)) continue;
        const start = node.start + match.index;
        const span = { start, end: start + written.length };
        const example = tag === "script"
          ? `\`<script ruitl:content={js\`… \${${chain}} …\`}></script>\``
          : `\`style={{ "--name": ${chain} }}\` on an element, and ` +
            "`var(--name)` here";
        this.checker.report(scriptBraces(span, written, tag, example));
      }
    }
  }

  /** A component's name alone in a block is far more likely to be a word. */
  #isVariable(name: string, scope: Scope): boolean {
    const { outline } = this.checker;
    const owner = scope.owner(name);
    if (!owner) return IMPLIED.has(name);
    return owner !== outline.scope ||
      (outline.top.values.has(name) && !/^\p{Lu}\p{Ll}/u.test(name));
  }

  #isComponent(name: string, scope: Scope): boolean {
    return scope.has(name) ||
      this.checker.lookups.resolve(name).some(({ signature }) =>
        signature.hasBody
      );
  }
}

function readsOnlyVariables({ ast }: Code, scope: Scope): boolean {
  const names = ast ? namesIn(ast).values.map(({ name }) => name) : [];
  const known = (name: string) =>
    scope.has(name) || IMPLIED.has(name) || PRELUDE.has(name);
  return names.some(known) &&
    names.every((name) =>
      known(name) || name === "undefined" || hidesBuiltIn(name)
    );
}
