/** The blocks that give a name to markup. @module */
import type { Code, Fragment, Slot } from "../syntax/mod.ts";
import { misplacedSlot } from "../diagnostics/mod.ts";
import type { BlockSyntax } from "./keyword.ts";
import { block } from "./markup.ts";
import { stringLiteral } from "./string.ts";
import type { Cursor } from "./cursor.ts";
import { tryCode } from "./code.ts";
import { binding, IN_HEAD } from "./expression.ts";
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
    const item = binding(p, "parameter");
    if (item) items.push(item);
    else break;
  } while (p.token(","));
  return p.closer(")") ? { ...p.from(start), items } : undefined;
}

/** `fragment "name" { … }`, whose name may be a template literal. */
export const fragmentBlock: BlockSyntax<Pick<Fragment, "name" | "value">> = {
  form: 'fragment "name" {',
  head(p) {
    if (!p.at("`")) {
      const name = stringLiteral(p);
      return name && { name, value: undefined };
    }
    const value = tryCode(p, IN_HEAD);
    if (value?.ast?.type !== "TemplateLiteral") return;
    const { start, end, ast: { expressions, quasis } } = value;
    return expressions.length > 0
      ? { name: { start, end, text: p.text.slice(start + 1, end - 1) }, value }
      : {
        name: { start, end, text: quasis[0].value.cooked ?? "" },
        value: undefined,
      };
  },
  rest(p, frame, head, start) {
    const body = block(p, frame);
    return { kind: "fragment", ...p.from(start), ...head, body };
  },
};
