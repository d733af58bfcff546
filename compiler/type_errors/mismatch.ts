/** A value of one type where another is needed. @module */
import {
  type Diagnostic,
  type Fix,
  replaceWith,
  suggestion,
} from "../diagnostics/mod.ts";
import { type Advice, wrongType } from "../diagnostics/types.ts";
import { type Span, textOf } from "../source/mod.ts";
import {
  isSameSpan,
  listOf,
  membersOf,
  mismatchIn,
  missingIn,
  parametersOf,
  stringsOf,
  whenPresent,
} from "./read/mod.ts";
import {
  fallback,
  isPromise,
  type MappedError,
  nearestLiteral,
  onlyAbsence,
  quote,
  reasonOf,
  waitFor,
} from "./mapped_error.ts";

const TEXT = /^(?:string|number|".*")$/;
const CHANGE = "change the value, or the type that it has to fit";
const MAKE_KEY =
  "make a key with `contextKey<T>(name)` in a module, and import it";

export function mismatch(error: MappedError): Diagnostic | undefined {
  const { span, lines, nodes: [node], template: { text } } = error;
  const { given, wanted } = mismatchIn(lines[0]) ?? {};
  if (!given || !wanted) return;
  // TypeScript would spell out all that a key's value may be.
  if (wanted.startsWith("ContextKey<") && !given.startsWith("ContextKey<")) {
    return wrongType(span, undefined, "ContextKey", given, { help: MAKE_KEY });
  }
  // For a constant or a field, TypeScript points at the name and not the value.
  if (node?.kind === "const" && isSameSpan(node.pattern, span)) {
    return wrongType(
      node.value,
      undefined,
      wanted,
      given,
      conversion(error, node.value, given, wanted),
    );
  }
  const isName = /(?:[{,]|const)\s*$/.test(textBefore(text, span)) &&
    text[span.end] === ":";
  return isName
    ? wrongType(span, textOf(text, span), wanted, given, {
      help: markupHelp(given, wanted) ?? codeHelp(given, wanted) ??
        reasonOf(error) ?? CHANGE,
    })
    : wrongType(
      span,
      undefined,
      wanted,
      given,
      conversion(error, span, given, wanted),
    );
}

/** How to make a value of one type fit another. */
export function conversion(
  error: MappedError,
  value: Span,
  given: string,
  wanted: string,
): Advice {
  const source = quote(error, value);
  const literal = nearestLiteral(error, value, wanted);
  if (literal) return literal;
  if (wanted.startsWith("ContextKey<") && !given.startsWith("ContextKey<")) {
    return { help: MAKE_KEY };
  }
  const markup = markupHelp(given, wanted);
  if (markup) {
    return { help: markup, fixes: markupFixes(error, value, given, wanted) };
  }
  const unquoted = /^["'](-?\d+(?:\.\d+)?|true|false)["']$/.exec(source)?.[1];
  if (unquoted && wanted === (/\d/.test(unquoted) ? "number" : "boolean")) {
    return suggestion(value, unquoted);
  }
  if (given === "number" && wanted === "string") {
    return /^[\d.]+$/.test(source)
      ? suggestion(value, `"${source}"`)
      : { help: `write \`String(${source})\`` };
  }
  return { help: adviceFor(error, source, given, wanted) };
}

/** What to do where one of the two types is markup and the other is not. */
function markupHelp(given: string, wanted: string): string | undefined {
  if (wanted === "Html" && TEXT.test(whenPresent(given))) {
    return "make markup of it with `ruitl { … }`, or declare what takes it " +
      "as `Renderable`, which also takes text";
  }
  if (given !== "Html") return;
  if (wanted === "string") {
    return "give it a string, or declare it as `Renderable`, which also takes markup";
  }
  const parameters = parametersOf(wanted)?.join(", ");
  return parameters === undefined
    ? undefined
    : `give it a function: \`(${parameters}) => ruitl { … }\``;
}

/** What to do where text is given, and code for the browser is wanted. */
function codeHelp(given: string, wanted: string): string | undefined {
  return TEXT.test(given) &&
      membersOf(wanted).some((one) => /^Code(?:Value)?$/.test(one))
    ? "code is not a plain string; write it as in js`save(${id})`"
    : undefined;
}

function markupFixes(
  { template }: MappedError,
  value: Span,
  given: string,
  wanted: string,
): Fix[] {
  const source = textOf(template.text, value);
  const parameters = parametersOf(wanted)?.join(", ");
  // A shorthand argument or field would lose its name.
  const isShorthand = /[({,]\s*$/.test(textBefore(template.text, value));
  if (isShorthand || (given === "Html" && parameters === undefined)) return [];
  return [
    given === "Html"
      ? wrap(value, "Make it a function", `(${parameters}) => ${source}`)
      : wrap(value, "Wrap it in `ruitl { … }`", `ruitl { {${source}} }`),
  ];
}

function wrap(span: Span, title: string, text: string): Fix {
  return { ...replaceWith(span, text), title };
}

function textBefore(text: string, { start }: Span): string {
  return text.slice(Math.max(start - 80, 0), start);
}

function adviceFor(
  error: MappedError,
  source: string,
  given: string,
  wanted: string,
): string {
  if (isPromise(given) && !isPromise(wanted)) return waitFor(source);
  if (onlyAbsence(error)) return fallback(source);
  const code = codeHelp(given, wanted);
  if (code) return code;
  const missing = missingIn(error.lines[0]);
  if (missing.length > 0 && !/\[\]$/.test(wanted)) {
    return `it lacks ${listOf(missing, "and")}`;
  }
  if (wanted === `${given}[]`) {
    return `for a list of one, write \`[${source}]\``;
  }
  if (given === "string" && stringsOf(wanted, error.modules).length > 0) {
    return "not every string will do; give this value the narrower type";
  }
  return reasonOf(error) ?? CHANGE;
}
