import { memory, STAGE, stage } from "./memory.ts";
import { encoder } from "../core/utf8.ts";

/**
 * Static HTML, encoded once. Short markup is kept as numbers that `setFloat64`
 * turns back into eight bytes each. None is a NaN, whose bits might change:
 * that takes 0xFF, or 0x7F after a lead byte.
 */
export interface Markup {
  /** Its length in UTF-8. */
  readonly size: number;
  /** The first word, which for many is all. */
  readonly first: number;
  /** The other words, an even number of them. */
  readonly rest: readonly number[];
  /** Long markup, for which the fixed cost of `set` is worth paying. */
  readonly bytes: Uint8Array<ArrayBuffer> | undefined;
}

const SHORT = 160;

const view = new DataView(memory, STAGE);

/** Static HTML, to be sent as written. */
export function markup(text: string): Markup {
  const bytes = text.length > SHORT ? encoder.encode(text) : undefined;
  // Sizes are made integers for the reason that tape.ts gives.
  const short = encoder.encodeInto(bytes ? "" : text, stage).written | 0;
  stage.fill(0, short, short + 16);
  const rest = [];
  for (let i = 8; i < short; i += 16) {
    rest.push(view.getFloat64(i, true), view.getFloat64(i + 8, true));
  }
  const first = view.getFloat64(0, true);
  return { size: bytes?.length ?? short, first, rest, bytes };
}
