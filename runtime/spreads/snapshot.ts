/**
 * Reads an object of attributes into its values and its shape, which is the list
 * of its names. Objects with the same names get the same shape, so a start tag
 * can work out once how to write them all.
 *
 * @module
 */
import { describe, isIterable, refuse } from "../core/mod.ts";
import { refusePromise } from "../guards/mod.ts";

/** What a spread on an element takes. */
export type Spread = object | null | undefined | false;

/** Names may come from users, so a tree that reaches this size starts again. */
const MAX_SHAPES = 500;

/** A list of names, as a node in the tree of all the lists that have been met. */
export class Shape {
  /** The names that have followed this list, and the shape that each led to. */
  readonly nextNames: string[] = [];
  readonly nextShapes: Shape[] = [];

  constructor(readonly parent?: Shape, readonly name: string = "") {}

  get names(): string[] {
    const names = [];
    for (
      let { parent, name } = this as Shape;
      parent;
      { parent, name } = parent
    ) {
      names.push(name);
    }
    return names.reverse();
  }
}

/** The shapes of the objects that one place in the code has read. */
export class Shapes {
  /** @internal */
  root: Shape = new Shape();
  readonly #omitted: readonly string[];
  #size = 0;

  /** @internal */
  constructor(omitted: readonly string[]) {
    this.#omitted = omitted;
  }

  /**
   * The shape with one more name, or the same shape if that name is omitted.
   *
   * @internal
   */
  after(shape: Shape, name: string): Shape {
    const names = shape.nextNames;
    for (let i = 0; i < names.length; i++) {
      if (names[i] === name) return shape.nextShapes[i]!;
    }
    return this.#add(shape, name);
  }

  #add(shape: Shape, name: string): Shape {
    const next = this.#omitted.includes(name) ? shape : new Shape(shape, name);
    shape.nextNames.push(name);
    shape.nextShapes.push(next);
    if (++this.#size % MAX_SHAPES === 0) this.root = new Shape();
    return next;
  }
}

/** The attributes that an object had when it was read. */
export class Snapshot {
  /** @internal */
  readonly shape: Shape;
  /** @internal */
  readonly values: readonly unknown[];
  /** @internal */
  readonly source: Spread;

  /** @internal */
  constructor(shape: Shape, values: readonly unknown[], source?: Spread) {
    this.shape = shape;
    this.values = values;
    this.source = source;
  }
}

const EMPTY = /* @__PURE__ */ new Snapshot(/* @__PURE__ */ new Shape(), []);

/** The shapes for one spread, which leaves out `children` and the `declared` props. */
export function shapes(declared: readonly string[] = []): Shapes {
  return new Shapes(["children", ...declared]);
}

function read(shapes: Shapes, object: Spread, keepsUndefined: boolean) {
  let shape = shapes.root;
  let values: unknown[] | undefined;
  let count = 0;
  for (const name in object as object) {
    if (!Object.prototype.hasOwnProperty.call(object, name)) continue;
    const next = shapes.after(shape, name);
    if (next === shape) continue;
    const value = (object as Record<string, unknown>)[name];
    if (value === undefined && !keepsUndefined) continue;
    shape = next;
    // Growing an array costs more than making one that is long enough for most.
    (values ??= new Array(6))[count++] = value;
  }
  return values ? new Snapshot(shape, values, object) : EMPTY;
}

/** Reads `{...object}` in a start tag. */
export function readSpread(shapes: Shapes, object: Spread): Snapshot {
  if (object && object.constructor !== Object) {
    refusePromise("{...}", object);
    if (typeof object !== "object" || isIterable(object)) {
      refuse(`{...} takes an object of attributes, not ${describe(object)}`);
    }
  }
  return read(shapes, object, true);
}

/** Reads the rest props out of all the `props`. One that is `undefined` was not given. */
export function readRest(shapes: Shapes, props: object): Snapshot {
  return read(shapes, props, false);
}
