/**
 * Attributes that mean something only to another framework, and what RUITL has
 * for each.
 *
 * A pattern is tried on the name, and for a value in braces, on `name={}` too.
 * Besides its own groups, a rule gets `code`, which is the value as an
 * expression, and `value`, which is all that follows the name. A replacement
 * that ends in `{` is a block around the element, one that starts with `>` is
 * its content, and any other takes the attribute's place.
 *
 * @module
 */
import { type Groups, not, raw, type Rule } from "../diagnostics/mod.ts";

/** What a rule may ask about the attribute's surroundings. */
interface Surroundings {
  /** The element's name, in lower case. */
  tag: string;
  /** Whether an expression is declared as an object, and so is no list. */
  isRecord(code: string): boolean;
}

/** The attributes of one framework. */
export interface Framework {
  /** Without a name, these are misspellings of our own attributes. */
  name?: string;
  /** It may run in the browser, and then its attributes are in order. */
  mayRunInBrowser?: true;
  rules: Rule<Surroundings>[];
}

const SERVER = "a page is rendered once, on the server";
const certain = true;

const html = ({ code }: Groups, { tag }: Surroundings) =>
  tag === "script" || tag === "style"
    ? `ruitl:content={trusted(${code})}`
    : `>${
      raw({ code: code.replace(/^\{\s*__html:\s*([^]*?),?\s*\}$/, "$1") })
    }`;

const field = ({ code }: Groups, { tag }: Surroundings) =>
  `${tag === "textarea" ? ">" : "value="}{${code || "value"}}`;

function loop({ code }: Groups, { isRecord }: Surroundings): string {
  const [, names = "item", list = code] =
    /^(?:let )?\(?(.+?)\)? (?:in|of|:) ([^;]+)/.exec(code) ?? [];
  if (/^\d+$/.test(list)) {
    return `for ${names} in range(1, ${Number(list) + 1}) {`;
  }
  if (!isRecord(list)) return `for ${names} in ${list} {`;
  const [value, key = "_"] = names.split(/, ?/);
  return `for [${key}, ${value}] in Object.entries(${list}) {`;
}

/** The first rule that fits is used. Letter case counts. */
export const FRAMEWORKS: readonly Framework[] = [{
  name: "React or Solid",
  rules: [
    { pattern: /className/, to: "class$<value>", certain },
    { pattern: /htmlFor/, to: "for$<value>", certain },
    { pattern: /defaultValue/, to: field },
    { pattern: /defaultChecked/, to: "checked$<value>", certain },
    {
      pattern:
        /(?<a>http|accept|stroke|fill|clip|stop|font|aria|data|text(?=Anchor))(?<b>[A-Z][a-z]+)/,
      to: ({ a, b, value }) => `${a}-${b.toLowerCase()}${value}`,
    },
    {
      pattern: /(?<a>xlink|xml)(?<b>[A-Z][a-z]+)/,
      to: ({ a, b, value }) => `${a}:${b.toLowerCase()}${value}`,
    },
    { pattern: /dangerouslySetInnerHTML|innerHTML/, to: html },
    { pattern: /textContent|innerText/, to: ">{$<code>}" },
    { pattern: /classList/, to: "class={$<code>}" },
    { pattern: /(?:key|ref)=\{\}|suppress[A-Z]\w+Warning/, to: "", certain },
  ],
}, {
  rules: [
    {
      pattern:
        /(?:ruitl[-._]|(?=verbatim))(?<name>content|head|once|scoped|tag|verbatim|xml)/,
      to: "ruitl:$<name>$<value>",
    },
    { pattern: /\.\.\.(?<name>[\w.]+)/, to: "{...$<name>}", certain },
    { pattern: /[,;]/, to: "", certain },
  ],
}, {
  name: "Astro",
  rules: [
    { pattern: /set:html/, to: html },
    { pattern: /set:text/, to: ">{$<code>}" },
    { pattern: /class:list/, to: "class={$<code>}" },
    { pattern: /is:raw/, to: "ruitl:verbatim" },
    { pattern: /is:(?:inline|global)/, to: "", certain },
    {
      pattern: /define:vars/,
      help: "give a script its values with ruitl:content={js`… ${value} …`}, " +
        'and a style with `style={{ "--name": value }}` on an element',
    },
    { pattern: /client:\w+|server:defer/, help: `remove it: ${SERVER}` },
  ],
}, {
  name: "Svelte or Vue",
  rules: [
    {
      pattern: /scoped/,
      to: (_, { tag }) => tag === "style" ? "ruitl:scoped" : undefined,
    },
    {
      pattern: /(?<kind>class|style):(?<name>[\w-]+)/,
      to: ({ kind, name, code }) => `${kind}={{ "${name}": ${code || name} }}`,
    },
    { pattern: /bind:value/, to: field },
    {
      pattern: /bind:(?<name>checked|open)/,
      to: ({ name, code }) => `${name}={${code || name}}`,
    },
    {
      pattern: /on:.+=\{\}/,
      help: `${SERVER}: write the browser's code as in \`onclick="…"\`, ` +
        "or with values in it, as {js`…`}",
    },
    {
      pattern: /(?:bind|use|transition|in|out|animate|let):\w.*/,
      help: `remove it: ${SERVER}`,
    },
  ],
}, {
  name: "Vue, Angular or Thymeleaf",
  mayRunInBrowser: true,
  rules: [
    { pattern: /v-pre/, to: "ruitl:verbatim" },
    { pattern: /v-if|\*ngIf|th:if/, to: "if $<code> {" },
    { pattern: /v-else-if/, to: "else if $<code> {" },
    { pattern: /v-else/, to: "else {" },
    { pattern: /v-for|\*ngFor|th:each/, to: loop },
    { pattern: /v-show/, to: ({ code }) => `hidden?={${not(code)}}` },
    { pattern: /v-html|\[innerHTML\]|th:utext/, to: html },
    { pattern: /v-text|\[textContent\]|th:text/, to: ">{$<code>}" },
    { pattern: /v-model(?:\.\w+)*/, to: field },
    { pattern: /v-bind/, to: "{...$<code>}" },
    { pattern: /(?:v-bind)?:key/, to: "" },
    {
      pattern: /\[class\.(?<name>[\w-]+)\]/,
      to: 'class={{ "$<name>": $<code> }}',
    },
    {
      pattern: /(?:v-bind)?:(?<a>[\w-]+)|\[(?:attr\.)?(?<b>[\w-]+)\]/,
      to: "$<a>$<b>={$<code>}",
    },
  ],
}];
