/** What a writer notes beside its output: waits, fragments and regions. @module */
import type {
  ComponentContext,
  ComponentInfo,
  IdSequence,
  Library,
  Piece,
  RenderOptions,
} from "../core/mod.ts";
import type { WaitOptions, Writer } from "./writer.ts";

/** What the markup around a wait has set, and its body inherits. */
export interface Inherited {
  context: ComponentContext;
  ids: IdSequence;
  libraries: readonly Library[] | undefined;
  /** How many `template` and `noscript` elements are open. */
  templates: number;
  /** How many placeholders are open. */
  placeholders: number;
  /** How many regions are open. */
  regions: number;
  /** Whether XML's rules hold. */
  xml: boolean;
}

/** A wait as the template asked for it. Nothing has been started. */
export interface Job extends WaitOptions {
  source: () => unknown;
  body: (w: Writer, value: never, index: number) => void;
  placeholders?: Placeholders | undefined;
  loops: boolean;
  inherited: Inherited;
  /** The components around it in its own writer, innermost first. */
  chain: ComponentInfo[];
}

/** The open elements that change how a browser parses, outermost first. */
export type OpenElements = readonly string[];

/** The HTML of out-of-order streaming, which streaming/swap.ts has. */
export interface Placeholders {
  /** The elements that are open after `html`, if `ancestors` were before it. */
  openAfter(ancestors: OpenElements, html: string): OpenElements;
  /** Whether a placeholder inside `ancestors` can be replaced later. */
  canSwap(ancestors: OpenElements): boolean;
  /** Whether a `template` and a `script` can be sent inside `ancestors`. */
  canSend(ancestors: OpenElements): boolean;
  /** What goes before and after the content for a placeholder. */
  around(
    id: number,
    ancestors: OpenElements,
    nonce: string | undefined,
    first: boolean,
  ): [string, string];
}

/** Rewrites the output on its way to the reader. `last` is true for the final batch. */
export interface Filter {
  /** Whether it needs all the output that is ready, and not a chunk at a time. */
  readonly wantsAll: boolean;
  apply(parts: (Piece | Region)[], last: boolean): Piece[];
}

/**
 * An element whose fate is decided when it is sent, such as one with
 * `ruitl:once`. The same object marks its start and its end. It brings its own
 * filter, so a page with no regions does not import that code.
 */
export interface Region {
  /** `started` is true if some of the page has been sent already. */
  createFilter(started: boolean, options: RenderOptions): Filter;
  /** Whether its start has been sent, but not its end. */
  open: boolean;
  /** Whether it also applies to a fragment inside it that is sent alone. */
  wrapsFragments: boolean;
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
 * the numbers above, the name of a fragment that starts, a wait or a region.
 * Writers only note these, so a page with none pays nothing for them.
 */
export interface Mark {
  at: number;
  what: number | string | Job | Region;
}
