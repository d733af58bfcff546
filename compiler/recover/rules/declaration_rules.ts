/** Slips at the top level of a file: other languages' ways to declare a component. @module */
import { splitOutermost } from "../../source/mod.ts";
import type { Groups, Rule } from "./rule.ts";

const GO_TYPES: [RegExp, string][] = [
  [/^\*/, ""],
  [/^\[\]\*?(.+)/, "$1[]"],
  [/^map\[(\w+)\](.+)/, "Record<$1, $2>"],
  [/\b(?:u?int\d*|float\d+|double)\b/g, "number"],
  [/\bbool\b/g, "boolean"],
  [/templ\.Component/g, "Html"],
  [/time\.Time/g, "Date"],
];
const TYPE_FIRST =
  /^((?:string|int|bool|boolean|number|double|[A-Z]\w*)(?:<.*>|\[\])?) ([a-z]\w*)$/;

/** Go's `a, b string` and C#'s `string a`, as `a: string, b: string`. */
function typedAfterColon(list: string): string {
  let type = "string";
  return splitOutermost(list, /,/g).reverse().map((item) => {
    if (/^[\w?]+\s*[:=]/.test(item)) return item;
    const [, name = item, written] =
      /^(\w+)\s+(.+)/.exec(item.replace(TYPE_FIRST, "$2 $1")) ?? [];
    if (written) {
      type = GO_TYPES.reduce((text, row) => text.replace(...row), written);
    }
    return `${name}: ${type}`;
  }).reverse().join(", ");
}

/** The head of a component whose parameters are written as a function component's. */
function headOf({ name, list = "", generics = "", propsType }: Groups): string {
  const [, fields, type = propsType] =
    /^\s*\{([^]*?)\}\s*(?::\s*([^]+?))?,?\s*$/.exec(list) ?? [];
  const head = (parameters: string) =>
    `ruitl ${name}${generics}(${parameters}) {`;
  if (fields === undefined) {
    return head(propsType && list ? `props: ${propsType}` : list);
  }
  if (type && !type.startsWith("{")) {
    return `${head(`props: ${type}`)}\n  const {${fields}} = props;`;
  }
  const declared = splitOutermost(
    type?.slice(1, -1) ?? "",
    /[;\n]|,(?=\s*\w+\??:)/g,
  );
  return head(
    splitOutermost(fields, /,/g).filter((field) => field !== "children").map(
      (field) => {
        const [, key = field, fallback] = /^(\w+)\s*=\s*([^]+)/.exec(field) ??
          [];
        const typed = declared.find((one) => one.split(/\??:/)[0] === key);
        if (fallback) {
          return `${typed?.replace("?:", ":") ?? key} = ${fallback}`;
        }
        return typed ?? (key.startsWith("...") ? key : `${key}: string`);
      },
    ).join(", "),
  );
}

const LIST = String
  .raw`(?<generics><[^<>()\n]*>)?\((?<list>(?:[^()]|\([^()]*\)){0,1000})\)(?:: [\w.<>]+)?`;
const EXPORT = String.raw`(?:export (?:default )?)?(?:async )?`;
const ARROW = String
  .raw`${EXPORT}const (?<name>[A-Z]\w*)(?:: [\w.]+(?:<(?<propsType>.+)>)?)? = (?:async )?${LIST} =>`;
/** Statements, and then a `return` of markup that is the last of them. */
const RETURN = String
  .raw`(?:(?!^\})[^]){0,5000}(?<open>(?<=\n[ \t]{1,4}|\{ )return(?: \(\s*| )(?=<))(?:(?!^\})[^]){1,20000}?>(?<close>(?:\s*\))?;?)\s*(?<end>(?:^|(?<= ))\};?)$`;
const FUNCTION =
  "a component is declared with `ruitl`, and its markup needs no `return`";
const asComponent = (groups: Groups) => ({
  head: headOf(groups),
  open: "",
  close: "",
  end: "}",
});

