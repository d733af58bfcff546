/**
 * What generated code calls around an element with `ruitl:once`, `ruitl:head` or
 * `ruitl:xml`. Each marks a region of the output, which region_filter.ts then
 * keeps, moves, rewrites or drops on its way to the reader.
 *
 * @module
 */
import { isInStylesheet } from "../assets/mod.ts";
import type { RenderOptions } from "../core/mod.ts";
import type { PageWriter, Writer } from "../output/mod.ts";
import { type ElementRegion, RegionFilter } from "./region_filter.ts";

/** Ends the region that a `start…` function began. */
export type EndRegion = () => void;

/** What `ruitl:once` and `ruitl:head` take as a key. */
export type RegionKey = string | number | bigint | null | undefined;

const createFilter = (started: boolean, options: RenderOptions) =>
  new RegionFilter(started, options);

function start(
  w: PageWriter,
  kind: ElementRegion["kind"],
  key: unknown,
  owner?: object,
): EndRegion {
  const { xml } = w;
  const region: ElementRegion = {
    createFilter,
    open: false,
    kind,
    key,
    wrapsFragments: kind === "xml",
    owner,
    forDatastar: w.libraries?.includes("datastar") === true,
    depth: w.templates,
    inPlaceholder: w.placeholders > 0,
  };
  w.mark(region);
  w.regions++;
  w.xml ||= kind === "xml";
  return () => {
    w.xml = xml;
    w.regions--;
    w.mark(region);
  };
}

/**
 * Starts a region, unless this writer has one with the same `identity` that is
 * sure to be sent first. A component that is used often then costs one lookup.
 */
function startUnlessWritten(
  w: PageWriter,
  kind: ElementRegion["kind"],
  key: unknown,
  identity: unknown,
): EndRegion | undefined {
  // A shadow root or a `noscript` needs a copy of its own.
  if (w.templates > 0) return start(w, kind, key);
  if (w.written?.has(identity)) return;
  if (!w.selects && !w.regions && !w.placeholders) {
    (w.written ??= new Set()).add(identity);
  }
  return start(w, kind, key);
}

/** `` here`` `` is the same object each time that one place in the code is run. */
export function here(strings: TemplateStringsArray): object {
  return strings;
}

/** Starts an element with `ruitl:once`. Returns nothing if it need not be written. */
export function startOnce(
  w: Writer,
  place: object,
  key?: RegionKey,
): EndRegion | undefined {
  const identity = key === undefined || key === null ? place : `${key}`;
  const writer = w as PageWriter;
  // Whether the element is written must not change the ids that follow it.
  const { ids } = writer;
  const own = ids.branch();
  const end = startUnlessWritten(writer, "once", identity, identity);
  if (!end) return;
  writer.ids = own;
  return () => {
    writer.ids = ids;
    end();
  };
}

/**
 * Starts an element with `ruitl:head`. `owner` is an object made for this call of
 * the component: `meta` elements that share one do not replace each other.
 */
export function startHead(
  w: Writer,
  key?: RegionKey,
  owner?: object,
): EndRegion {
  return start(w as PageWriter, "head", key ?? undefined, owner);
}

/** The same for one that never differs. Returns nothing if it need not be written. */
export function startStaticHead(
  w: Writer,
  place: object,
): EndRegion | undefined {
  return startUnlessWritten(w as PageWriter, "head", undefined, place);
}

/** Writes a `<style ruitl:scoped>`, unless the stylesheet does its work. */
export function scopedStyle(
  writer: Writer,
  place: object,
  id: string,
  css: string,
): void {
  const w = writer as PageWriter;
  if (w.templates <= 0 && w.written?.has(place)) return;
  const isLinked = !w.inlineStyles && !w.xml && isInStylesheet(id);
  // A stylesheet does not reach into a shadow root. The filter knows if this is one.
  if (isLinked && w.templates <= 0) return;
  const end = startUnlessWritten(
    w,
    isLinked ? "linked" : "head",
    undefined,
    place,
  );
  if (!end) return;
  w.raw("<style");
  w.nonce();
  w.raw(`>${css}</style>`);
  end();
}

/** Starts an element with `ruitl:xml`. */
export function startXml(w: Writer): EndRegion {
  return start(w as PageWriter, "xml", undefined);
}
