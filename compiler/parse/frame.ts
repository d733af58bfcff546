/**
 * Tracks the elements and the block around the markup that is being read.
 *
 * @module
 */
import type { Element, Name } from "../syntax/mod.ts";
import { ENDED_BY, PREFORMATTED, SAMPLE, TEXT_ONLY } from "../html/mod.ts";
import type { Span } from "../source/mod.ts";

/** What encloses the markup that is being read. */
export interface Frame {
  /** The innermost element that was opened within the same block. */
  open: OpenElement | undefined;
  /** What the innermost block belongs to. `call` includes an `if` or `match` directly in one. */
  block: "component" | "call" | "control";
  /** `//` is text here. */
  preformatted: boolean;
  /** `const` is text here. */
  sample: boolean;
  /** Inside `title` or `textarea`, whose end tag is the only tag. */
  textOnly: string | undefined;
  /** Under `ruitl:xml`, where no element's name has a rule of its own. */
  xml: boolean;
}

/** An element whose end has not been read yet. */
export interface OpenElement {
  name: Name;
  lowerName: string;
  startTag: Span;
  parent: OpenElement | undefined;
}

/** The frame of a component's body. */
export const ROOT: Frame = {
  open: undefined,
  block: "component",
  preformatted: false,
  sample: false,
  textOnly: undefined,
  xml: false,
};

/** The frame of an element's children. */
export function enterElement(
  frame: Frame,
  { name, startTag, xml }: Element,
): Frame {
  const lowerName = name.text.toLowerCase();
  return {
    open: { name, lowerName, startTag, parent: frame.open },
    block: frame.block,
    preformatted: frame.preformatted || PREFORMATTED.has(lowerName),
    sample: frame.sample || SAMPLE.has(lowerName),
    textOnly: !xml && TEXT_ONLY.has(lowerName) ? lowerName : undefined,
    xml,
  };
}

/** What the blocks of an `if` or a `match` belong to: in a call's body, they may hold slots. */
export function branchOwner({ block, open }: Frame): Frame["block"] {
  return block === "call" && !open ? "call" : "control";
}

/** Whether an element of this lower-case name is open in this block. */
export function isOpen(frame: Frame, name: string): boolean {
  for (let open = frame.open; open; open = open.parent) {
    if (open.lowerName === name) return true;
  }
  return false;
}

/** Whether this start tag implies the end of the innermost element. */
export function endsOpenElement(frame: Frame, name: string): boolean {
  if (frame.xml) return false;
  for (let open = frame.open; open; open = open.parent) {
    const enders = ENDED_BY.get(open.lowerName);
    if (!enders || enders.has(name)) return enders !== undefined;
  }
  return false;
}
