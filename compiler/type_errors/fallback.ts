/** The errors that keep TypeScript's own words, or nearly. @module */
import { type Diagnostic, suggestion } from "../diagnostics/mod.ts";
import { typeError } from "../diagnostics/types.ts";
import { reworded } from "./read/mod.ts";
import { type MappedError, quote, reasonOf, waitFor } from "./mapped_error.ts";

export function inTypeScriptsWords(error: MappedError): Diagnostic {
  const { span, guess } = error;
  const source = quote(error, span);
  const message = messageOf(error);
  if (guess && /^[\w$]+$/.test(source) && /^[\w$]+$/.test(guess)) {
    return typeError(span, message, suggestion(span, guess));
  }
  const help = guess
    ? `did you mean \`${guess}\`?`
    : adviceFor(error, source) ?? reasonOf(error);
  return typeError(span, message, help ? { help } : {});
}

function messageOf({ code, lines, quoted }: MappedError): string {
  return code === 2488
    ? `a value of type \`${quoted[0]}\` is not a list`
    : reworded(lines[0]).replace(
      /\b1 (type )?argument(?:s|\(s\))/,
      "1 $1argument",
    ).replace("argument(s)", "arguments");
}

function adviceFor(
  { code, lines }: MappedError,
  source: string,
): string | undefined {
  switch (code) {
    case 1361:
      return "remove the `type` from its import";
    case 2314:
      return "give it that many between `<` and `>`";
    case 2349:
      return "it is not a function, so leave out the parentheses";
    case 2362:
    case 2363:
      return `write \`Number(${source})\` if it holds a number`;
    case 2367:
      return "the two can never be equal; correct one of them";
    case 2488:
      return "for an object's fields, use braces: `{ name }`";
    case 2554: {
      const [least, got] = /(\d+).* got (\d+)/.exec(lines[0])?.slice(1) ?? [];
      return Number(got) < Number(least)
        ? "add what is missing"
        : "remove what is left over";
    }
    case 2540:
    case 2588:
      return "to compare, write `===`; a template changes nothing";
    case 2698:
      return "spread an object, or give this value a name, as in `name: …`";
    case 2774:
      return `call it: \`${source}()\``;
    case 2801:
      return waitFor(source);
    case 6133:
    case 6196:
      return "use it, or remove it";
    case 7006:
      return `give it a type, as in \`${source}: string\``;
    case 18046:
      return `narrow it first, as in \`if ${source} instanceof Error { … }\``;
  }
}
