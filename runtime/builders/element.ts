/** `element()`, which builds an element a step at a time. @module */
import type { ClassValue, Code, StyleValue, TextValue } from "../guards/mod.ts";
import {
  describe,
  isVoidElement,
  refuse,
  type Renderable,
} from "../core/mod.ts";
import { Html } from "../page/mod.ts";
import type { Writer } from "../output/mod.ts";
import { putAttributes, startTagFor } from "../spreads/mod.ts";

/** The steps of a builder, last first, so that adding one copies nothing. */
export interface Steps {
  attribute?: { name: string; value: unknown };
  content?: unknown[];
  before?: Steps | undefined;
}

function writeElement(w: Writer, tag: string, last?: Steps): void {
  const steps: Steps[] = [];
  for (let step = last; step; step = step.before) steps.push(step);
  const content = steps.reverse().flatMap((step) => step.content ?? []);
  const name = tag.toLowerCase();
  w.raw(`<${tag}`);
  const attributes = steps.flatMap((step) => step.attribute ?? []);
  putAttributes(
    w,
    startTagFor(tag, attributes.map(({ name }) => ({ kind: "dynamic", name }))),
    attributes.map(({ value }) => value),
  );
  w.raw(">");
  if (isVoidElement(tag)) {
    if (content.length) refuse(`<${tag}> cannot have content`);
    return;
  }
  if (name === "script" || name === "style") {
    // Two values could spell an end tag between them.
    if (content.length > 1) refuse(`<${tag}> takes one value`);
    w.content(name, content[0] as Code);
  } else if (name === "pre" || name === "textarea") {
    w.preformatted();
    w.leading(content as Renderable);
  } else w.text(content as Renderable);
  w.raw(`</${tag}>`);
}

/** An element that is being built. Each method gives a new one. */
export class ElementBuilder extends Html {
  readonly #tag: string;
  readonly #steps: Steps | undefined;

  /** @internal */
  constructor(tag: string, steps?: Steps) {
    super({ size: 256 }, (w) => writeElement(w, tag, steps));
    this.#tag = tag;
    this.#steps = steps;
  }

  #add(step: Steps): ElementBuilder {
    return new ElementBuilder(this.#tag, { ...step, before: this.#steps });
  }

  /** Sets an attribute, as `name={value}` does. With no value it is `true`. */
  attr(
    name: string,
    ...value: [value?: TextValue | ClassValue | StyleValue]
  ): ElementBuilder {
    return this.#add({ attribute: { name, value: !value.length || value[0] } });
  }

  /** Adds class names. */
  class(...names: ClassValue[]): ElementBuilder {
    return this.attr("class", names);
  }

  /** Adds text. A `script` or `style` takes `js`, `json` or `trusted`. */
  text(value: TextValue): ElementBuilder {
    return this.#add({ content: [value] });
  }

  /** Adds anything that `{value}` can print. */
  child(...children: Renderable[]): ElementBuilder {
    return this.#add({ content: children });
  }
}

/**
 * Builds an element whose name or attributes are known only at run time, with
 * the same guards as a template.
 *
 * @example
 * ```ts
 * import { element } from "@ruitl/runtime";
 *
 * element("a").attr("href", "/tea").class("link").text("Tea").render();
 * // <a href="/tea" class="link">Tea</a>
 * ```
 */
export function element(tag: string): ElementBuilder {
  if (!/^[a-zA-Z][\p{L}\d_.:-]*$/u.test(tag)) {
    refuse(`${describe(tag)} is not a valid element name`);
  }
  return new ElementBuilder(tag);
}
