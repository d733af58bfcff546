/** Slips inside a component that give a syntax error, a row for each. @module */
import { asOperand, outermost, splitOutermost } from "../../source/mod.ts";
import { didYouMean } from "../../diagnostics/mod.ts";
import { translate } from "../../lint/foreign/mod.ts";
import { balanced } from "./patterns.ts";
import type { Groups, Rule } from "./rule.ts";
import { componentName, joined, loopOver, not } from "../../diagnostics/mod.ts";

const KEYWORDS = "if else for match await pending catch slot fragment".split(
  " ",
);
const MARKUP_VALUE = "markup in an expression goes in `ruitl { … }`";
const FOR = "a loop is written `for item in items`";
const ATTRIBUTE = "an attribute's value is either text or one expression";
const OPERATORS = "expressions are TypeScript";
const CALL = "a component is called as `@Name(…)`";

function countingLoop({ name, from, sign, to }: Groups): string {
  const end = sign === "<"
    ? to
    : /^\d+$/.test(to)
    ? Number(to) + 1
    : `${to} + 1`;
  return loopOver(`range(${from}, ${end})`, name);
}

/** The arms of a `match`, from the cases of a `switch`. */
function armsOf(cases: string, indent: string): string | undefined {
  const parts = cases.split(/^[ \t]*(?:case (.+?)|default):(?=\s)/m);
  if (parts.length < 3 || parts[0].trim()) return;
  let arms = "";
  let patterns: string[] = [];
  for (let i = 1; i < parts.length; i += 2) {
    patterns.push(...splitOutermost(parts[i] ?? "_", /,/g));
    if (!parts[i + 1].trim() && i + 2 < parts.length) continue;
    const body = parts[i + 1].replace(/\bbreak;?\s*$/, "").trim()
      .replace(/^return \(?([^]*?)\)?;?$/, "$1");
    const block = body.includes("\n")
      ? `{\n${indent}    ${body}\n${indent}  }`
      : `{ ${body} }`;
    arms += `${indent}  ${patterns.join(" | ")} => ${block}\n`;
    patterns = [];
  }
  return arms;
}

