/** Turns `style={{ a: b }}` into static HTML and values, so that no object is built. @module */
import { cssProperty } from "@ruitl/runtime/tables";
import {
  astOf,
  type Attribute,
  codeOf,
  data,
  type Operand,
  type Operation,
  put,
  runtimeCall,
  scope,
  staticHtml,
  userValue,
  variable,
  when,
} from "../ir/mod.ts";
import type { TsNode } from "../typescript/mod.ts";
import { fieldsOf, plainString } from "./literals.ts";

interface Declaration {
  /** With its colon. */
  property: string;
  value: Operand;
  /** The value, if it is a literal that the guard is sure to pass. */
  fixed: string | undefined;
}

type Styled = Pick<Attribute, "guard" | "value">;

export function foldStyleObjects(operations: Operation[]): Operation[] {
  return operations.flatMap((operation): Operation | Operation[] => {
    if (operation.kind === "attribute") {
      return asMarkup(operation) ?? asText(operation);
    }
    if (operation.kind !== "start-tag") return operation;
    const items = operation.items.map((item) =>
      item.kind === "dynamic" ? asText(item) : item
    );
    return { ...operation, items };
  });
}

function declarationsOf({ guard, value }: Styled): Declaration[] | undefined {
  const fields = guard === "style" ? fieldsOf(astOf(value)) : undefined;
  if (!fields?.every(([key]) => /^[-\w]+$/.test(key))) return;
  return fields.map(([key, value]) => ({
    property: `${cssProperty(key)}:`,
    value: userValue(codeOf(value)),
    fixed: fixedText(value),
  }));
}

function fixedText(node: TsNode): string | undefined {
  const text = plainString(node);
  return text && /^[\w #%.,-]+$/.test(text) ? text : undefined;
}

/**
 * A value that is empty or unsafe leaves its declaration out. So the quotes and
 * semicolons are known only beside a fixed declaration, or around a single one.
 */
function asMarkup(attribute: Attribute): Operation[] | undefined {
  const list = declarationsOf(attribute) ?? [];
  const start = ` ${attribute.name}="`;
  const anchor = list.findIndex(({ fixed }) => fixed);
  if (anchor < 0) {
    return list.length === 1 ? [declaration(start, list[0], '"')] : undefined;
  }
  return [
    staticHtml(start),
    ...list.map((one, i) =>
      declaration(i > anchor ? ";" : "", one, i < anchor ? ";" : "")
    ),
    staticHtml('"'),
  ];
}

function declaration(
  before: string,
  { property, value, fixed }: Declaration,
  after: string,
): Operation {
  if (fixed) return staticHtml(before + property + fixed + after);
  const css = variable("css");
  return scope([
    { kind: "let", name: "css", value: runtimeCall("cssValue", value) },
    when(css, [
      staticHtml(before + property),
      put("putPart", css),
      staticHtml(after),
    ]),
  ]);
}

/** Gives the value `declare(declare("", "a:", b), "c:", d)`. */
function asText<T extends Styled>(styled: T): T {
  const text = declarationsOf(styled)?.reduce(
    (css, { property, value }) =>
      runtimeCall("declare", css, data(property), value),
    data(""),
  );
  return text
    ? { ...styled, value: { ...text, origin: styled.value.origin } }
    : styled;
}
