/** Keeps code that 0.1.0 generated working, at no cost to bundles that have none. @module */
import { decode } from "../core/mod.ts";
import type { Placeholders } from "./marks.ts";
import type { Writer } from "./writer.ts";

/** What older code expects every writer to have. generated.ts fills this in. */
export const compatibility: {
  writeAttributes?: (w: Writer, tag: string, items: unknown[]) => void;
  placeholders?: Placeholders;
  unpack?: typeof unpack;
} = {};

/** The text of what 0.1.0's `markup` returned: UTF-8 as bytes, or packed into floats. */
export function unpack(markup: object): string {
  const { bytes, first, rest, size } = markup as {
    size: number;
    first: number;
    rest: number[];
    bytes?: Uint8Array;
  };
  return decode(
    bytes ?? new Uint8Array(new Float64Array([first, ...rest]).buffer, 0, size),
  );
}
