/** The blocks that give a name to markup. @module */
import type { Code, Name, Slot } from "../syntax/mod.ts";
import { misplacedSlot } from "../diagnostics/mod.ts";
import type { BlockSyntax } from "./keyword.ts";
import { block } from "./markup.ts";
import { stringLiteral } from "./string.ts";
import type { Cursor } from "./cursor.ts";
import { binding } from "./expression.ts";
import { propName } from "./prop_name.ts";

type SlotHead = Pick<Slot, "name" | "parameters">;

/** `slot name { … }` and `slot name(parameters) { … }`. */
export const slotBlock: BlockSyntax<SlotHead> = {
  form: "slot name {` or `slot name(a, b) {",
  head(p) {
    const name = propName(p);
    if (!name || !p.at("(")) return name && { name, parameters: undefined };
    const parameters = slotParameters(p);
    return parameters && { name, parameters };
  },
  rest(p, frame, head, start) {
    const { name } = head;
    if (frame.block !== "call" || frame.open) {
      p.report(misplacedSlot({ start, end: name.end }, name.text));
    }
    const body = block(p, frame);
    return { kind: "slot", ...p.from(start), ...head, body };
  },
};

function slotParameters(p: Cursor): Slot["parameters"] {
  const start = p.pos;
  const items: Code[] = [];
  p.token("(");
  do {
    const item = binding(p);
    if (item) items.push(item);
    else break;
  } while (p.token(","));
  return p.closer(")") ? { ...p.from(start), items } : undefined;
}

/** `fragment "name" { … }`. */
export const fragmentBlock: BlockSyntax<Name> = {
  form: 'fragment "name" {',
  head: (p) => stringLiteral(p),
  rest(p, frame, name, start) {
    const body = block(p, frame);
    return { kind: "fragment", ...p.from(start), name, body };
  },
};
