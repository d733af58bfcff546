/** A start tag whose attributes are merged when rendering, and its plans. @module */
import { plan, type Step, type TagItem, type TagWriter } from "./plan.ts";
import type { Shape, Snapshot } from "./snapshot.ts";

/** Names may come from users, so only this many plans, or tags, are kept. */
const MAX_CACHED = 200;

/** One start tag in a template. Only the runtime reads its fields. */
export class StartTag {
  /** Which of its values are spreads. */
  readonly #spreads: number[];
  readonly #plans: { shapes: Shape[]; steps: Step[] }[] = [];
  readonly #plan: (values: readonly unknown[]) => Step[];

  /** @internal */
  constructor(before: string, tag: string, items: readonly TagItem[]) {
    this.#plan = (values) => plan(before, tag, items, values);
    this.#spreads = items.filter(({ kind }) => kind !== "static")
      .flatMap(({ kind }, at) => kind === "spread" ? at : []);
  }

  /** @internal */
  stepsFor(values: readonly unknown[]): Step[] {
    const spreads = this.#spreads;
    const plans = this.#plans;
    for (let i = 0; i < plans.length; i++) {
      const { shapes, steps } = plans[i]!;
      let same = 0;
      while (
        same < spreads.length &&
        shapes[same] === (values[spreads[same]!] as Snapshot).shape
      ) same++;
      if (same === spreads.length) return steps;
    }
    return this.#addPlan(values);
  }

  #addPlan(values: readonly unknown[]): Step[] {
    const steps = this.#plan(values);
    const shapes = this.#spreads.map((at) => (values[at] as Snapshot).shape);
    if (this.#plans.push({ shapes, steps }) > MAX_CACHED) this.#plans.shift();
    return steps;
  }
}

/** Describes the attributes of the element `tag`, which the HTML `before` precedes. */
export function startTag(
  before: string,
  tag: string,
  items: readonly TagItem[],
): StartTag {
  return new StartTag(before, tag, items);
}

const byDescription = new Map<string, StartTag>();

/** The same, for a tag that has no place in generated code to be kept in. */
export function startTagFor(tag: string, items: readonly TagItem[]): StartTag {
  const key = tag + JSON.stringify(items);
  if (!byDescription.has(key)) {
    if (byDescription.size >= MAX_CACHED) byDescription.clear();
    byDescription.set(key, startTag("", tag, items));
  }
  return byDescription.get(key)!;
}

/** Writes a start tag's attributes and nonce, given a value for each item that takes one. */
export function putAttributes(
  w: TagWriter,
  tag: StartTag,
  values: readonly unknown[],
): void {
  const steps = tag.stepsFor(values);
  for (let i = 0; i < steps.length; i++) steps[i]!(w, values);
}
