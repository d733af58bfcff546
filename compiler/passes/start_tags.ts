/**
 * Replaces a start tag whose attributes are all known with static HTML and one
 * operation for each value. The others are left to the runtime's plan, which
 * would write these the same, only more slowly.
 *
 * @module
 */
import { RAW_TEXT } from "../html/mod.ts";
import {
  NEW_LINE,
  type Operation,
  put,
  run,
  type StartTag,
  staticHtml,
  type TagItem,
  when,
} from "../ir/mod.ts";

type Named = Extract<TagItem, { name: string }>;

export function expandStartTags(operations: Operation[]): Operation[] {
  return operations.flatMap((operation) =>
    operation.kind === "start-tag" ? expand(operation) : operation
  );
}

function expand(operation: StartTag & Operation): Operation[] {
  const { tag, xml, items } = operation;
  if (!items.every((item) => "name" in item)) return [operation];
  const takesNonce = RAW_TEXT.has(tag) && !xml;
  const nonce = items.find((item) => isNamed(item, "nonce"));
  if (takesNonce && nonce && !(nonce.kind === "static" && nonce.html)) {
    return [operation];
  }
  const classes = items.filter((item) => isNamed(item, "class"));
  const expanded = items.flatMap((item): Operation[] => [
    ...item.startsLine ? [NEW_LINE] : [],
    ...classes.length < 2 || !classes.includes(item)
      ? [attribute(item)]
      : item === classes[0]
      ? classList(classes)
      : [],
  ]);
  return takesNonce && !nonce
    ? [...expanded, run("writer", "nonce")]
    : expanded;
}

function isNamed({ name }: Named, lowerCase: string): boolean {
  return name.toLowerCase() === lowerCase;
}

function attribute(item: Named): Operation {
  if (item.kind === "dynamic") {
    const { name, guard, value } = item;
    return { kind: "attribute", before: [], name, guard, value };
  }
  const { name, html } = item;
  return ifOn(item, html === undefined ? ` ${name}` : ` ${name}="${html}"`);
}

/** The parts of a list that was split, whose first is a fixed name. */
function classList(parts: Named[]): Operation[] {
  return [
    ...parts.map((part, i) =>
      part.kind === "dynamic"
        ? put("putClasses", part.value)
        : ifOn(part, i > 0 ? ` ${part.html}` : ` ${part.name}="${part.html}`)
    ),
    staticHtml('"'),
  ];
}

function ifOn(item: Named, html: string): Operation {
  return item.kind === "conditional"
    ? when(item.value, [staticHtml(html)])
    : staticHtml(html);
}
