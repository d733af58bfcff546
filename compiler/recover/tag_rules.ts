/**
 * The tags of other template languages, such as `{% if a %}`, and how RUITL
 * says each.
 *
 * A pattern is tried on all that is between a tag's delimiters. A replacement
 * that ends in `{` opens a block, and one that starts with `}` closes it. The
 * groups `code` and `value` hold an expression, which is copied and never
 * translated. A `value` may be in any language, so its fix is certain only if
 * it is a name or a chain of fields.
 *
 * @module
 */
import { not, raw, type Rule } from "../diagnostics/mod.ts";

/** Tags that share their delimiters. */
interface TagFamily {
  /** Finds a tag, and captures what is between its delimiters. */
  pattern: RegExp;
  /** The languages that have such tags, as a message names them. */
  from: string;
  /** These are tried before the rules that all families share. */
  rules: Rule[];
}

const certain = true;
const LOOP = "for $<names> in $<code> {";

const comment = (pattern: RegExp): Rule => ({
  pattern,
  to: ({ text }) => `{/* ${text.trim().replaceAll("*/", "* /")} */}`,
  certain,
});
const value = (pattern: RegExp): Rule => ({
  pattern,
  to: ({ value }) => value.startsWith("!") ? `{(${value})}` : `{${value}}`,
  certain,
});
const ALL_COMMENT = [comment(/(?<text>.*)/)];

