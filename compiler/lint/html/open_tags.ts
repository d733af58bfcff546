/** The elements that are open at a place in a page. @module */
import { directiveOf, type Element } from "../../syntax/mod.ts";
import { type Outcome, repairOf, type Tag } from "./browser_parse.ts";

const ELSEWHERE = ["ruitl:head", "ruitl:scoped", "ruitl:tag"] as const;

/** One step into a page: a start tag, or some text. */
export type Step = Tag | "text";

/** A chain of ancestors. Equal chains are one object, so each is parsed once. */
export class OpenTags {
  readonly #inner = new Map<string, OpenTags>();

  constructor(
    readonly tags: readonly Tag[] = [],
    /** What a browser does about the last step, if it does not keep it. */
    readonly outcome?: Outcome,
  ) {}

  enter(step: Step): OpenTags {
    const { tags } = this;
    let next = this.#inner.get(keyOf(step));
    if (!next) {
      next = new OpenTags(
        step === "text" ? tags : [...tags, step],
        tags.length > 0 ? repairOf(tags, step) : undefined,
      );
      this.#inner.set(keyOf(step), next);
    }
    return next;
  }

  /** Takes the steps in turn, and stops at one that a browser does not keep. */
  follow(steps: readonly Step[]): OpenTags {
    return steps.reduce(
      (at: OpenTags, step) => at.outcome ? at : at.enter(step),
      this,
    );
  }
}

/** The same for any two steps that are parsed alike. */
export function keyOf(step: Step): string {
  return step === "text" ? "" : `${step.name} ${step.attributes}`;
}

/** Whether an element is printed as HTML, with its tag, where it is written. */
export function isInPlace(element: Element): boolean {
  return !element.xml && !ELSEWHERE.some((name) => directiveOf(element, name));
}

/** Whether an element's content is a document of its own, or is not parsed. */
export function isOpaque({ name }: Tag): boolean {
  return /^(?:template|noscript|iframe|noembed|noframes|xmp|plaintext)$/
    .test(name);
}

/** Where an attribute decides and its value is not known, the best is assumed. */
export function tagOf({ name: { text }, attributes }: Element): Tag {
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
