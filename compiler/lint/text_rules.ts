/** Other languages' code that is valid here as text, and so ends up on the page. @module */
import type { Rule } from "../diagnostics/mod.ts";

const BLOCK =
  "a block needs braces: `if test { … }`, `for item in items { … }`";

/**
 * A pattern is tried in text, and its message names what it found. So that
 * prose is left alone, the group `code` has to read variables in scope, the
 * group `component` has to name a component, and the group `first` has to start
 * the text. At one place, only the first rule that fits is reported.
 */
export const TEXT_RULES: readonly (Rule & { message: string })[] = [
  {
    // With markup after it on its line, `//` is more likely to be a separator.
    pattern:
      /(?<first>)(?:\/\/(?<a> +[A-Za-z][^\n<{]*)|\/\*(?<b>[^\n<{]*?) ?\*\/ *)$/,
    message: "this comment",
    to: "{/*$<a>$<b> */}",
    help: "a comment must start its line; within one, write `{/* … */}`",
  },
  {
    pattern:
      /(?<![\w@])@(?:Model|ViewBag|DateTime|Url|Html|User|TempData|ViewData)[.[]["\w][\w."\]]*/,
    message: "this Razor expression",
    help: "write a TypeScript expression in braces: `{value}`",
  },
  {
    pattern:
      /(?<![\w@])@(?!(?:if|for|match|await|slot|fragment)\b)(?<code>[a-z_]\w*(?:\.[A-Za-z_]\w*(?:\([^()\n]*\))?|\[\w+\])*|\((?:[^()\n]|\([^()\n]*\))+\))(?![\w/(@-])(?<!\.(?:com|org|net|io|dev|social))/,
    message: "this Razor expression",
    to: "{$<code>}",
  },
  {
    pattern:
      /(?<=^[ \t]*|[>{] ?)(?<component>[A-Z]\w*)\((?<list>(?:\s*[\w-]+ ?[:=](?:[^()]|\([^()]*\))*)?)\);?(?=[ \t]*(?:$|<|\}))/,
    message: "this call, which has no `@`,",
    to: "@$<component>($<list>)",
  },
  {
    pattern: /(?<=^[ \t]*)if ?\((?<code>.+?)\) (?:return|continue|break)\b/,
    message: "this `if`",
    help: "markup cannot jump, and a component cannot return early: write " +
      "`if test { … } else { … }`",
  },
  {
    pattern:
      /(?<=^[ \t]*)(?:if ?(?=\())?(?<code>\(.+?\)(?<=if ?\(.*)|[!\w.]+(?= &&))(?: &&)? (?<markup><(?<tag>\w+).*<\/\k<tag>>|@[A-Z].*\));?$/,
    message: "this condition",
    to: "if $<code> { $<markup> }",
  },
  {
    pattern:
      /(?<=^[ \t]*)for (?<name>\w+) in (?<code>\S+) (?:if|where) (?<test>[^{\n]+?) \{/,
    message: "this loop",
    to: "for $<name> in $<code>.filter(($<name>) => $<test>) {",
  },
  {
    pattern:
      /(?<=^[ \t]*)(?:- )?(?:if ?(?=\()|(?:if|unless|for \w+(?:, \w+)? in|each \w+ in) (?:not )?)(?<code>[^\n<{]+?)(?::| then| do)?$(?=\n[ \t]*[<@{])/,
    message: "this head of a block",
    help: BLOCK,
  },
  {
    pattern: /(?<first>)if ?(?<code>\([^\n<{]*\))(?= *(?:$|[<@{]))/,
    message: "this `if`",
    help: BLOCK,
  },
  {
    pattern: /(?<=\} )else(?: if ?\(.+?\))? (?=<[a-z]|@[A-Z])/,
    message: "this `else`",
    help: BLOCK,
  },
  {
    pattern:
      /(?<=^[ \t]*|>)(?<code>[\w.]+)\.(?:map|forEach)\(\(?\w+(?:, \w+)?\)? =>/,
    message: "this loop",
    help: "write `for item in items { … }`",
  },
  {
    pattern: /(?<=^[ \t]*)(?:\$: )?(?<name>[a-z]\w*) :?= (?<code>[^\n<;]+);?$/,
    message: "this assignment",
    to: "const $<name> = $<code>;",
  },
  {
    pattern:
      /(?<=^[ \t]*)(?=(?:\+\+)?(?<code>[a-z][\w.]*))(?:\+\+[\w.]+|[\w.]+(?:\+\+|--| [-+*]= [\w.]+));?$/,
    message: "this statement",
    help: "a template changes nothing: name the new value with `const`, " +
      "or count with `for item, i in items`",
  },
  {
    pattern:
      /(?<=^[ \t]*)(?<first>)[a-z][\w.]*(?:\([^\n<]*\)|\+\+|--| [-+]?= [^\n<]+);(?= *$)/,
    message: "this statement",
    help: "markup has no statement but `const`; move it to a function",
  },
  {
    pattern:
      /(?:(?<!<)\/(?=(?:p|li|t[dh]|d[td]|option)>)|<\\)(?<name>[a-z][a-z\d]*)>(?<=<\k<name>[ >].{0,300})/,
    message: "this end tag, which does not start with `</`,",
    to: "</$<name>>",
  },
  {
    pattern: /(?<=^[ \t]*)@(?:csrf|method\(["']\w+["']\))$/,
    message: "this directive of Blade",
    help:
      'write the field yourself: `<input type="hidden" name="…" value={…}>`',
  },
];
