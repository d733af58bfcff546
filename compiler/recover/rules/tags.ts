/**
 * The tags of other template languages, such as `{% if a %}`, and how RUITL
 * says each. To teach the compiler another tag, add a row.
 *
 * @module
 */
import type { Dialect } from "../../lint/foreign/mod.ts";
import { callOf, loopOver, not, raw } from "../../diagnostics/mod.ts";

/** What a row may ask for while it rewrites a tag. */
export interface TagContext {
  /** An expression in TypeScript. */
  code(source: string, dialect?: Dialect): string;
  /** The same for a condition, in a language where an empty list is false. */
  test(source: string, dialect?: Dialect): string;
  /** The head of a loop. The index `i` is added if the body uses an implicit one. */
  loop(iterable: string, names: string): string;
  /** Makes `name` the item that `this`, `.` and bare fields mean in the body. */
  implicit(name: string): string;
  /** Whether the file shows that an expression is an object, and no list. */
  isRecord(code: string): boolean;
  /** Marks a rewrite as a likely guess. */
  guess(text: string): string;
}

/**
 * A pattern for all that is between a tag's delimiters, and the tag's
 * replacement. One that ends in `{` opens a block, and one that starts with `}`
 * closes it. A tag with no mechanical replacement has advice instead.
 */
export type TagRow = [
  pattern: RegExp,
  rewrite:
    | string
    | { advice: string }
    | ((context: TagContext, ...groups: string[]) => string),
];

/** Tags that share their delimiters. */
export interface TagFamily {
  /** Finds a tag, and captures what is between its delimiters. */
  pattern: RegExp;
  /** The languages that have such tags, as a message names them. */
  from: string;
  dialect: Dialect;
  /** The first row that fits is used. */
  rows: TagRow[];
}

const LAYOUT = {
  advice: "a layout is a component: wrap the page in `@Layout() { … }`, " +
    "print `{children}` there, and pass other parts as `slot name { … }`",
};
const MACRO = {
  advice: "declare a component with `ruitl Name(…) { … }`, and call it with " +
    "`@Name(…)`",
};
const WITH = { advice: "name the value with `const name = value;`" };
const VERBATIM = { advice: "put `ruitl:verbatim` on the element around it" };
const MATCH = { advice: 'write `match value { "a" => { … } _ => { … } }`' };
/** For a tag that no row fits. */
export const ANY_TAG = {
  advice: "write `if test { … }`, `for item in items { … }`, " +
    "`const name = value;`, `{value}` or `@Component()`",
};

type Rewrite = (context: TagContext, ...groups: string[]) => string;

const comment: Rewrite = (_, text) =>
  `{/* ${text.trim().replaceAll("*/", "* /")} */}`;
const print: Rewrite = (c, value) =>
  `{${c.code(value).replace(/^!.*/, "($&)")}}`;
const printRaw: Rewrite = (c, value) => raw(c.code(value));
const constant: Rewrite = (c, name, value) =>
  `const ${name} = ${c.code(value)};`;
const include: Rewrite = (c, path, list) => c.guess(callOf(path, list, c.code));
const plainIf: Rewrite = (c, test) => `if ${c.code(test)} {`;
const plainElseIf: Rewrite = (c, test) => `} else if ${c.code(test)} {`;
const unless: Rewrite = (c, test) => `if ${not(c.test(test))} {`;
const ruby =
  (rewrite: (code: string, name: string) => string): Rewrite =>
  (c, source, name) => rewrite(c.code(source, "python"), name);

