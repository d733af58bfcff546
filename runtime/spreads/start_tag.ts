/** A start tag whose attributes are merged when rendering, and its plans. @module */
import { plan, type TagDescription, type TagItem } from "./plan.ts";
import type { Snapshot } from "./snapshot.ts";
import { type Plan, runPlan, type TagWriter } from "./steps.ts";

/** Names may come from users, so only this many plans, or tags, are kept. */
const MAX_CACHED = 200;

/** What a plan depends on: the shape of a spread, or a condition. */
function keyOf(value: unknown): unknown {
  return typeof value === "boolean" ? value : (value as Snapshot).shape;
}

/** One start tag in a template. Only the runtime reads its fields. */
export class StartTag {
  readonly #description: TagDescription;
  /** Which of its values are spreads or conditions. */
  readonly #keyed: number[] = [];
  readonly #plans: { keys: unknown[]; plan: Plan }[] = [];

  /** @internal */
  constructor(description: TagDescription) {
    this.#description = description;
    description.items.filter(({ kind }) => kind !== "static").forEach(
      ({ kind }, at) => {
        if (kind === "spread" || kind === "conditional") this.#keyed.push(at);
      },
    );
  }

  /** @internal */
  planFor(values: readonly unknown[]): Plan {
    const keyed = this.#keyed;
    const plans = this.#plans;
    for (let i = 0; i < plans.length; i++) {
      const { keys, plan } = plans[i]!;
      let same = 0;
      while (
        same < keyed.length && keys[same] === keyOf(values[keyed[same]!])
      ) same++;
      if (same === keyed.length) return plan;
    }
    return this.#addPlan(values);
  }

  #addPlan(values: readonly unknown[]): Plan {
    const keys = this.#keyed.map((at) => keyOf(values[at]));
    const entry = { keys, plan: plan(this.#description, values) };
    if (this.#plans.push(entry) > MAX_CACHED) this.#plans.shift();
    return entry.plan;
  }
}

/** Describes the attributes of the element `tag`, and the static HTML on each side of them. */
export function startTag(
  before: string,
  tag: string,
  items: readonly TagItem[],
  after = "",
): StartTag {
  return new StartTag({ before, tag, items, after });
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
  runPlan(w, tag.planFor(values), values);
}
