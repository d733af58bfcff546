/** A start tag whose attributes are merged when rendering, and its plans. @module */
import { plan, type TagDescription, type TagItem } from "./plan.ts";
import type { Shape, Snapshot } from "./snapshot.ts";
import { type Plan, runPlan, type TagWriter } from "./steps.ts";

// Names may come from users, so what is kept for them is bounded.
/** A tag forgets its plans once they have this many attributes in all. */
const MAX_PLANNED = 2000;
const MAX_TAGS = 200;

/** A node in a tree of plans, which branches on each condition and each spread's shape. */
class Choice {
  on: Choice | undefined;
  off: Choice | undefined;
  readonly shapes: Shape[] = [];
  readonly byShape: Choice[] = [];
  plan: Plan | undefined;

  after(shape: Shape): Choice {
    const { shapes, byShape } = this;
    let i = 0;
    while (i < shapes.length && shapes[i] !== shape) i++;
    if (i === shapes.length) {
      shapes.push(shape);
      byShape.push(new Choice());
    }
    return byShape[i]!;
  }
}

/** One start tag in a template. Only the runtime reads its fields. */
export class StartTag {
  readonly #description: TagDescription;
  /** Which of its values are conditions or spreads. */
  readonly #choices: number[] = [];
  #root = new Choice();
  #planned = 0;

  /** @internal */
  constructor(description: TagDescription) {
    this.#description = description;
    description.items.filter(({ kind }) => kind !== "static").forEach(
      ({ kind }, at) => {
        if (kind === "spread" || kind === "conditional") this.#choices.push(at);
      },
    );
  }

  /** @internal */
  planFor(values: readonly unknown[]): Plan {
    const choices = this.#choices;
    let node = this.#root;
    for (let i = 0; i < choices.length; i++) {
      const value = values[choices[i]!];
      if (value === true) node = node.on ??= new Choice();
      else if (value === false) node = node.off ??= new Choice();
      else node = node.after((value as Snapshot).shape);
    }
    return node.plan ??= this.#newPlan(values);
  }

  #newPlan(values: readonly unknown[]): Plan {
    for (const at of this.#choices) {
      this.#planned += 1 +
        ((values[at] as Partial<Snapshot>).values?.length ?? 0);
    }
    if (this.#planned > MAX_PLANNED) {
      this.#root = new Choice();
      this.#planned = 0;
    }
    return plan(this.#description, values);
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
    if (byDescription.size >= MAX_TAGS) byDescription.clear();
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