/** The first rule that removes the most errors is used. */
export const DECLARATION_RULES: readonly Rule[] = [
  {
    pattern: new RegExp(
      String
        .raw`^(?<head>${EXPORT}function (?<name>[A-Z]\w*)${LIST} \{)${RETURN}`,
    ),
    message: FUNCTION,
    to: asComponent,
    fix: "guess",
  },
  {
    pattern: new RegExp(String.raw`^(?<head>${ARROW} \{)${RETURN}`),
    message: FUNCTION,
    to: asComponent,
    fix: "guess",
  },
  {
    pattern: new RegExp(
      String.raw`^(?<head>${ARROW} \()\s*<[^]{1,20000}?>\s*(?<end>\);?)$`,
    ),
    message: FUNCTION,
    to: asComponent,
    fix: "guess",
  },
  {
    pattern: new RegExp(String.raw`^(?<head>${ARROW}) <.*>(?<end>;?)$`),
    message: FUNCTION,
    to: (groups) => ({ head: headOf(groups), end: " }" }),
    fix: "guess",
  },
  {
    pattern:
      /^(?:templ|func|fn|def|component|template) (?<name>[A-Za-z]\w*) ?\((?<list>[^()]*)\) ?\{/,
    message: "a component is declared with `ruitl`",
    to: ({ name, list }) => `ruitl ${name}(${typedAfterColon(list)}) {`,
  },
  {
    pattern:
      /(?<=^(?:private )?ruitl \w+ ?)\((?<list>[^(){}]*\w +[\w[*][^(){}]*)\)/,
    message: "a prop's type comes after its name and a colon",
    to: ({ list }) => `(${typedAfterColon(list)})`,
  },
  {
    pattern: new RegExp(
      String.raw`^ruitl (?<name>\w+)(?=(?:<.*>)?\(\s*\{)${LIST} \{`,
    ),
    message: "a component's props are listed, not destructured",
    to: (groups) => headOf(groups),
    fix: "guess",
  },
  {
    pattern: /^ruitl (?<name>\w+) \{/,
    message: "a component's name is followed by its props in parentheses",
    to: "ruitl $<name>() {",
  },
  {
    pattern: /(?<=^ruitl \w+\(.*\)) *=> *\{/,
    message: "a component's markup follows its props directly",
    to: " {",
    help: "remove `=>`",
  },
  {
    pattern:
      /^(?:ruitl private|private|(?:internal|local|priv) ruitl) (?<name>[A-Z]\w*)(?=[(<])/,
    message: "a private component is declared with `private ruitl`",
    to: "private ruitl $<name>",
  },
  {
    pattern: /(?<=^(?:private )?ruitl \w.*\)) ?(?::|->) *[\w.<>]+(?= \{)/,
    message: "a component always gives `Html`",
    to: "",
    help: "remove the return type",
  },
  {
    pattern: /(?<=^(?:export )?)(?:let|var)(?= )/,
    message: "a variable would be shared by every render",
    to: "const",
    fix: "guess",
  },
  {
    pattern: /^package \w+\n+/,
    message: "a template has no package clause",
    to: "",
    help: "remove it",
  },
  {
    pattern:
      /^import (?:"[\w/.-]+"|\([^()]*\))\n+(?=(?:templ|ruitl) \w+\(.*\w [\w[])/,
    message: "this is an import of Go",
    to: "",
    help: "remove it",
    fix: "guess",
  },
  {
    pattern: /^["']use (?:client|server|strict)["'];?\n+/,
    message: "a template takes no directive: it always renders on the server",
    to: "",
    help: "remove it",
  },
  {
    pattern: /^export default [A-Z]\w*;?\n?/,
    message: "a component is exported by its name, with no statement",
    to: "",
    help: "remove it",
  },
  {
    pattern: /(?<![^])---\n[^]*?\n---$[^]*?(?=^ruitl |(?![^]))/,
    message: "a template has no front matter",
    to: "",
    fix: "none",
    help:
      "put imports and types at the top level, and constants and markup in `ruitl Name(title: string) { … }`, whose parameters are the props",
  },
  {
    pattern: /(?<![^])<(?:script|template)\b[^]*?(?=^ruitl |(?![^]))/,
    message: "a template is not a single-file component of Svelte or Vue",
    to: "",
    fix: "none",
    help:
      "put imports and types at the top level, and constants and markup in `ruitl Name(title: string) { … }`, whose parameters are the props",
  },
  {
    pattern: /^@(?:model|page|using|inject)\b.*\n/,
    message: "a template has no Razor directives",
    to: "",
    fix: "none",
    help: "declare the data as props: `ruitl Name(title: string) { … }`",
  },
];
