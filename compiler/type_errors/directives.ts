/** Values that a `ruitl:` directive does not take. @module */
import { isOrdinaryElement } from "@ruitl/runtime/tables";
import { contains } from "../source/mod.ts";
import type { Diagnostic } from "../diagnostics/mod.ts";
import { wrongAttributeType } from "../diagnostics/types.ts";
import { membersOf, mismatchIn, whenPresent } from "./read/mod.ts";
import { type MappedError, operand, quote } from "./mapped_error.ts";

export function directiveValue(error: MappedError): Diagnostic | undefined {
  const { is, span, lines, nodes: [element] } = error;
  if (
    is.includes("class-merger") &&
    /^(?:Argument|Object literal|Type )/.test(lines[0])
  ) {
    const given = mismatchIn(lines[0])?.given ?? "object";
    return wrongAttributeType(span, "`ruitl:class`", given, {
      help:
        "it takes a function, such as `twMerge`; give the classes themselves to `class`",
    });
  }
  const types = mismatchIn(lines[0]);
  if (!types || element?.kind !== "element") return;
  const given = whenPresent(types.given);
  if (is.includes("tag")) return tag(error, given);
  const directive = element.attributes.find((item) => contains(item, span));
  if (!is.includes("directive") || directive?.kind !== "attribute") return;
  return wrongAttributeType(span, `\`${directive.name.text}\``, given, {
    help: /^(?:boolean|true|false)$/.test(given)
      ? "this is a key, not a condition; put the element inside " +
        `\`if ${quote(error, span)} { … }\``
      : "a key is a string or a number, such as an id",
  });
}

function tag(error: MappedError, given: string): Diagnostic {
  const { span, lines } = error;
  const blamed = mismatchIn(lines.at(-1) ?? "")?.given ?? given;
  const refused = membersOf(given)
    .filter((one) =>
      one.startsWith('"') && !isOrdinaryElement(one.slice(1, -1))
    );
  if (refused.length > 0 || blamed.startsWith('"')) {
    const type = refused.join(" | ") || blamed;
    return wrongAttributeType(span, "`ruitl:tag`", type, {
      help: "an element that is void, or whose content is parsed or run in " +
        "another way, cannot be chosen at run time; write it out in an `if`",
    });
  }
  return wrongAttributeType(span, "`ruitl:tag`", given, {
    help: /^(?:number|\d[\d |]*)$/.test(given)
      ? `it takes an element's name, such as \`"h" + ${operand(error, span)}\``
      : "it takes an element's name, or `undefined` for the written one",
  });
}
