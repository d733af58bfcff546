/** Where some markup was written. Html built by hand has no names. */
export interface ComponentInfo {
  /** The component's name. */
  readonly component?: string;
  /** Its `.ruitl` file. */
  readonly file?: string;
  /** The size of the last output, which is the guess for the next. */
  size: number;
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

/** The error that a render reports when `cause` is thrown at `site`. */
export function blame(cause: unknown, site?: ComponentInfo): RenderError {
  if (cause instanceof RenderError && (cause.component || !site?.component)) {
    return cause;
  }
  const message = (cause as Error | undefined)?.message ?? describe(cause);
  return new RenderError(message, { ...site, cause });
}
