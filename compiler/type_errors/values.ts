/** Values that cannot be printed, or be an attribute's. @module */
import { attributeKind } from "@ruitl/runtime/tables";
import { type Diagnostic, replaceWith } from "../diagnostics/mod.ts";
import {
  type Advice,
  notCode,
  unprintable,
  wrongAttributeType,
} from "../diagnostics/types.ts";
import { contains, textOf } from "../source/mod.ts";
import { fieldsOf, membersOf, mismatchIn, whenPresent } from "./read/mod.ts";
import {
  isPromise,
  type MappedError,
  operand,
  quote,
  waitFor,
} from "./mapped_error.ts";

const FUNCTION = /^(?:<.*>)?\(.*\) => /;
const LIST = /\[\]$|^(?:readonly )?\[|^(?:Readonly)?(?:Array|Map|Set)<|Itera/;

/** The type of a whole value that the place where it stands does not take. */
function rejectedType({ code, lines }: MappedError): string | undefined {
  // With this number, it is the value's own operator that does not fit.
  return code === 1360 ? undefined : mismatchIn(lines[0])?.given;
}

export function printedValue(error: MappedError): Diagnostic | undefined {
  const { is, span, nodes } = error;
  const type = rejectedType(error);
  const raw = is.includes("raw");
  if (!type || nodes[0]?.kind === "call" || !(raw || is.includes("value"))) {
    return;
  }
  const advice = raw ? rawAdvice(error, type) : textAdvice(error, type);
  return unprintable(span, whenPresent(type), raw, advice);
}

function rawAdvice(error: MappedError, type: string): Advice {
  const source = quote(error, error.span);
  if (isPromise(type)) return { help: waitFor(source) };
  return {
    help: whenPresent(type) === "boolean"
      ? `\`{!\` means raw HTML; to negate, write \`{(!${source})}\``
      : "`{!…}` takes a string or `Html`; without the `!`, it is printed as text",
  };
}

function textAdvice(error: MappedError, type: string): Advice {
  const source = quote(error, error.span);
  const present = whenPresent(type);
  if (isPromise(type)) return { help: waitFor(source) };
  if (/^(?:Code|Trusted)$/.test(present)) {
    return {
      help: "`js`, `json` and `trusted` are for attributes; in text, use " +
        "`JSON.stringify(…)` for data, or `{!…}` for raw HTML",
    };
  }
  if (LIST.test(present) && !FUNCTION.test(present)) {
    return {
      help: "its items cannot be printed whole; write " +
        `\`for item in ${source} { … }\``,
    };
  }
  return { help: asText(error, type) };
}

/** How to get text from one value. */
function asText(error: MappedError, type: string): string {
  const present = whenPresent(type);
  const source = quote(error, error.span);
  const value = operand(error, error.span);
  const dot = present === type ? "." : "?.";
  if (present === "unknown" || present === "symbol") {
    return `write \`String(${source})\`, or narrow it to a type that prints`;
  }
  if (present === "FormDataEntryValue") {
    return `a form's field may be a file; write \`${value}${dot}toString()\``;
  }
  if (present === "Date") {
    return `choose a format, such as \`${value}${dot}toISOString()\``;
  }
  if (FUNCTION.test(present)) return `call it, as in \`${value}(…)\``;
  if (/^[A-Z]$/.test(present)) {
    return `give \`${present}\` a bound that prints, such as ` +
      `\`${present}: string | number\`, or use one of its fields`;
  }
  const [field] = /\s/.test(value) ? [] : fieldsOf(present, error.modules);
  const example = field ? `, such as \`${value}${dot}${field}\`` : "";
  return `use one of its fields${example}, or write \`JSON.stringify(${source})\``;
}

export function attributeValue(error: MappedError): Diagnostic | undefined {
  const { is, span, nodes: [element] } = error;
  const type = rejectedType(error);
  if (!type || element?.kind !== "element") return;
  if (is.includes("spread")) {
    return wrongAttributeType(span, "a spread", type, {
      help:
        'spread an object of attributes, such as `{ id: "a", hidden: true }`',
    });
  }
  const attribute = element.attributes.find((item) => contains(item, span));
  if (attribute?.kind !== "attribute") return;
  const name = attribute.name.text;
  const tag = element.name.text.toLowerCase();
  const kind = attributeKind(tag, name);
  if (is.includes("content") || (is.includes("attribute") && kind === "code")) {
    return codeValue(error, name, type, tag === "style");
  }
  if (!is.includes("attribute")) {
    // TypeScript blames one entry of a list or an object where it can.
    const wanted = mismatchIn(error.lines[0])?.wanted ?? "";
    if (
      error.within !== "attribute" || !/^(?:Text|Class)Value$/.test(wanted)
    ) return;
    return wrongAttributeType(
      span,
      `this entry of \`${name}\``,
      whenPresent(type),
      {
        help: "give it a string or a number",
      },
    );
  }
  const help = attributeHelp(error, kind, type);
  return wrongAttributeType(span, `\`${name}\``, whenPresent(type), { help });
}

/** What to give an attribute in place of a value of this type. */
export function attributeHelp(
  error: MappedError,
  kind: string,
  type: string,
): string {
  return isPromise(type)
    ? `an attribute cannot wait; put the element inside ` +
      `\`await value = ${quote(error, error.span)} { … }\``
    : TAKES[kind] ?? attributeAdvice(error, kind, type);
}

const TAKES: Record<string, string | undefined> = {
  class: "give it a string, or a list of strings and of objects such as " +
    "`{ active: isActive }`",
  style: 'give it a string, or an object such as `{ fontSize: "2em" }`',
  srcdoc: "give it `Html`, or a string to show as text",
};

function attributeAdvice(
  error: MappedError,
  kind: string,
  type: string,
): string {
  const present = whenPresent(type);
  if (kind === "boolean") return "it is on or off, so give it a condition";
  return LIST.test(present) && !FUNCTION.test(present)
    ? `make one string of it, as in \`${operand(error, error.span)}.join(" ")\``
    : asText(error, type);
}

/** Explains a value that an attribute which holds code does not take. */
export function codeValue(
  error: MappedError,
  name: string,
  type: string,
  isCss: boolean,
): Diagnostic {
  const { span, template } = error;
  const source = textOf(template.text, span);
  const brief = quote(error, span);
  const present = whenPresent(type);
  const isString = membersOf(present).some((one) =>
    /^(?:string$|["`])/.test(one)
  );
  const given = isString ? "a plain string" : `a value of type \`${present}\``;
  // An `if` expression has to be the whole value, so it cannot be wrapped.
  const wrap = (...helpers: string[]) =>
    /^if\b/.test(source)
      ? []
      : helpers.map((helper) => replaceWith(span, `${helper}(${source})`));
  if (isPromise(type)) {
    return notCode(span, name, given, { help: waitFor(brief) });
  }
  if (isCss) {
    return notCode(span, name, given, {
      help: `if no user can affect this CSS, write \`trusted(${brief})\``,
      fixes: isString ? wrap("trusted") : [],
    });
  }
  if (FUNCTION.test(present)) {
    return notCode(span, name, "a function", {
      help: "a function cannot be sent to the browser; write its code, as in " +
        "js`save(${id})`",
    });
  }
  if (/^`[^]*`$/.test(source)) {
    return notCode(span, name, given, {
      help: "put `js` before the backtick, and no quotes around `${…}`: each " +
        "value is then written as JSON",
      fixes: [replaceWith(span, `js${source}`)],
    });
  }
  return notCode(span, name, given, {
    help: isString
      ? `write js\`save(\${id})\` for code with values, \`json(${brief})\` for ` +
        `data, or \`trusted(${brief})\` if no user can affect it`
      : `to pass it as data, write \`json(${brief})\``,
    fixes: isString ? wrap("json", "trusted") : wrap("json"),
  });
}