const JINJA: TagRow[] = [
  [/if (.+)/, (c, test) => `if ${c.test(test)} {`],
  [/(?:elif|elsif|else ?if) (.+)/, (c, test) => `} else if ${c.test(test)} {`],
  [/unless (.+)/, unless],
  [/else|empty/, "} else {"],
  [/end(?:if|for|unless|with)/, "}"],
  [
    /for (\w+) in \(?(\w+)\.\.(\w+)\)?/,
    (c, name, from, to) => c.loop(`range(${from}, ${to} + 1)`, name),
  ],
  [
    /for (\w+) in range\(([^,]+)\)/,
    (c, name, end) => c.loop(`range(0, ${c.code(end)})`, name),
  ],
  [
    /for (\w+) in (.+) if (.+)/,
    (c, name, list, test) =>
      c.loop(`${c.code(list)}.filter((${name}) => ${c.code(test)})`, name),
  ],
  [
    /for (\w+) in (\S+) limit: ?(\w+)/,
    (c, name, list, limit) =>
      c.loop(`${c.code(list)}.slice(0, ${limit})`, name),
  ],
  [/for (\w+) in (.+)/, (c, name, list) => c.loop(c.code(list), name)],
  [
    /for (\w+), ?(\w+) in (.+?)\.items(?:\(\))?/,
    (c, key, value, object) =>
      c.loop(`Object.entries(${c.code(object)})`, `[${key}, ${value}]`),
  ],
  [
    /for (\w+(?:, ?\w+)+) in (.+)/,
    (c, names, list) => c.guess(c.loop(c.code(list), `[${names}]`)),
  ],
  [/(?:set|assign) (\w+) ?= ?(.+)/, constant],
  [/(?:include|render) (["'][^"']+["'])(?:,| with)?(.*)/, include],
  [/(?:extends|layout|block|section)\b.*/, LAYOUT],
  [/(?:macro|call|import|from|capture)\b.*/, MACRO],
  [
    /with (\w+) ?= ?([^=]+)/,
    (c, name, value) => c.guess(`if let Some(${name}) = ${c.code(value)} {`),
  ],
  [/with\b.*/, WITH],
  [/raw|verbatim/, VERBATIM],
  [/(?:case|when|switch)\b.*/, MATCH],
  [/url\b.*|static\b.*/, {
    advice: "write the path, or call a function of yours: `href={url(…)}`",
  }],
];

