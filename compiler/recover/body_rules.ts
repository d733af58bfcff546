/** Slips inside a component that give a syntax error, a rule for each. @module */
import { didYouMean, type Groups } from "../diagnostics/mod.ts";
import { asOperand, joined, outermost, splitOutermost } from "../source/mod.ts";
import type { SyntaxRule } from "./finder.ts";

const KEYWORDS = "if else for match await pending catch slot fragment";
const FOR = "a loop is written `for item in items`";
const OPERATORS = {
  message: "expressions are TypeScript",
  help: "write `a && b`, `a || b`, `!a`, `test ? a : b`, `list.includes(a)`, " +
    "a template literal to join text, or a call in place of a filter",
};
const certain = true;

const BLOCKS: SyntaxRule[] = [
  {
    pattern:
      /@?for ?\(?(?:(?:let|var|int) )?(?<name>\w+) :?= (?<from>[\w$.]+); ?\k<name> <(?<equal>=)? (?<to>[\w$.]+); ?(?:\k<name>\+\+|\+\+\k<name>)\)?\s*\{/,
    message: "a loop counts with `range`",
    to: ({ name, from, equal, to }) =>
      `for ${name} in range(${from}, ${to}${equal ? " + 1" : ""}) {`,
  },
  {
    pattern: /for (?:_|(?<index>\w+)), (?<name>\w+) := range (?<list>.+?) \{/,
    message: FOR,
    to: ({ index, name, list }) =>
      `for ${index ? `${name}, ${index}` : name} in ${list} {`,
  },
  {
    pattern: /for ?\((?:const|let|var) (?<name>\w+) in (?<object>.+?)\) ?\{/,
    message: FOR,
    to: "for $<name> in Object.keys($<object>) {",
  },
  {
    pattern:
      /@?for(?<awaits> await)? ?\((?:(?:const|let|var) )?(?<names>[^()\n;]+?) of (?<list>[^;\n]+?)(?:; track [^\n{]+)?\)\s*\{(?=\s)/,
    message: FOR,
    to: "for$<awaits> $<names> in $<list> {",
    certain,
  },
  {
    pattern:
      /@?for(?:each)? ?\((?:\w+ )?(?<name>\w+) (?:in|:) (?<list>.+?)\)\s*\{(?=\s)/,
    message: FOR,
    to: "for $<name> in $<list> {",
  },
  {
    pattern:
      /^(?<indent>[ \t]*)(?<head>(?<list>\S+)\.(?:forEach|map)\(\(?(?<names>[^()]+?)\)? => \{)\n[^]{0,5000}?\n\k<indent>\}(?<close>\);?)/,
    message: FOR,
    to: ({ list, names }) => ({ head: `for ${names} in ${list} {`, close: "" }),
  },
  {
    pattern:
      /(?<=\bfor )\((?<name>\w+), (?<index>i|idx|index)\)(?= in [\w.]+ \{)/,
    message: "a loop's two names take no parentheses",
    to: "$<name>, $<index>",
  },
  {
    pattern:
      /(?<=\bfor (?<name>\w+) in )(?<list>\S+) (?:if|where) (?<test>[^{\n]+)(?= \{)/,
    message: "a loop takes no condition",
    to: "$<list>.filter(($<name>) => $<test>)",
  },
  {
    pattern: /\b(?:elif|elsif|elseif)\b/,
    message: "a further branch starts with `else if`",
    to: "else if",
    certain,
  },
  {
    pattern: /(?<=^[ \t]*(?:\} )?)(?<word>[A-Za-z]{2,9})(?=(?: [^\n<{]*)? \{$)/,
    message: "this keyword is misspelt",
    to: ({ word }) => didYouMean(word, KEYWORDS.split(" ")),
  },
  {
    pattern: /(?<=\}\s*)@(?:else|empty)\b/,
    message: "`@` goes only before a component",
    to: "else",
    certain,
  },
  {
    pattern: /\btry(?= \{\s)[^]{0,5000}?\} catch\b[^\n{]*/,
    message: "only a wait can catch an error",
    help: "write `await value = promise { … } catch error { … }`",
    standIn: "if true ",
  },
  {
    pattern: /(?<=\bif )[^{}\n]*\b(?:and|or|not|is)\b[^{}\n]*(?= \{)/,
    ...OPERATORS,
    standIn: "true",
  },
  {
    pattern:
      /^(?<indent>[ \t]*)@?(?:switch|match)\b[^\n{]*\s*\{\s*case [^]{0,5000}?\n\k<indent>\}/,
    message: "cases are written as the arms of a `match`",
    help: 'write `match value { "a" | "b" => { … } _ => { … } }`, or for ' +
      "conditions, `if` and `else if`",
  },
  {
    pattern: /(?<=^[ \t]*)(?:default|else|otherwise|\*) ?(?:=>|:|->)/,
    message: "the arm for any other value is `_`",
    to: "_ =>",
    certain,
  },
  {
    pattern:
      /(?<=^[ \t]*)(?<patterns>(?:"[^"\n]*"|[\w.]+)(?:, (?:"[^"\n]*"|[\w.]+))*) ?(?:=>|:|->|=(?= )|(?=\{))/,
    message: "an arm is `pattern => result`, with `|` between alternatives",
    to: ({ patterns }) => `${splitOutermost(patterns, /,/g).join(" | ")} =>`,
  },
  {
    pattern:
      /(?<=^[ \t]*)(?<name>[a-z]\w*):?(?= \{\s)(?<=@(?<owner>[A-Z]\w*)\([^@]{0,1000})/,
    message: "markup for a prop goes in a `slot`",
    to: ({ name, owner }, { propsOf }) =>
      propsOf(owner)?.includes(name) ? `slot ${name}` : undefined,
  },
  {
    pattern: /\bslot (?!\w+(?:\([^:]*\))? \{)(?:name=)?"?(?<name>\w+)[^\n{]+\{/,
    message: "a slot has a name, and then any parameters, with no types",
    help: "write `slot name { … }` or `slot name(item) { … }`",
    standIn: "slot $<name> {",
  },
];

/** Arguments as `name: value` with commas between, however they were written. */
function namedArguments(
  { name, list }: Groups,
  props: string[],
): string | undefined {
  const isObject = /^\{_*\}$/.test(outermost(list.trim()));
  const inner = isObject ? list.trim().slice(1, -1) : list;
  const items = splitOutermost(
    inner,
    /[,;]|(?<=[\w)\]}"'`])(?<!\?[^:,]*)\s+(?=[\w-]+ ?[:=](?![=>])|\{_*\})/g,
  );
  const named = items.map((item, i) => {
    const [, key, value] =
      /^([@:]?[\w.-]+(?::[\w.-]+(?=: |=))*|"[^"]+")(?:\s*(?::=|=>|[:=](?!=))\s*| (?=["'`]))([^]+)/
        .exec(
          item,
        ) ?? [];
    if (key) {
      const isJsx = /^[^:]+=\{/.test(item) && /^\{_*\}$/.test(outermost(value));
      return `${/^[\w-]+$|^"/.test(key) ? key : `"${key}"`}: ${
        isJsx ? value.slice(1, -1).trim() : value
      }`;
    }
    const spread = /^\{? ?(?:\.\.\.|\*\*)([^{}]+?) ?\}?$|^(\w+)\.\.\.$/.exec(
      item,
    );
    if (spread) return `...${spread[1] ?? spread[2]}`;
    const bare = item.replace(/^\{(\w+)\}$/, "$1");
    if (props.includes(bare) || isObject) return bare;
    return props[i] && `${props[i]}: ${item}`;
  });
  if (!named.every(Boolean)) return;
  const [, lead = "", tail = ""] = /^(\n\s*)[^]*?(\n\s*)$/.exec(inner) ?? [];
  const comma = tail && inner.trimEnd().endsWith(",") ? "," : "";
  return `@${name}(${lead}${named.join(`,${lead || " "}`)}${comma}${tail})`;
}

const CALLS: SyntaxRule[] = [
  {
    pattern: /@(?<name>[A-Z][\w.]*)\((?<list>…)\)/,
    message: "props are passed by name, with commas between them",
    to: (groups, { propsOf }) =>
      namedArguments(groups, propsOf(groups.name) ?? []),
  },
  {
    pattern: /@(?=[\w.]+\([^:=(){}\n]*[,(])(?<name>[A-Z][\w.]*)\((?<list>…)\)/,
    message: "props are passed by name",
    help: "write `name: value` for each",
    standIn: "@$<name>(...null)",
  },
  {
    pattern: /\{ ?@?(?<name>[A-Z][\w.]*)\((?<list>…)\) ?\}/,
    message: "a component is called as `@Name(…)`",
    to: ({ name, list }, { propsOf }) => propsOf(name) && `@${name}(${list})`,
    certain,
  },
  {
    pattern:
      /(?<![\w@.]|ruitl |component )@?(?<name>[A-Za-z]\w*)(?:\((?<list>…)\))?\s*\{(?=\s)/,
    message: "a call with a body starts with `@Name(…) {`, on one line",
    to({ name, list = "" }, { propsOf }) {
      const component = name[0].toUpperCase() + name.slice(1);
      return propsOf(component) && `@${component}(${list}) {`;
    },
  },
  {
    pattern:
      /(?<=@[A-Z]\w*\((?:.*, )?\w+: )(?<words>[A-Za-z/#][\w/.#-]*(?: [\w.!?]+)*)(?=[,)])/,
    message: "text in an argument goes in quotes",
    to: '"$<words>"',
  },
  {
    pattern:
      /<(?<name>Link|Input|Meta|Area|Source|Col)\b[^<>]*>[^]{0,2000}?<\/\k<name>>/,
    message:
      "this tag is a void element of HTML, and does not call a component",
    help: "call a component as `@Name(prop: value) { … }`",
  },
];

const ELEMENTS: SyntaxRule[] = [
  {
    pattern:
      /(?<=\w=)(?<parts>(?:"[^"\n]*"|\{…\})(?:"[^"\n]*"|\{…\}| ?\+ ?(?:"[^"\n]*"|\{…\}|[\w$.]+))+)/,
    message: "an attribute's value is either text or one expression",
    to: ({ parts }) => joined(parts),
  },
  {
    pattern:
      /(?=if )(?<=<[a-z][^<>]{0,1000}\s)if (?<test>[^{}\n]+?) \{\s*(?<name>[\w:-]+)\s*\}(?! else)/,
    message: "a tag cannot hold a block",
    to: "$<name>?={$<test>}",
    certain,
  },
  {
    pattern:
      /(?<=\s)\{(?<test>[^{}\n?]+?) (?:&& ["'](?<a>[\w-]+)["']|\? ["'](?<b>[\w-]+)["'] : (?:""|''|null))\}/,
    message: "an attribute's name cannot be a value",
    to: "$<a>$<b>?={$<test>}",
  },
  {
    pattern:
      /(?=\{\w)(?<=<[a-z][^<>]{0,1000}\s)\{(?<name>(?!attrs|attributes|props|rest)\w+)\}/,
    message: "an attribute needs its name",
    to: "$<name>={$<name>}",
  },
  {
    pattern: /(?=\{ ?\w)(?<=<[a-z][^<>]{0,1000}\s)\{ ?(?<code>[\w.]*\w)\.* ?\}/,
    message: "a spread starts with its dots",
    to: "{...$<code>}",
  },
  {
    pattern: /(?<=\bclass=)\{ ?(?<list>…)\}/,
    message: "several classes go in an array",
    to: ({ list }) =>
      /^[^:]*,/.test(outermost(list)) ? `{[${list.trim()}]}` : undefined,
  },
  {
    pattern: /(?<=\b(?:class|style)=)\{\{?(?<fields>[^{}]+)\}\}?/,
    message:
      "an object goes inside the value's braces, and a key with a hyphen in quotes",
    to: ({ fields }) =>
      `{{ ${fields.trim().replace(/(?<=^|, )(\w+-[\w-]+):/g, '"$1":')} }}`,
  },
  {
    pattern: /<(?<tag>h?\{[^{}\n]+\})[^]{0,5000}?<\/\k<tag>>/,
    message: "a tag's name cannot be a value",
    help: "write `<div ruitl:tag={name}>…</div>`",
  },
  {
    pattern: /(?<open><>)[^]{0,20000}?(?<close><\/>)/,
    message: "markup needs no fragment around it",
    to: () => ({ open: "", close: "" }),
    help: "remove `<>` and `</>`: any number of elements may stand together",
    certain,
  },
  {
    pattern: /(?<=\?=)(?:(?<a>!?[\w.]+)|"\{?(?<b>[^"{}\n]+)\}?")/,
    message: "`?=` takes a condition in braces",
    to: "{$<a>$<b>}",
  },
];

const VALUES: SyntaxRule[] = [
  {
    pattern:
      /(?<=[{[(,?:|&] ?|\bif )(?<name>class|for|default)(?= ?[\]}),?|&{])/,
    message:
      "this is a reserved word, so a prop of this name is read from `props`",
    to: "props.$<name>",
  },
  {
    pattern: /\{ ?(?:(?<a>\w+)\.\.\.|\.\.\.(?<b>\w+)) ?\}/,
    message: "markup and lists are printed with no dots",
    to: "{$<a>$<b>}",
  },
  {
    pattern:
      /(?<=^[ \t]*|(?<!=)>)(?<open>\{\s*)(?:if|for|match) [^\n{]+\{…\}(?: else[^\n{]*\{…\})*(?<close>\s*\})/,
    message: "a block stands in markup with no braces around it",
    to: () => ({ open: "", close: "" }),
    help: "remove the outer braces",
    certain,
  },
  {
    pattern: /\{(?<test>[^{}\n?:]+) \? (?<value>"[^"\n]*"|[^{}\n?:]+)\}/,
    message: "`?` needs a `:` after it",
    to: ({ test, value }) => `{${asOperand(test)} && ${value}}`,
  },
  {
    pattern: /\{(?:f"[^"\n]*"|[^{}\n]+ (?:and|or|not|is|if|~|\|) [^{}\n]+)\}/,
    ...OPERATORS,
    standIn: "{null}",
  },
  {
    pattern: /(?<=[:(,=] ?|=> )\{(?=\s+(?:<[a-z]|@[A-Z]))/,
    message: "markup in an expression goes in `ruitl { … }`",
    to: "ruitl {",
    certain,
  },
  {
    pattern: /\bruitl ?(?:\((?<a>…)\)|(?<b><.*>))/,
    message: "markup in an expression goes in `ruitl { … }`",
    to: "ruitl { $<a>$<b> }",
  },
  {
    pattern: /(?<=^[ \t]*|>)(?<open>ruitl \{\s*)…?(?<close>\s*\})/,
    message: "`ruitl { … }` is for markup inside an expression",
    to: () => ({ open: "", close: "" }),
    help: "remove `ruitl {` and its `}`",
  },
];

/** The first rule that removes the most errors is used. */
export const BODY_RULES = [...BLOCKS, ...CALLS, ...ELEMENTS, ...VALUES];
