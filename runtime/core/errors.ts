/** The errors of a render, and how they come to name a component. @module */
import type { Library } from "./tables.ts";

/** Where some markup was written. Html built by hand has no names. */
export interface ComponentInfo {
  /** The component's name. */
  readonly component?: string;
  /** Its `.ruitl` file. */
  readonly file?: string;
  /** The libraries that its project's `ruitl.toml` names. */
  readonly libraries?: readonly Library[] | undefined;
  /** The size of the last output, which is the guess for the next. */
  size: number;
  /** How many more times `render()` joins strings, before it tries UTF-8 again. */
  stringRenders?: number;
}

/**
 * A render failed. The message names the innermost component and its file, and
 * `cause` is whatever was thrown there.
 */
export class RenderError extends Error {
  /** The name of the class. */
  override name = "RenderError";
  /** The component that failed, unless the Html was built by hand. */
  readonly component: string | undefined;
  /** The `.ruitl` file of that component. */
  readonly file: string | undefined;
  /** The components that were being written, innermost first. */
  components: readonly { component?: string; file?: string }[] = [];

  /** Adds the component and file, where given, to the message. */
  constructor(
    message: string,
    options?: { cause?: unknown; component?: string; file?: string },
  ) {
    const { component, file } = options ?? {};
    super(component ? `${component} (${file}): ${message}` : message, options);
    this.component = component;
    this.file = file;
  }
}

/** A component was called without a required prop, or a `where` failed. */
export class PropsError extends RenderError {
  /** The name of the class. */
  override name = "PropsError";
  /** The prop at fault. */
  readonly prop: string;

  /** `problem` finishes a sentence that starts with the prop's name. */
  constructor(
    prop: string,
    problem: string,
    options?: { component?: string; file?: string },
  ) {
    super(`prop \`${prop}\` ${problem}`, options);
    this.prop = prop;
  }
}

/** Throws a RenderError, which the render then pins on a component. */
export function refuse(message: string): never {
  throw new RenderError(message);
}

/** A short spelling of any value, for a message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  return Object(value) === value ? {}.toString.call(value) : String(value);
}

/** The error to report for `cause`, thrown inside `chain`, which is innermost first. */
export function blame(
  cause: unknown,
  chain: readonly ComponentInfo[],
): RenderError {
  // When the stack runs out, the innermost may be a bystander: the one to name is
  // the innermost that is deep inside itself.
  const culprit = cause instanceof RangeError &&
      chain.find((one, i) => chain.includes(one, i + 100)) || chain[0];
  const error = cause instanceof RenderError && (cause.component || !culprit)
    ? cause
    : new RenderError(
      (cause as Error | undefined)?.message ?? describe(cause),
      { ...culprit, cause },
    );
  // A call's body is written inside its callee, but belongs to the caller.
  const outer = chain.slice(0, 100).filter((one, i) => one !== chain[i - 1])
    .map(({ component, file }) => ({ component, file }));
  // Servers log only the stack, which is also where `ruitl dev` finds the chain.
  for (const { component, file } of outer) {
    if (component) error.stack += `\n    in ${component} (${file})`;
  }
  return Object.defineProperty(error, "components", {
    value: [...error.components, ...outer],
    enumerable: false,
  });
}
