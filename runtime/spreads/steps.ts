/** The steps of a start tag's plan, and how they are run. @module */
import type { ComponentContext, Markup } from "../core/mod.ts";
import { type Attribute, trusted } from "../guards/mod.ts";
import { isLiteral } from "./literals.ts";
import type { Snapshot } from "./snapshot.ts";

/** What a plan needs of the writer. */
export interface TagWriter {
  /** The context, for its nonce. */
  readonly context: ComponentContext;
  /** Whether XML's rules hold. */
  readonly xml?: boolean;
  /** Writes static HTML. */
  put(markup: Markup): void;
  /** Writes a later item of a class list. */
  putClasses(before: Markup, value: unknown): void;
  /** Writes an attribute, with its guard. */
  putAttribute(attribute: Attribute, value: unknown): void;
  /** Writes HTML as it is. */
  raw(html: string): void;
}

/** Which of a tag's values is meant, and which field if that is a snapshot, or else -1. */
export interface Place {
  readonly at: number;
  readonly field: number;
}

type Write = (w: TagWriter, values: readonly unknown[]) => void;

/**
 * Writes an attribute, or an item of a class list, or else runs a function. All three
 * are one class, so that the loop that runs them sees objects of one shape.
 */
export class Step implements Place {
  readonly at: number;
  readonly field: number;

  private constructor(
    { at, field }: Place,
    readonly beforeClasses?: Markup,
    readonly attribute?: Attribute,
    readonly write?: Write,
  ) {
    this.at = at;
    this.field = field;
  }

  static attribute(place: Place, attribute: Attribute): Step {
    return new Step(place, undefined, attribute);
  }

  static classes(place: Place, before: Markup): Step {
    return new Step(place, before);
  }

  static custom(write: Write): Step {
    return new Step({ at: 0, field: -1 }, undefined, undefined, write);
  }
}

/** How to write a start tag: its steps, and then the static HTML that is left. */
export interface Plan {
  readonly steps: readonly Step[];
  readonly end: Markup;
}

export function valueAt(
  { at, field }: Place,
  values: readonly unknown[],
): unknown {
  return field < 0 ? values[at] : (values[at] as Snapshot).values[field];
}

export function runPlan(
  w: TagWriter,
  { steps, end }: Plan,
  values: readonly unknown[],
): void {
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]!;
    const { attribute } = step;
    let value = valueAt(step, values);
    if (attribute !== undefined) {
      if (
        !attribute.plain && step.field >= 0 &&
        isLiteral((values[step.at] as Snapshot).source, attribute.name, value)
      ) value = trusted(value as string);
      w.putAttribute(attribute, value);
    } else if (step.write === undefined) {
      w.putClasses(step.beforeClasses!, value);
    } else step.write(w, values);
  }
  w.put(end);
}
