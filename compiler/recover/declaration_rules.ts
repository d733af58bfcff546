/** Slips at the top level of a file: other languages' ways to declare a component. @module */
import type { Groups } from "../diagnostics/mod.ts";
import { splitOutermost } from "../source/mod.ts";
import type { SyntaxRule } from "./finder.ts";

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
  .raw`(?:(?!^\})[^]){0,5000}(?<open>(?<=\n[ \t]{1,4}|\{ )return(?: \(\s*| )(?=<))(?:(?!^\})[^]){1,20000}?>(?<close>(?:\s*\))?;?)(?<end>(?:\s*\n| +)\};?)$`;
/** The first rule that removes the most errors is used. */
export const DECLARATION_RULES: readonly SyntaxRule[] = [
  ...[
    String
      .raw`^(?<head>${EXPORT}function (?<name>[A-Z]\w*)${LIST} \{)${RETURN}`,
    String.raw`^(?<head>${ARROW} \{)${RETURN}`,
    String.raw`^(?<head>${ARROW}(?: \()?)\s*<[^]{1,20000}?>(?<end>\s*\);?|;)$`,
  ].map((source) => ({
    pattern: new RegExp(source),
    message:
      "a component is declared with `ruitl`, and its markup needs no `return`",
    to: (groups: Groups) => ({
      head: headOf(groups),
      open: "",
      close: "",
      end: "\n}",
    }),
  })),
  {
    pattern:
      /^(?:templ|func|fn|def|component|template)(?= [A-Za-z]\w* ?\((?:\w+\??:[^()]*)?\) ?\{)/,
    message: "a component is declared with `ruitl`",
    to: "ruitl",
    certain: true,
  },
  {
    pattern:
      /^(?:templ|func|(?:private )?ruitl) (?<name>\w+) ?\([^(){}:=]*\w +[\w[*][^(){}]*\)/,
    message:
      "a component is declared with `ruitl`, and a prop's type follows a colon",
    help: "write `ruitl Name(title: string, items: string[]) { … }`",
    standIn: "ruitl $<name>()",
  },
  {
    pattern: new RegExp(
      String.raw`^ruitl (?<name>\w+)(?=(?:<.*>)?\(\s*\{)${LIST} \{`,
    ),
    message: "a component's props are listed, not destructured",
    to: headOf,
  },
  {
    pattern: /^(?:ruitl private|private) (?<name>[A-Z]\w*)(?=[(<])/,
    message: "a private component is declared with `private ruitl`",
    to: "private ruitl $<name>",
    certain: true,
  },
  {
    pattern:
      /(?<=^(?:private )?ruitl \w.*\)) ?(?:(?::|->) *[\w.<>]+|=>)(?= \{)/,
    message:
      "a component's markup follows its props directly, with no return type",
    to: "",
    certain: true,
  },
  {
    pattern: /^(?:package \w+|["']use \w+["'];?|export default [A-Z]\w*;?)$\n*/,
    message: "a template has no use for this line",
    to: "",
    certain: true,
  },
  {
    pattern: /(?<![^])(?:---\n|<(?:script|template)\b)[^]*?(?=^ruitl |(?![^]))/,
    message:
      "a template is not a single-file component of Astro, Svelte or Vue",
    help:
      "put imports and types at the top level, and constants and markup in " +
      "`ruitl Name(title: string) { … }`, whose parameters are the props",
  },
];