const MUSTACHE: TagRow[] = [
  [/!(?:--)?([^]*?)(?:--)?/, comment],
  [/--([^]*)--/, comment],
  [/\/\*([^]*)\*\//, comment],
  [/#if (.+)/, (c, test) => `if ${c.test(test, "prefix")} {`],
  [/#unless (.+)|\^(.+)/, (c, a, b) => `if ${not(c.test(a ?? b, "prefix"))} {`],
  [/else if (.+)/, (c, test) => `} else if ${c.test(test, "prefix")} {`],
  [/else|\^/, "} else {"],
  [
    /#each (.+) as \|(\w+)(?: (\w+))?\|/,
    (c, list, name, index) =>
      c.loop(c.code(list, "prefix"), index ? `${name}, ${index}` : name),
  ],
  [
    /range \$(\w+), ?\$(\w+) := (.+)/,
    (c, index, name, list) =>
      c.loop(c.code(list, "prefix"), `${name}, ${index}`),
  ],
  [
    /range \$(\w+) := (.+)/,
    (c, name, list) => c.loop(c.code(list, "prefix"), name),
  ],
  [/#each (\S+)/, (c, source) => {
    const code = c.code(source, "prefix");
    const item = c.implicit("item");
    return c.isRecord(code)
      ? c.loop(`Object.entries(${code})`, `[key, ${item}]`)
      : c.loop(code, item);
  }],
  [
    /(?:#each|range) (.+)/,
    (c, list) => c.loop(c.code(list, "prefix"), c.implicit("item")),
  ],
  [
    /#?with (.+)/,
    (c, value) =>
      c.guess(
        `if let Some(${c.implicit("it")}) = ${c.code(value, "prefix")} {`,
      ),
  ],
  [/#([\w.]+)/, (c, list) => {
    const test = c.test(list, "prefix");
    return c.guess(
      test.endsWith(".length > 0")
        ? c.loop(c.code(list, "prefix"), c.implicit("item"))
        : `if ${test} {`,
    );
  }],
  [
    /if (?!(?:eq|ne|[gl][te]|and|or) )([\w.]+) ("[^"]*"|[\w.]+) ("[^"]*"|[\w.]+)/,
    (c, test, yes, no) =>
      `{${c.test(test, "prefix")} ? ${c.code(yes, "prefix")} : ${
        c.code(no, "prefix")
      }}`,
  ],
  [
    /printf ("[^"]*") (.+)/,
    (c, format, list) =>
      `{${
        c.code(`fmt.Sprintf(${format}, ${
          list.split(" ").map((one) => c.code(one, "prefix")).join(", ")
        })`)
      }}`,
  ],
  [/if (.+)/, (c, test) => `if ${c.test(test, "prefix")} {`],
  [/\/[\w.-]+|end/, "}"],
  [/> ?@partial-block|yield|\$slot/, "{children}"],
  [/> ?([\w/.-]+)(.*)/, include],
  [/template ("[^"]+").*/, (c, name) => c.guess(callOf(name))],
  [/#>.*|block .*/, LAYOUT],
  [/#\*.*|define .*/, MACRO],
  [/#.*/, ANY_TAG],
  [
    /\$?(\w+) := (.+)/,
    (c, name, value) =>
      `const ${name} = ${
        c.code(value, /(?:^| )\./.test(value) ? "prefix" : "javascript")
      };`,
  ],
  [/&(.+)/, printRaw],
  [/(.+?) *\| *(?:safe|raw|safeHTML)/, printRaw],
  [/(\$[a-z].*)/, (c, value) => `{${c.code(value, "php")}}`],
  // A lone path, or `helper a b`. Python's keywords are not helpers' arguments.
  [
    /((?!not |.* (?:if|and|or|in|is) )[\w$.@/]+(?: +(?:[\w$.@/]+|"[^"]*"|\([^()]*\)))*|\..*)/,
    (c, value) =>
      `{${
        c.code(value, /loop\.|\.(?:\d|size$)/.test(value) ? "python" : "prefix")
      }}`,
  ],
  [/([^]+)/, print],
];

const SVELTE: TagRow[] = [
  [/#?if (.+)/, plainIf],
  [/:?else ?if (.+)/, plainElseIf],
  [/:?else/, "} else {"],
  [
    /#each (?:\{ ?length: (.+?) ?\}|Array\((.+)\))(?: as \w+)?, (\w+)/,
    (c, a, b, index) => c.loop(`range(0, ${a ?? b})`, index),
  ],
  [/#each (.+?) as (.+?)(?: \(.*\))?/, (c, list, names) => c.loop(list, names)],
  [/#await (.+) then (.+)/, (_, source, name) => `await ${name} = ${source} {`],
  [/:catch(.*)/, (_, name) => `} catch${name} {`],
  [/\/(?:if|each|await|snippet)/, "}"],
  [/@html (.+)/, printRaw],
  [/@const (.+?) = (.+)/, constant],
  [/@render children(?:\?\.)?\(\)/, "{children}"],
  [/@render (\w+)(?:\?\.)?\(\)/, (c, name) => c.guess(`{${name}}`)],
  [/@render (.+)/, (c, call) => c.guess(`{${call}}`)],
  [/#await .*/, {
    advice:
      "write `await value = promise { … } pending { … } catch error { … }`",
  }],
  [/#snippet (.+)/, (c, head) => c.guess(`slot ${head.replace("()", "")} {`)],
  [/#key .*|@debug.*/, {
    advice: "remove it: a page is rendered once, on the server",
  }],
];

const EMBEDDED: TagRow[] = [
  [/(?:#|\/\/)([^]*)/, comment],
  [/\/\*([^]*)\*\//, comment],
  [/--([^]*)--/, comment],
  [/[-=] *(?:await )?include\((["'][^"']+["']),?(.*)\);?/, include],
  [/= *render (?:partial: )?(["'][^"']+["']),?(?: locals:)?(.*)/, include],
  [/= *yield|[-~] *(?:it\.)?body/, "{children}"],
  [/(?:- (?!if|end|else|\})|~|==|= *raw )(.+?);?/, printRaw],
  [
    /= *("[^"]*"|'[^']*') if (.+)/,
    (c, text, test) => `{${c.test(test, "python")} ? ${text} : ""}`,
  ],
  [/= *(.*@\w.*)/, ruby((value) => `{${value}}`)],
  [/=([^]+?);?/, print],
  [/if ?\((.+)\) ?\{/, plainIf],
  [/\} ?else if ?\((.+)\) ?\{/, plainElseIf],
  [/(?:\} ?)?else(?: ?\{)?/, "} else {"],
  [
    /(.+)\.forEach\((?:function ?\((.*)\)|(.+?) ?=>) ?\{/,
    (c, list, a, b) => c.loop(list, a ?? b),
  ],
  [
    /for ?\((?:const|let|var) (.+) of (.+)\) ?\{/,
    (c, name, list) => c.loop(list, name),
  ],
  [
    /for ?\((?:let|var) (\w+) ?= ?(\w+); ?\1 ?< ?(.+); ?\1\+\+\) ?\{/,
    (c, name, from, to) => c.loop(`range(${from}, ${to})`, name),
  ],
  [
    /for ?\((?:const|let|var) (\w+) in (.+)\) ?\{/,
    (c, name, object) => c.loop(`Object.keys(${object})`, name),
  ],
  [/\}\)?;?|end/, "}"],
  [/(?:const |let |var )(.+?) = (.+?);?/, constant],
  [/if (\S+)\.present\?/, (c, value) => `if ${c.test(value, "python")} {`],
  [/if (\S+)\.blank\?/, (c, value) => `if ${not(c.test(value, "python"))} {`],
  [/if (.+)/, ruby((test) => `if ${test} {`)],
  [/elsif (.+)/, ruby((test) => `} else if ${test} {`)],
  [/unless (.+)/, ruby((test) => `if ${not(test)} {`)],
  [
    /(.+)\.times do(?: \|(\w+)\|)?/,
    ruby((count, name = "_") => loopOver(`range(0, ${count})`, name)),
  ],
  [/(.+)\.each(?:_with_index)? do \|(.+)\|/, ruby(loopOver)],
];

/** Blade's directives and PHP's alternative syntax differ only in their delimiters. */
const PHP: TagRow[] = [
  [/(?:=|echo )(.+?);?/, print],
  [/if ?\((.+)\):?/, (c, test) => `if ${c.test(test)} {`],
  [/else ?if ?\((.+)\):?/, (c, test) => `} else if ${c.test(test)} {`],
  [/unless ?\((.+)\)/, unless],
  [/else:?|empty/, "} else {"],
  [
    /for(?:each|else) ?\((.+) as \$(\w+) => \$(\w+)\):?/,
    (c, object, key, value) =>
      c.guess(
        c.loop(`Object.entries(${c.code(object)})`, `[${key}, ${value}]`),
      ),
  ],
  [
    /for(?:each|else) ?\((.+) as \$(\w+)\):?/,
    (c, list, name) => c.loop(c.code(list), name),
  ],
  [/isset ?\((.+)\)/, (c, value) => `if ${c.code(value)} != null {`],
  [/empty ?\((.+)\)/, unless],
  [
    /for ?\(\$(\w+) ?= ?(\w+); ?\$\1 ?< ?([^=].*); ?\$\1\+\+\):?/,
    (c, name, from, to) => c.loop(`range(${from}, ${c.code(to)})`, name),
  ],
  [/(?:php )?\$(\w+) = ([^;]+);(?: @endphp)?/, constant],
  [
    /(checked|selected|disabled|readonly|required)\((.+)\)/,
    (c, name, test) => `${name}?={${c.test(test)}}`,
  ],
  [/end(?:if|unless|isset|empty|for|foreach|forelse);?/, "}"],
  [/include\((["'][^"']+["'])\)/, include],
  [
    /include\((["'][^"']+["']), ?\[(.*)\]\)/,
    (c, path, list) => include(c, path, list.replace(/(?<=["']) ?=>/g, ":")),
  ],
  [/(?:extends|section|yield)\b.*/, LAYOUT],
];

const ARGUMENTS = String.raw`\((?:[^()\n]|\((?:[^()\n]|\([^()\n]*\))*\))*\)`;

/** Where two families fit at one place, the earlier is used. */
export const TAG_FAMILIES: readonly TagFamily[] = [
  {
    from: "Liquid or Django",
    dialect: "python",
    rows: [[/([^]*)/, comment]],
    pattern: /\{%-? ?comment ?-?%\}([^]{0,2000}?)\{%-? ?endcomment ?-?%\}/g,
  },
  {
    from: "Jinja or Liquid",
    dialect: "python",
    rows: JINJA,
    pattern: /\{%[-+]?((?:[^%]|%(?!\})){0,500}?)[-+]?%\}/g,
  },
  {
    from: "Jinja",
    dialect: "python",
    rows: [[/([^]*)/, comment]],
    pattern: /\{#([^{}]{0,2000}?)#\}/g,
  },
  {
    from: "Handlebars",
    dialect: "prefix",
    rows: [[/body|content/, (c) => c.guess("{children}")], [
      /([^]+)/,
      printRaw,
    ]],
    pattern: /\{\{\{~?([^{}\n]{1,200}?)~?\}\}\}/g,
  },
  {
    from: "Blade",
    dialect: "php",
    rows: [[/([^]+)/, printRaw]],
    pattern: /\{!!([^{}\n]{1,200})!!\}/g,
  },
  {
    from: "Handlebars, Jinja, Vue or Go",
    dialect: "python",
    rows: MUSTACHE,
    pattern: /\{\{(?:~|- )?((?:[^{}]|\{[^{}]*\}){1,500}?)(?:~| -)?\}\}/g,
  },
  {
    from: "Svelte",
    dialect: "javascript",
    rows: SVELTE,
    pattern:
      /\{((?:[#:/][a-z]+\b|else\b|if (?=[^{}\n]+\}[^]{0,2000}?\{\/if\})|@(?:html|const|render|debug)\b)(?:[^{}\n]|\{[^{}\n]*\}){0,300})\}/g,
  },
  {
    from: "EJS or ERB",
    dialect: "javascript",
    rows: EMBEDDED,
    pattern: /<%_?((?:[^%]|%(?!>)){1,500}?)(?: [-_])?%>/g,
  },
  {
    from: "PHP",
    dialect: "php",
    rows: PHP,
    pattern: /<\?(?:php\b|(?==))([^]{1,500}?)\?>/g,
  },
  {
    from: "Blade",
    dialect: "php",
    rows: PHP,
    pattern: new RegExp(
      String
        .raw`(?<!\w)@((?:if|elseif|unless|isset|empty|for|foreach|forelse|checked|selected|disabled|readonly|required) ?(?=[^\n]{0,200}\$)${ARGUMENTS}(?!\s*\{\s)|php\s[^@]{1,500}@endphp|(?:include|extends|section|yield)${ARGUMENTS}|(?:else|empty)(?=[^]{0,5000}@end(?:if|unless|isset|empty|forelse))|end(?:if|unless|isset|empty|for|foreach|forelse|section)\b)`,
      "g",
    ),
  },
  {
    from: "Razor or templ",
    dialect: "javascript",
    rows: [[/(.+)/, printRaw]],
    pattern: new RegExp(String.raw`@(?:Html|templ)\.Raw(${ARGUMENTS})`, "g"),
  },
  {
    from: "Razor",
    dialect: "javascript",
    rows: [
      [/\*([^]*)\*/, comment],
      [
        /\{\s*(var [^]+;)\s*\}/,
        (c, list) =>
          list.replace(
            /var (\w+) = ([^;]+); ?/g,
            (_, name, value) =>
              `const ${name} = ${c.code(value, "razor")};\n  `,
          ).trimEnd(),
      ],
      [/.*Partial(?:Async)?\(("[^"]+").*/, (c, name) => c.guess(callOf(name))],
      [/Render.*/, "{children}"],
    ],
    pattern:
      /(?<!\w)@(\*[^]{0,2000}?\*(?=@)|\{(?:\s*var \w+ = [^;{}]+;){1,20}\s*\}|(?:await )?Html\.Partial(?:Async)?\([^()]*\)|RenderBody\(\))(?:(?<=\*)@)?/g,
  },
];

/** A tag that only continues or ends one that got advice, and so needs none itself. */
export const CONTINUATION = /^(?:end|[/:]|when\b|else\b|\})/;