const BLOCKS: Rule[] = [
  {
    pattern:
      /@?for ?\(?(?:(?:let|var|int) )?(?<name>\w+) :?= (?<from>[^;\n]+); ?\k<name> (?<sign><=?) (?<to>[^;\n]+); ?(?:\k<name>(?:\+\+| \+= 1)|\+\+\k<name>)\)?\s*\{/,
    message: "a loop counts with `range`",
    to: countingLoop,
  },
  {
    pattern: /for (?<index>\w+), (?<name>\w+) := range (?<list>.+?) \{/,
    message: FOR,
    to: ({ index, name, list }) =>
      loopOver(list, index === "_" ? name : `${name}, ${index}`),
  },
  {
    pattern: /for (?<index>\w+) := range (?<list>.+?) \{/,
    message: FOR,
    fix: "guess",
    to: ({ index, list }) =>
      /^\d+$/.test(list)
        ? loopOver(`range(0, ${list})`, index)
        : loopOver(list, `_, ${index}`),
  },
  {
    pattern: /for ?\((?:const|let|var) (?<name>\w+) in (?<object>.+?)\) ?\{/,
    message: FOR,
    fix: "guess",
    to: "for $<name> in Object.keys($<object>) {",
  },
  {
    pattern:
      /@?(?:for|foreach|each)(?<awaits> await)? ?\((?:(?:const|let|var|[A-Z]\w*|string|int) )?(?<names>[^()\n;]+?) (?:of|in|:) (?<list>[^;\n]+?)(?:; track [^\n{]+)?\)\s*\{(?=\s)/,
    message: FOR,
    to: "for$<awaits> $<names> in $<list> {",
  },
  {
    pattern:
      /(?:for (?:const|let|var)|foreach|each|for each) (?<names>.+?) (?:of|in) (?<list>.+?) \{/,
    message: FOR,
    to: "for $<names> in $<list> {",
  },
  {
    pattern:
      /(?:for|foreach|each) \(?(?<list>\S+) as (?<names>[^\n{)]+?)\)? \{/,
    message: FOR,
    to: ({ list, names }) =>
      loopOver(translate(list, "php").code, names.replaceAll("$", "")),
  },
  {
    pattern:
      /^(?<indent>[ \t]*)(?<head>(?<list>\S+)\.(?:forEach|map)\((?<names>\w+|\([^()]*\)) => \{)\n[^]{0,5000}?\n\k<indent>\}(?<close>\);?)/,
    message: FOR,
    to: ({ list, names }) => ({ head: loopOver(list, names), close: "" }),
  },
  {
    pattern: /(?<=^[ \t]*(?:\} )?)(?<word>[A-Za-z]{2,9})(?=(?: [^\n<{]*)? \{$)/,
    message: "this keyword is misspelt",
    fix: "guess",
    to: ({ word }) =>
      /^el(?:s|se)?if$/.test(word) ? undefined : didYouMean(word, KEYWORDS),
  },
  {
    pattern:
      /(?<=\bfor )\((?<name>\w+), (?<index>i|idx|index)\)(?= in [\w.]+ \{)/,
    message: "a loop's two names take no parentheses",
    to: "$<name>, $<index>",
    fix: "guess",
  },
  {
    pattern: /(?<=\} )else if(?= \{)/,
    message: "`else if` needs a condition",
    to: "else",
    help: "add one, or write `else { … }`",
    fix: "guess",
  },
  {
    pattern: /\btry(?= \{\s)/,
    message: "only a wait can catch an error",
    to: "await _ = null",
    fix: "none",
    showsElsewhere: true,
    help: "write `await value = promise { … } catch error { … }`",
  },
  {
    pattern: /^(?<indent>[ \t]*)switch \{\n[^]{0,5000}?\n\k<indent>\}/,
    message: "a `match` needs a value to test",
    to: "",
    fix: "none",
    help: "write `if test { … } else if other { … }`",
  },
  {
    pattern: /@section (?<name>\w+)(?= \{)/,
    message: "there are no sections",
    to: "if true",
    fix: "none",
    help:
      "wrap the page in `@Layout() { … }`, and pass this part as `slot name { … }`",
  },
  {
    pattern: /\b(?:elif|elsif|elseif)\b/,
    message: "a further branch starts with `else if`",
    to: "else if",
  },
  {
    pattern: /(?<=\}\s*)@(?:else|empty)\b/,
    message: "`@` goes only before a component",
    to: "else",
  },
  {
    pattern: /(?<=\} )else (?=(?!if\b)[\w(!].* \{$)/,
    message: "a branch with a condition starts with `else if`",
    to: "else if ",
  },
  {
    pattern: /\bunless (?<test>.+?) \{/,
    message: "there is no `unless`",
    to: ({ test }) => `if ${not(test)} {`,
  },
  {
    pattern: /\bif (?:let|const) (?<name>\w+) = /,
    message: "`if let` takes a pattern",
    to: "if let Some($<name>) = ",
    fix: "guess",
  },
  {
    pattern: /^(?<indent>[ \t]*)if (?<name>\w+) := (?<value>[^;\n]+); /,
    message: "a condition cannot declare a name",
    to: "$<indent>const $<name> = $<value>;\n$<indent>if ",
    fix: "guess",
  },
  {
    pattern:
      /(?<=\b(?:if|for \S+ in) )(?<code>[^{}\n]+?)(?: then| do|:)?(?= \{)/,
    message: OPERATORS,
    to: ({ code }) =>
      translate(code, /\$\w/.test(code) ? "php" : "python").code,
  },
  {
    pattern:
      /^(?<indent>[ \t]*)@?(?:switch|match) ?(?<subject>[^\n{]+?)\s*\{\n(?<cases>[^]{0,5000}?\n)\k<indent>\}/,
    message: "cases are written as the arms of a `match`",
    to({ indent, subject, cases }) {
      const arms = armsOf(cases, indent);
      return arms &&
        `${indent}match ${
          translate(subject, "javascript").code
        } {\n${arms}${indent}}`;
    },
  },
  {
    pattern: /\b(?:switch|when|case) (?=[^\n{]+\{\n.*=>)/,
    message: "arms belong to a `match`",
    to: "match ",
  },
  {
    pattern: /(?<=^[ \t]*)(?:default|else|otherwise|\*) ?(?:=>|:|->)/,
    message: "the arm for any other value is `_`",
    to: "_ =>",
  },
  {
    pattern:
      /(?<=^[ \t]*)(?:case |when )?(?<patterns>(?:"[^"\n]*"|'[^'\n]*'|[\w.]+)(?:(?:,| \|\|| or) (?:"[^"\n]*"|'[^'\n]*'|[\w.]+))*) ?(?:=>|:|->|= ?>?(?= )|(?=\{))/,
    message: "an arm is `pattern => result`, with `|` between alternatives",
    to: ({ patterns }) =>
      `${splitOutermost(patterns, /,|\|\|| or /g).join(" | ")} =>`,
  },
  {
    pattern: /(?<==> )(?<markup>(?:<[A-Za-z].*>|@[A-Z].*\))),?$/,
    message: "an arm's markup goes in braces",
    to: "{ $<markup> }",
  },
  {
    pattern:
      /\b(?:const (?<a>\w+) = await (?<source>.+?)|await (?<other>.+?) (?:as|then) (?<b>\w+)|await (?:const|let) (?<c>\w+) = (?<third>.+?)) \{$/,
    message: "a wait is written `await value = promise`",
    to: "await $<a>$<b>$<c> = $<source>$<other>$<third> {",
  },
  {
    pattern: /(?<=\} )(?:loading|fallback|placeholder)(?= \{)/,
    message: "a wait's placeholder is called `pending`",
    to: "pending",
  },
  {
    pattern: /(?<=\} catch) ?\((?<name>\w+)\)/,
    message: "the name after `catch` takes no parentheses",
    to: " $<name>",
  },
  {
    pattern:
      /(?<=^[ \t]*)(?<name>[a-z]\w*):?(?= \{\s)(?<=@(?<owner>[A-Z]\w*)\([^@]{0,1000})/,
    message: "markup for a prop goes in a `slot`",
    to: ({ name, owner }, { propsOf }) =>
      propsOf(owner)?.includes(name) ? `slot ${name}` : undefined,
  },
  {
    pattern: /\bfragment (?<name>[\w-]+) \{/,
    message: "a fragment's name goes in quotes",
    to: 'fragment "$<name>" {',
  },
  {
    pattern: /@?\bslot(?: name=|\()["'](?<name>\w+)["']\)? \{/,
    message: "a slot is written `slot name { … }`",
    to: "slot $<name> {",
  },
  {
    pattern: balanced(/\bslot (?<name>\w+)\((?<list>…)\) \{/),
    message: "a slot's parameters get their types from its prop",
    to: ({ name, list }) =>
      `slot ${name}(${
        splitOutermost(list, /,/g).map((one) => splitOutermost(one, /:/g)[0])
          .join(", ")
      }) {`,
  },
  {
    pattern:
      /\bslot (?<name>\w+)(?: ?[:=] ?| )(?:\|(?<list>[^|\n]*)\||\(?(?<other>[\w, ]*?)\)? =>|=> \((?<third>[\w, ]*)\)) \{/,
    message: "a slot's parameters follow its name",
    to: "slot $<name>($<list>$<other>$<third>) {",
  },
];

/** Arguments as `name: value` with commas between, however they were written. */
function namedArguments(
  { name, list }: Groups,
  props: string[],
  byPosition: boolean,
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
    return byPosition && props[i] && `${props[i]}: ${item}`;
  });
  if (!named.every(Boolean)) return;
  const [, lead = "", tail = ""] = /^(\n\s*)[^]*?(\n\s*)$/.exec(inner) ?? [];
  const comma = tail && inner.trimEnd().endsWith(",") ? "," : "";
  return `@${name}(${lead}${named.join(`,${lead || " "}`)}${comma}${tail})`;
}

const CALL_WITH_LIST = balanced(/@(?<name>[A-Z][\w.]*)\((?<list>…)\)/);

const CALLS: Rule[] = [
  {
    pattern: CALL_WITH_LIST,
    message: "props are passed as `name: value`, with commas between them",
    to: (groups, { propsOf }) =>
      namedArguments(groups, propsOf(groups.name) ?? [], false),
  },
  {
    pattern: CALL_WITH_LIST,
    message: "props are passed by name",
    fix: "guess",
    to: (groups, { propsOf }) =>
      namedArguments(groups, propsOf(groups.name) ?? [], true),
  },
  {
    pattern: balanced(/\{ ?@?(?<name>[A-Z][\w.]*)\((?<list>…)\) ?\}/),
    message: CALL,
    to: ({ name, list }, { propsOf }) => propsOf(name) && `@${name}(${list})`,
  },
  {
    pattern: balanced(
      /(?<![\w@.]|ruitl |component )@?(?<name>[A-Za-z]\w*)(?:\((?<list>…)\))?\s*\{(?=\s)/,
    ),
    message: "a call with a body starts with `@Name(…) {`, on one line",
    to: ({ name, list = "" }, { propsOf }) =>
      propsOf(componentName(name)) && `@${componentName(name)}(${list}) {`,
  },
  {
    pattern: /@(?!(?:Html|templ)\.)[a-z]\w*\.(?<name>[A-Z]\w*)\((?=["\d])/,
    message: "a component is called by its name alone",
    fix: "guess",
    to: ({ name }, { propsOf }) =>
      propsOf(name) && `@${name}(${propsOf(name)?.[0]}: `,
  },
  {
    pattern: /(?<=[\s({,])'(?<text>[^'"\n]*\w'\w[^'"\n]*)'/,
    message: "this apostrophe is a quote, and ends the string",
    to: '"$<text>"',
    fix: "guess",
  },
  {
    pattern:
      /(?<=@[A-Z]\w*\((?:.*, )?\w+: )(?<words>[A-Za-z/#][\w/.#-]*(?: [\w.!?]+)*)(?=[,)])/,
    message: "text in an argument goes in quotes",
    to: '"$<words>"',
    fix: "guess",
  },
  {
    pattern:
      /<(?<name>Link|Input|Meta|Area|Source|Col)\b[^<>]*>[^]{0,2000}?<\/\k<name>>/,
    message:
      "this tag is a void element of HTML, and does not call a component",
    to: "",
    fix: "none",
    help: "call a component as `@Name(prop: value) { … }`",
  },
];

/** templ's `if on { class="a" } else { class="b" }` among attributes. */
function conditionalAttribute(
  { test, name, value, other, otherValue }: Groups,
): string | undefined {
  const code = (written: string) => written.replace(/^\{ ?([^]*?) ?\}$/, "$1");
  if (!other) {
    return value
      ? `${name}={${asOperand(test)} ? ${code(value)} : null}`
      : `${name}?={${test}}`;
  }
  if (other !== name || !value || !otherValue) return;
  return `${name}={${test} ? ${code(value)} : ${code(otherValue)}}`;
}

const ELEMENTS: Rule[] = [
  {
    pattern:
      /(?<=<[a-z][^<>]{0,1000}\w=(?:"[^"\n]*"|\{[^{}\n]*\}))(?<next>[^\s/>](?=[^<>\n]*<)|<(?=\/))/,
    message: "this tag is never closed",
    to: ">$<next>",
    help: "end it with `>`",
    fix: "guess",
  },
  {
    pattern: balanced(
      /(?<=\w=)(?<parts>(?:"[^"\n]*"|\{…\})(?:"[^"\n]*"|\{…\}| ?\+ ?(?:"[^"\n]*"|\{…\}|[\w$.]+))+)/,
    ),
    message: ATTRIBUTE,
    to: ({ parts }) => joined(parts),
  },
  {
    pattern:
      /(?=if )(?<=<[a-z][^<>]{0,1000}\s)if (?<test>[^{}\n]+?) \{\s*(?<name>[\w:-]+)(?:=(?<value>"[^"]*"|\{[^{}]*\}))?\s*\}(?: else \{\s*(?<other>[\w:-]+)(?:=(?<otherValue>"[^"]*"|\{[^{}]*\}))?\s*\})?/,
    message: "a tag cannot hold a block",
    to: conditionalAttribute,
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
    fix: "guess",
  },
  {
    pattern:
      /(?=\{ ?\w)(?<=<[a-z][^<>]{0,1000}\s)(?:\{ ?(?<a>[\w.]+)(?:\.\.\.)? ?\})/,
    message: "a spread starts with its dots",
    to: ({ a }) => `{...${a.replace(/\.+$/, "")}}`,
  },
  {
    pattern: balanced(/(?<=\bclass=)\{ ?(?<list>…)\}/),
    message: "several classes go in an array",
    to: ({ list }) =>
      splitOutermost(list, /,/g).length < 2 || /^[^?]*:/.test(outermost(list))
        ? undefined
        : `{[${
          list.trim().replace(/templ\.KV\(("[^"]*"), ([^()]+)\)/g, "{ $1: $2 }")
        }]}`,
  },
  {
    pattern: balanced(/(?<=\b(?:class|style)=)\{(?<fields>…)\}/),
    message:
      "an object goes inside the value's braces, and a key with a hyphen in quotes",
    to({ fields }) {
      const list = splitOutermost(
        fields.trim().replace(/^\{([^]*)\}$/, "$1"),
        /[,;]/g,
      )
        .map((field) =>
          field.replace(/^([\w-]*-[\w-]*):/, '"$1":').replace(
            /: *([\d.]+[a-z%]+|#\w+)$/,
            ': "$1"',
          )
        );
      return `{{ ${list.join(", ")} }}`;
    },
    fix: "guess",
  },
  {
    pattern:
      /<(?<open>(?<prefix>h?)\{(?<code>[^{}\n]+)\})[^]{0,5000}?<\/(?<close>\k<open>)>/,
    message: "a tag's name cannot be a value",
    to: ({ prefix, code }) =>
      prefix
        ? { open: `h2 ruitl:tag={\`h\${${code}}\`}`, close: "h2" }
        : { open: `div ruitl:tag={${code}}`, close: "div" },
    fix: "guess",
  },
  {
    pattern: /(?<open><>)[^]{0,20000}?(?<close><\/>)/,
    message: "markup needs no fragment around it",
    to: () => ({ open: "", close: "" }),
    help: "remove `<>` and `</>`: any number of elements may stand together",
  },
  {
    pattern:
      /(?=-|$)(?<=<!--(?:(?!-->).){0,500}?)(?:(?<!-)->|-- >|--$|(?<!>)$)/,
    message: "this comment is never closed",
    to: "-->",
    help: "end it with `-->`",
    fix: "guess",
    showsElsewhere: true,
  },
  {
    pattern: balanced(/(?<=\w=)"@\((?<code>…)\)"/),
    message: "a value in an attribute goes in braces",
    to: "{$<code>}",
  },
  {
    pattern: /(?<=<[a-z][^<>]{0,1000}\})\}(?=[\s/>])/,
    message: "this `}` closes nothing",
    to: "",
    help: "remove it",
    fix: "guess",
  },
  {
    pattern: /(?<=\?=)(?<test>!?[\w.]+)/,
    message: "`?=` takes a condition in braces",
    to: "{$<test>}",
  },
  {
    pattern:
      /(?<=\w=")(?<before>[^"\n<>=]*)"(?<inner>[^"\n<>=]+)"(?<after>[^"\n<>=]*)(?=")/,
    message: "a quote ends the value that it is in",
    to: "$<before>&quot;$<inner>&quot;$<after>",
    fix: "guess",
  },
  {
    pattern:
      /(?=\s{0,80}<!--)(?<=<[a-z][^<>]{0,1000})\s*<!--(?<text>[^]{0,500}?)-->/,
    message: "an HTML comment cannot stand inside a tag",
    to: " {/*$<text>*/}",
  },
  {
    pattern: /(?<=\?=)"\{?(?<test>[^"{}\n]+)\}?"/,
    message: "`?=` takes a condition in braces",
    to: "{$<test>}",
  },
  {
    pattern:
      /(?=[:= ]{1,4}(?:"|\{[^\n]))(?<=<[a-z][^<>]{0,1000}\s[\w-]+)(?:: ?|==| ?:= ?| )(?=["{])/,
    message: "an attribute's value follows `=`",
    to: "=",
    help: "write `name=value`",
    fix: "guess",
  },
];

const VALUES: Rule[] = [
  {
    pattern: /\{ ?(?:(?<a>\w+)\.\.\.|\.\.\.(?<b>\w+)) ?\}/,
    message: "markup and lists are printed with no dots",
    to: "{$<a>$<b>}",
    fix: "guess",
  },
  {
    pattern: balanced(
      /(?<=^[ \t]*|(?<!=)>)(?<open>\{\s*)(?:if|for|match) [^\n{]+\{…\}(?: else[^\n{]*\{…\})*(?<close>\s*\})/,
    ),
    message: "a block stands in markup with no braces around it",
    to: () => ({ open: "", close: "" }),
    help: "remove the outer braces",
  },
  {
    pattern: balanced(
      /\{ ?(?:const|let|var) (?<declaration>…?)(?<![;\s]);? ?\}/,
    ),
    message: "a `const` stands in markup with no braces around it",
    to: "const $<declaration>;",
  },
  {
    pattern: /\{ ?\/\/ ?(?<text>[^\n{}]*?) ?\}/,
    message: "a `//` comment runs to the end of its line, past the `}`",
    to: "{/* $<text> */}",
    showsElsewhere: true,
  },
  {
    pattern: /\{(?:= ?| ?return )?(?<code>[^{}\n;]+?);? ?\}/,
    message: "braces hold one expression, and nothing else",
    to: "{$<code>}",
  },
  {
    pattern: /\{(?<code>[\w.]+):\.(?<digits>\d)f\}/,
    message: "a value takes no format specifier",
    to: "{$<code>.toFixed($<digits>)}",
  },
  {
    pattern: /\{(?<test>[^{}\n?:]+) \? (?<value>"[^"\n]*"|[^{}\n?:]+)\}/,
    message: "`?` needs a `:` after it",
    to: ({ test, value }) => `{${asOperand(test)} && ${value}}`,
  },
  {
    pattern: /(?<!\{)\{(?<code>[^{}\n]+)\}/,
    message: OPERATORS,
    to({ code }) {
      const fixed = translate(code, /\$\w+->/.test(code) ? "php" : "python");
      if (!fixed.exact || fixed.code === code.trim()) return;
      return `{${fixed.code.replace(/^!.*/, "($&)")}}`;
    },
  },
  {
    pattern: /\{(?<code>[f$]"[^"\n]*")\}/,
    message: "a string with values in it is a template literal",
    to: ({ code }) => `{${translate(code, "python").code}}`,
  },
  {
    pattern: /\{(?<code>[\w.]+ ?\|[^|{}\n]+)\}/,
    message: "there are no filters",
    fix: "guess",
    to: ({ code }) => `{${translate(code, "python").code}}`,
  },
  {
    pattern: balanced(/\bruitl ?\((?<markup>…)\)/),
    message: MARKUP_VALUE,
    to: "ruitl { $<markup> }",
  },
  {
    pattern: /\bruitl ?(?<markup><.*>)/,
    message: MARKUP_VALUE,
    to: "ruitl { $<markup> }",
  },
  {
    pattern: /(?<=[:(,=] ?|=> )\{(?=\s+(?:<[a-z]|@[A-Z]))/,
    message: MARKUP_VALUE,
    to: "ruitl {",
  },
  {
    pattern: balanced(/(?<=^[ \t]*|>)(?<open>ruitl \{\s*)…?(?<close>\s*\})/),
    message: "`ruitl { … }` is for markup inside an expression",
    to: () => ({ open: "", close: "" }),
    help: "remove `ruitl {` and its `}`",
  },
];

/** The first rule that removes the most errors is used. */
export const BODY_RULES: readonly Rule[] = [
  ...BLOCKS,
  ...CALLS,
  ...ELEMENTS,
  ...VALUES,
];
