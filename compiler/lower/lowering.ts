import { type AttributeKind, attributeKind } from "@ruitl/runtime/tables";
import {
  type Analysis,
  awaitedIn,
  type Component,
  scopeAttribute,
  type WaitNames,
} from "../analyze/mod.ts";
import { type Operation, staticHtml } from "../ir/mod.ts";
import type { Node } from "../syntax/mod.ts";

/** The state of lowering one component, or one `ruitl { … }` value. */
export class Lowering {
  readonly awaited: WaitNames;
  /** The attribute that its elements get, if it has scoped CSS. */
  readonly scope: string | undefined;
  /** What is written next may be the first content of a `pre` or `textarea`. */
  leading = false;
  /** Whether an element with `ruitl:xml` is open. */
  xml = false;
  /** Whether it has a `meta` for the head, which names the call that wrote it. */
  needsOwner = false;

  constructor(
    readonly analysis: Analysis,
    readonly component: Component | undefined,
    nodes: readonly Node[],
  ) {
    this.awaited = awaitedIn(nodes);
    this.scope = component?.scopedStyles.length
      ? scopeAttribute(analysis, component)
      : undefined;
  }

  /** Static HTML. What follows it is not first in its element. */
  html(html: string, isProse = false): Operation {
    if (html !== "") this.leading = false;
    return staticHtml(html, isProse);
  }

  /** The attribute that scopes an element, as HTML. Empty if there is no scoped CSS. */
  get scopeHtml(): string {
    return this.scope ? ` ${this.scope}${this.xml ? '=""' : ""}` : "";
  }

  /** The guard that an attribute gets in this project. */
  guardOf(tag: string, name: string): AttributeKind {
    return attributeKind(tag, name, this.analysis.options.libraries);
  }
}
