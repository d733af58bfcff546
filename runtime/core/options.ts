/** The options that every way of rendering takes. @module */
import type { ComponentContext } from "./context.ts";
import type { RenderError } from "./errors.ts";
import type { Library } from "./tables.ts";

/** What every way of rendering takes. */
export interface RenderOptions {
  /** What components read as `context`. */
  context?: ComponentContext | undefined;
  /** Prints only the fragments with these names, in the page's order. */
  fragment?: string | readonly string[] | undefined;
  /** Starts each id from `context.id()`, for markup that joins a page already shown. */
  idPrefix?: string | undefined;
  /** The libraries on the page whose attributes have ordinary names, such as `data-text`. */
  libraries?: readonly Library[] | undefined;
  /** Sends scoped CSS in `style` elements even if the stylesheet has it, as e-mail needs. */
  inlineStyles?: boolean | undefined;
  /** Stops the waits: a stream ends early, and `renderAsync` rejects. */
  signal?: AbortSignal | undefined;
  /** Hears of the error that ends the render, which is thrown all the same. */
  onError?: ((error: RenderError) => void) | undefined;
}

/** The options of a render, with what `respond` adds to them. */
export interface SwapOptions extends RenderOptions {
  /**
   * Set if htmx will put the output into an open page, which keeps its own head:
   * as the whole `body`, or as some `part` of it.
   */
  swap?: "body" | "part" | undefined;
}
