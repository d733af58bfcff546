/** Other languages' code that is valid here as text, and so ends up on the page. @module */
import { translate } from "./expression.ts";

type Groups = Record<string, string>;

/** One kind of printed code. */
export interface TextRule {
  /**
   * Tried in text. So that prose is left alone, its group `code` has to read
   * variables in scope, and its group `component` has to name a component.
   */
  pattern: RegExp;
  /** What the message calls it. */
  what: string;
  /** The replacement, if there is a mechanical one. */
  to?: (groups: Groups) => string;
  /** How to put it right, if quoting the replacement does not say so. */
  help?: string;
}

const BLOCK =
  "a block needs braces: `if test { … }`, `for item in items { … }`";

/** At one place, only the first row that fits is reported. */
export const TEXT_RULES: readonly TextRule[] = [
  {
    pattern: /(?<![\w@])@(?<razor>(?:Model|ViewBag)(?:\.\w+)+)/,
    what: "this Razor expression",
    to: ({ razor }) => `{${translate(razor, "razor").code}}`,
  },
  {
    pattern:
      /(?<![\w@])@(?!(?:if|for|match|await|slot|fragment)\b)(?<code>[a-z_]\w*(?:\.[A-Za-z_]\w*(?:\([^()\n]*\))?|\[\w+\])*)(?![\w/(@-])(?<!\.(?:com|org|net|io|dev|social))/,
    what: "this Razor expression",
    to: ({ code }) => `{${translate(code, "razor").code}}`,
  },
  {
    pattern: /(?<![\w@])@\((?<code>(?:[^()\n]|\([^()\n]*\))+)\)/,
    what: "this Razor expression",
    to: ({ code }) => `{${translate(code, "razor").code}}`,
  },
  {
    pattern:
      /(?<=^[ \t]*|[>{] ?)(?<component>[A-Z]\w*)\((?<list>(?:\s*[\w-]+ ?[:=](?:[^()]|\([^()]*\))*)?)\);?(?=[ \t]*(?:$|<|\}))/,
    what: "this call, which has no `@`,",
    to: ({ component, list }) => `@${component}(${list})`,
  },
  {
    pattern: /(?<=^[ \t]*)if ?\((?<code>.+)\) return(?: null| undefined)?;?$/,
    what: "this `return`",
    help:
      "a component cannot return early: put the rest of it in `if test { … }`",
  },
  {
    pattern: /(?<=^[ \t]*)if ?\((?<code>.+?)\) (?:return|continue|break)\b/,
    what: "this `if`",
    help: "markup cannot jump: write `if test { … } else { … }`",
  },
  {
    pattern:
      /(?<=^[ \t]*)if ?\((?<code>.+?)\) (?<markup><(?<tag>\w+).*<\/\k<tag>>|@[A-Z].*\));?$/,
    what: "this `if`",
    to: ({ code, markup }) => `if ${code} { ${markup} }`,
  },
  {
    pattern:
      /(?<=^[ \t]*)for (?<name>\w+) in (?<code>\S+) (?:if|where) (?<test>[^{\n]+?) \{/,
    what: "this loop",
    to: ({ name, code, test }) =>
      `for ${name} in ${code}.filter((${name}) => ${test}) {`,
  },
  {
    pattern:
      /(?<=^[ \t]*)(?:- )?(?:if|unless|for \w+(?:, \w+)? in|each \w+ in) (?:not )?(?<code>[^\n<{]+?)(?::| then| do)?$(?=\n[ \t]*[<@{])/,
    what: "this head of a block",
    help: BLOCK,
  },
  {
    pattern:
      /(?<=^[ \t]*)(?<code>[!\w.]+(?: [=!<>]=* [\w."]+)?) && (?<markup><(?<tag>\w+).*<\/\k<tag>>)$/,
    what: "this condition",
    to: ({ code, markup }) => `if ${code} { ${markup} }`,
  },
  {
    pattern:
      /(?<=^[ \t]*|>)(?<code>[\w.]+)\.(?:map|forEach)\(\(?\w+(?:, \w+)?\)? =>/,
    what: "this loop",
    help: "write `for item in items { … }`",
  },
  {
    pattern: /(?<=^[ \t]*)\$: (?<name>\w+) = (?<code>[^\n<;]+);?$/,
    what: "this reactive statement",
    to: ({ name, code }) => `const ${name} = ${code};`,
  },
  {
    pattern: /(?<=^[ \t]*)(?<name>[a-z]\w*) :?= (?<code>[^\n<;]+)$/,
    what: "this assignment",
    to: ({ name, code }) => `const ${name} = ${code};`,
  },
  {
    pattern:
      /(?<=^[ \t]*)(?=(?:\+\+)?(?<code>[a-z][\w.]*))(?:\+\+[\w.]+|[\w.]+(?:\+\+|--| [-+*]= [\w.]+));?$/,
    what: "this statement",
    help: "a template changes nothing: name the new value with `const`, " +
      "or count with `for item, i in items`",
  },
  {
    pattern:
      /(?<!<)\/(?<name>p|li|td|th|dt|dd|option)>(?<=<\k<name>[ >].{0,300})/,
    what: "this end tag, which has no `<`,",
    to: ({ name }) => `</${name}>`,
  },
  {
    pattern: /<\\(?<name>[a-z][a-z\d]*)>(?<=<\k<name>[ >].{0,300})/,
    what: "this end tag, which has a backslash,",
    to: ({ name }) => `</${name}>`,
  },
  {
    pattern: /(?<=^[ \t]*)@(?:csrf|method\(["']\w+["']\))$/,
    what: "this directive of Blade",
    help:
      'write the field yourself: `<input type="hidden" name="…" value={…}>`',
  },
  {
    pattern:
      /(?<![\w@])@(?:DateTime|Url|Html|User|TempData|ViewData)[.[]["A-Z][\w."\]]*/,
    what: "this Razor expression",
    help: "write a TypeScript expression in braces: `{value}`",
  },
  {
    pattern: /(?<=\} )else(?: if ?\(.+?\))? (?=<[a-z]|@[A-Z])/,
    what: "this `else`",
    help: BLOCK,
  },
  {
    pattern: /(?<![\w$])\$(?<code>[a-z]\w*(?:(?:->|\.)[a-z]\w*)+)/,
    what: "this variable",
    to: ({ code }) => `{${translate(code, "php").code}}`,
  },
  {
    pattern: /\[\[ ?(?<code>[\w.]+) ?\]\]/,
    what: "this placeholder",
    to: ({ code }) => `{${code}}`,
  },
];
