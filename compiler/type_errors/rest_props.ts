/** Rest props, and the attributes that a call passes through them. @module */
import { attributeKind } from "@ruitl/runtime/tables";
import {
  type Diagnostic,
  didYouMean,
  replaceWith,
  suggestion,
  unknownProp,
} from "../diagnostics/mod.ts";
import {
  typeError,
  wrongAttributeType,
  wrongPropType,
} from "../diagnostics/types.ts";
import type { Argument, Call } from "../syntax/mod.ts";
import { contains, textOf } from "../source/mod.ts";
import {
  restAttributesIn,
  restAttributesOf,
  suggestAttribute,
} from "../lint/html/mod.ts";
import { isSameSpan, listOf, mismatchIn, whenPresent } from "./read/mod.ts";
import { type MappedError, quote } from "./mapped_error.ts";
import { attributeHelp, codeValue } from "./values.ts";

/** How TypeScript's messages spell the types that attributes take. */
const ATTRIBUTE_TYPE =
  /\b(?:(?:Text|Class|Style|Code|Document)Value|Trusted)\b/;
const EXCESS = [2353, 2561];

/** A rest parameter whose type has no fields. */
export function restType(error: MappedError): Diagnostic | undefined {
  const { code, span, nodes } = error;
  if (code !== 2700 || nodes.length > 0) return;
  return typeError(span, "rest props need an object type", {
    help: 'write a type such as `HtmlAttributes<"div">`, or leave it out',
  });
}

/** An argument that HTML's attributes do not allow. */
export function passedAttribute(error: MappedError): Diagnostic | undefined {
  const { span, code, nodes: [call] } = error;
  if (call?.kind !== "call") return;
  const argument = call.arguments.find((item) => contains(item, span));
  if (argument?.kind !== "argument") return;
  return EXCESS.includes(Number(code)) && isSameSpan(argument.name, span)
    ? unknownName(error, call, argument)
    : wrongValue(error, call, argument);
}

function unknownName(
  error: MappedError,
  call: Call,
  { name, separator }: Argument,
): Diagnostic | undefined {
  const callee = error.calleeOf(call);
  const rest = callee
    ? restAttributesOf(callee.template, callee.component)
    : restAttributesIn(error.modules, error.quoted[1]);
  if (!rest) return;
  const { props } = rest;
  const lower = name.text.toLowerCase();
  const attribute = rest.attributes.has(lower)
    ? lower
    : suggestAttribute(rest.tag ?? "", lower, "html");
  const guess = didYouMean(name.text, props) ??
    (attribute && rest.attributes.has(attribute) ? attribute : error.guess);
  const diagnostic = unknownProp(name, call.name.text, name.text, props);
  if (guess) {
    // The shorthand is also the value, which keeps its name.
    const fix = replaceWith(name, separator ? guess : `${guess}: ${name.text}`);
    return { ...diagnostic, ...suggestion(name, guess), fixes: [fix] };
  }
  const own = props.length > 0 ? `${listOf(props, "and")}, and ` : "";
  const element = rest.tag ? `\`<${rest.tag}>\`` : "HTML's elements";
  return { ...diagnostic, help: `it takes ${own}the attributes of ${element}` };
}

function wrongValue(
  error: MappedError,
  call: Call,
  { name, value }: Argument,
): Diagnostic | undefined {
  const { span, code, lines, quoted, template } = error;
  const isObject = EXCESS.includes(Number(code)) && value.kind === "code" &&
    value.ast?.type === "ObjectExpression" &&
    value.ast.properties.some(({ start }) => start === span.start);
  const types = isObject
    ? { given: "object", wanted: quoted[1] }
    : isSameSpan(name, span) || isSameSpan(value, span)
    ? mismatchIn(lines[0])
    : undefined;
  if (!types) return;
  const { given, wanted } = types;
  const source = textOf(template.text, value);
  if (wanted.startsWith("BooleanValue<")) {
    const literal = /^["'](true|false)["']$/.exec(source)?.[1];
    return wrongPropType(
      value,
      `the attribute \`${name.text}\` of \`${call.name.text}\``,
      "boolean",
      `this is \`${given}\``,
      literal ? suggestion(value, literal) : {
        help: `give it a condition, such as \`Boolean(${
          quote(error, value)
        })\``,
      },
    );
  }
  // An object type that merely has such a field is not an attribute's.
  if (!ATTRIBUTE_TYPE.test(wanted) || /[{[]/.test(wanted)) return;
  const atValue = { ...error, span: value };
  const kind = attributeKind("", name.text);
  if (kind === "code" || wanted === "CodeValue") {
    return codeValue(atValue, name.text, given, false);
  }
  return wrongAttributeType(value, `\`${name.text}\``, whenPresent(given), {
    help: isObject
      ? `to pass it as data, write \`json(${quote(error, value)})\``
      : attributeHelp(atValue, kind, given),
  });
}