/** Languages differ on what is true and on what a loop goes through, so no head is certain. */
const SHARED: Rule[] = [
  { pattern: /#?if\b ?(?<code>.+?):?/, to: "if $<code> {" },
  {
    pattern: /(?:elif|elsif|else ?if)\b ?(?<code>.+?):?/,
    to: "} else if $<code> {",
  },
  {
    pattern: /(?:#?unless\b|\^) ?(?<code>.+)/,
    to: ({ code }) => `if ${not(code)} {`,
  },
  { pattern: /(?:\} ?|:)?(?:else|empty)(?: ?\{|:)?/, to: "} else {", certain },
  { pattern: /end\w*;?|\/[\w.-]+|\}\)?;?/, to: "}", certain },
  { pattern: /for (?<names>\w+) in (?<code>.+)/, to: LOOP },
  { pattern: /#each (?<code>.+) as \|(?<names>\w+)\|/, to: LOOP },
  {
    pattern: /(?<code>.+)\.each(?:_with_index)? do \|(?<names>.+)\|/,
    to: LOOP,
  },
  {
    pattern: /(?:#each|range|for(?:each|else)?)\b.*|.* do(?: \|.*\|)?/,
    help:
      "write `for item in items { … }`, or to count, `for item, i in items`",
    standIn: "for {",
  },
  {
    pattern: /(?:set|assign|@?const|let|var) (?<name>.+?) ?= ?(?<code>.+?);?/,
    to: "const $<name> = $<code>;",
  },
  { pattern: /\$?(?<name>\w+) := (?<code>.+)/, to: "const $<name> = $<code>;" },
  { pattern: /=? ?yield|[-~] ?(?:it\.)?body|\$slot/, to: "{children}" },
  {
    pattern: /[-=]? ?(?:(?:await )?include\b|render ["']|template ")\S*.*|>.*/,
    help: "call a component: `@Name(prop: value)`",
  },
  {
    pattern: /(?:#>|(?:extends|layout|block|section|yield)[ (]).*/,
    help: "a layout is a component: wrap the page in `@Layout() { … }`, " +
      "print `{children}` there, and pass other parts as `slot name { … }`",
  },
  {
    pattern: /(?:macro|call|import|from|capture|define) .*/,
    help: "declare a component with `ruitl Name(…) { … }`, and call it with " +
      "`@Name(…)`",
  },
  {
    pattern: /#?with .*/,
    help: "name the value with `const name = value;`",
    standIn: "with {",
  },
  {
    pattern: /(?:case|when|switch) .*/,
    help: 'write `match value { "a" => { … } _ => { … } }`',
  },
];

const ANY_TAG: Rule = {
  pattern: /.*/,
  help: "write `if test { … }`, `for item in items { … }`, " +
    "`const name = value;`, `{value}` or `@Component()`",
};

const JINJA: Rule[] = [{
  pattern: /raw|verbatim/,
  help: "put `ruitl:verbatim` on the element around it",
}];

const MUSTACHE: Rule[] = [
  comment(/!?--(?<text>.*)--/),
  comment(/!(?<text> .*)/),
  comment(/\/\*(?<text>.*)\*\//),
  { pattern: /& ?(?<code>.+)/, to: raw },
  { pattern: /(?<code>.+?) ?\| ?(?:safe|raw)/, to: raw },
  ...SHARED,
  { ...ANY_TAG, pattern: /#.*/, standIn: "section {" },
  value(/(?<value>.+)/),
];

const SVELTE: Rule[] = [
  { pattern: /#?if (?<code>.+)/, to: "if $<code> {", certain },
  { pattern: /:?else ?if (?<code>.+)/, to: "} else if $<code> {", certain },
  {
    pattern: /#each (?<code>[^{].*?) as (?<names>.+?)(?: \(.*\))?/,
    to: LOOP,
    certain,
  },
  {
    pattern: /#await (?<code>.+) then (?<name>.+)/,
    to: "await $<name> = $<code> {",
    certain,
  },
  {
    pattern: /#await .*/,
    help: "write `await value = promise { … } pending { … } catch error { … }`",
  },
  { pattern: /:catch(?<name>.*)/, to: "} catch$<name> {", certain },
  { pattern: /@html (?<code>.+)/, to: raw, certain },
  { pattern: /@render (?<code>.+?)(?:(?:\?\.)?\(\))?/, to: "{$<code>}" },
  { pattern: /#snippet (?<head>.+?)(?:\(\))?/, to: "slot $<head> {" },
  {
    pattern: /#key .*|@debug.*/,
    help: "remove it: a page is rendered once, on the server",
  },
];

const EMBEDDED: Rule[] = [
  comment(/(?:#|\/\/)(?<text>.*)/),
  { pattern: /if ?(?<code>\(.+\)) ?\{/, to: "if $<code> {", certain },
  {
    pattern: /\} ?else if ?(?<code>\(.+\)) ?\{/,
    to: "} else if $<code> {",
    certain,
  },
  {
    pattern:
      /(?<code>.+)\.forEach\((?:function ?)?\(?(?<names>[^()]+?)\)?(?: ?=>)? ?\{/,
    to: LOOP,
  },
  {
    pattern: /for ?\((?:const|let|var) (?<names>.+) of (?<code>.+)\) ?\{/,
    to: LOOP,
    certain,
  },
  ...SHARED,
  { pattern: /(?:-|~|==|= ?raw ) ?(?<code>.+?);?/, to: raw },
  value(/= ?(?<value>.+?);?/),
];

/** Blade's directives and PHP's alternative syntax differ only in their delimiters. */
const PHP: Rule[] = [
  value(/(?:=|echo) ?(?<value>.+?);?/),
  {
    pattern: /(?:checked|selected|disabled|readonly|required)\(.+/,
    help: "write `name?={condition}`",
  },
];

const ARGUMENTS = String.raw`\((?:[^()\n]|\((?:[^()\n]|\([^()\n]*\))*\))*\)`;

const FAMILIES: TagFamily[] = [
  {
    from: "Liquid or Django",
    rules: ALL_COMMENT,
    pattern: /\{%-? ?comment ?-?%\}([^]{0,2000}?)\{%-? ?endcomment ?-?%\}/g,
  },
  {
    from: "Jinja or Liquid",
    rules: JINJA,
    pattern: /\{%[-+]?((?:[^%]|%(?!\})){0,500}?)[-+]?%\}/g,
  },
  { from: "Jinja", rules: ALL_COMMENT, pattern: /\{#([^{}]{0,2000}?)#\}/g },
  {
    from: "Handlebars or Blade",
    rules: [
      { pattern: /body|content/, to: "{children}" },
      { pattern: /(?<code>.+)/, to: raw },
    ],
    pattern: /\{(?:\{\{~?|!!)([^{}\n]{1,200}?)(?:~?\}\}|!!)\}/g,
  },
  {
    from: "Handlebars, Jinja, Vue or Go",
    rules: MUSTACHE,
    pattern: /\{\{(?:~|- )?((?:[^{}]|\{[^{}]*\}){1,500}?)(?:~| -)?\}\}/g,
  },
  {
    from: "Svelte",
    rules: SVELTE,
    pattern:
      /\{((?:[#:/][a-z]+\b|else\b|if (?=[^{}\n]+\}[^]{0,2000}?\{\/if\})|@(?:html|const|render|debug)\b)(?:[^{}\n]|\{[^{}\n]*\}){0,300})\}/g,
  },
  {
    from: "EJS or ERB",
    rules: EMBEDDED,
    pattern: /<%_?((?:[^%]|%(?!>)){1,500}?)(?: [-_])?%>/g,
  },
  { from: "PHP", rules: PHP, pattern: /<\?(?:php\b|(?==))([^]{1,500}?)\?>/g },
  {
    from: "Blade",
    rules: PHP,
    pattern: new RegExp(
      String
        .raw`(?<!\w)@((?:if|elseif|unless|isset|empty|for|foreach|forelse|checked|selected|disabled|readonly|required) ?(?=[^\n]{0,200}\$)${ARGUMENTS}(?!\s*\{\s)|php\s[^@]{1,500}@endphp|(?:include|extends|section|yield)${ARGUMENTS}|(?:else|empty)(?=[^]{0,5000}@end(?:if|unless|isset|empty|forelse))|end(?:if|unless|isset|empty|for|foreach|forelse|section)\b)`,
      "g",
    ),
  },
  {
    from: "Razor or templ",
    rules: [
      comment(/\*(?<text>.*)\*/),
      { pattern: /\w+\.Raw(?<code>.+)/, to: raw },
      { pattern: /RenderBody.*/, to: "{children}" },
      { pattern: /\{.*/, help: "write `const name = value;`" },
      { pattern: /.*/, help: "call a component: `@Name(prop: value)`" },
    ],
    pattern: new RegExp(
      String
        .raw`(?<!\w)@(\*[^]{0,2000}?\*(?=@)|\{\s*var [^{}]{1,2000}\}|(?:(?:Html|templ)\.Raw|(?:await )?Html\.Partial\w*|RenderBody)${ARGUMENTS})(?:(?<=\*)@)?`,
      "g",
    ),
  },
];

/** Where two families fit at one place, the earlier is used. Some rule fits every tag. */
export const TAG_FAMILIES: readonly TagFamily[] = FAMILIES.map((family) => ({
  ...family,
  rules: [...family.rules, ...SHARED, ANY_TAG],
}));
