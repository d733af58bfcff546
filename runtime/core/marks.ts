import type { ComponentInfo } from "./errors.ts";
import type { Writer } from "./writer.ts";

/** The other blocks of an `await` or a `for await`. */
export interface WaitOptions {
  /** What a stream shows until the value comes. */
  pending?: (w: Writer) => void;
  /** What takes the body's place when it fails. */
  catch?: (w: Writer, error: unknown) => void;
  /** What a loop with no items gives. */
  else?: (w: Writer) => void;
  /**
   * The fragments that the wait is sure to reach. `false`: it cannot hold any.
   * Absent: it might.
   */
  holds?: readonly string[] | false;
}

/** A wait as the template asked for it. Nothing has been started. */
export interface Job extends WaitOptions {
  source: () => unknown;
  body: (w: Writer, value: never, index: number) => void;
  loops: boolean;
  site: ComponentInfo | undefined;
}

/** The end of a fragment or of a placeholder. */
export const END = 0;
/** Just inside a `pre` or `textarea`, where a browser drops a line break. */
export const PREFORMATTED = 1;
/** The start of a value that may come first there. */
export const LEADING = 2;
/** The end of that value. */
export const LEADING_END = 3;

/**
 * A place in a writer's output that needs attention once it is written: one of
 * the numbers above, the name of a fragment that starts, or a wait. Writers
 * only note these, so a page with none pays nothing for them.
 */
export interface Mark {
  at: number;
  what: number | string | Job;
}
