/** The `html` template tag, which finds the guard for each value at run time. @module */
import {
  type Attribute,
  classNames,
  type ClassValue,
  type Code,
  guard,
  HOLE,
  kindOf,
  type StyleValue,
  templateText,
  type TextValue,
  valueText,
} from "../guards/mod.ts";
import {
  type ComponentInfo,
  escapeHtml,
  markup,
  qualifiedTag,
  RAW_TEXT,
  refuse,
  type Renderable,
  type Tag,
  tagsOf,
} from "../core/mod.ts";
import { Html } from "../page/mod.ts";
import type { PageWriter, Writer } from "../output/mod.ts";
import { checkedAttribute } from "../spreads/mod.ts";

/** Writes one stretch of a template. `next` gives the values in order. */
type Step = (w: Writer, next: () => unknown) => void;

const ATTRIBUTE = /\s*([^\s/=]+)(?:\s*=\s*("[^"]*"|'[^']*'|\S*))?|[^]/g;

function unsafe(where: string): never {
  refuse(`html\`…\` cannot guard a \${…} ${where}`);
}

/** The text around the holes. No value may finish an entity that it starts. */
function around(source: string): string[] {
  return source.replace(/&(?=[#\w]*\uffff)/g, "&amp;").split(HOLE);
}

function textSteps(source: string, element: string): (string | Step)[] {
  if (!source.includes(HOLE)) return [source];
  if (element === "script" || element === "style") {
    if (source.trim() !== HOLE) {
      unsafe(`in part of a <${element}>: make all of it one js\`…\``);
    }
    return [(w, next) => w.content(element, next() as Code)];
  }
  if (/<([a-z/!?][^>]*)?\uffff/i.test(source)) unsafe("as a tag");
  const leads = source[0] === HOLE && /^(pre|textarea)$/.test(element);
  const print: Step = leads
    ? (w, next) => w.leading(next() as Renderable)
    : (w, next) => w.text(next() as Renderable);
  const steps = around(source).flatMap((text) => [print, text]).slice(1);
  return leads ? [(w) => w.preformatted(), ...steps] : steps;
}

/** A value that is part text and part holes, such as `href="/u/${id}"`. */
function mixedValue(attribute: Attribute, source: string): Step {
  const { name, kind } = attribute;
  if (kind === "code" || kind === "srcdoc") {
    unsafe(`in part of \`${name}\`: make all of it one js\`…\` or html\`…\``);
  }
  const texts = around(source.replaceAll('"', "&quot;"));
  return (w, next) => {
    const html = texts.reduce((before, after) => {
      const text = kind === "class"
        ? classNames(next())
        : valueText(name, next() ?? "", w as PageWriter);
      return before + escapeHtml(text) + after;
    });
    // Escaping changes none of the characters that these guards look for.
    w.raw(
      ` ${name}="${guard(name, kindOf(attribute, w as PageWriter), html)}"`,
    );
  };
}

function tagSteps(source: string, tag: Tag): (string | Step)[] {
  const { name: element, attributes, closes } = tag;
  if (
    element.includes(HOLE) || ((closes || !element) && source.includes(HOLE))
  ) {
    unsafe("as a tag or in a comment");
  }
  if (closes || !element) return [source];
  const steps: (string | Step)[] = [source.slice(0, -attributes.length - 1)];
  let needsNonce = element === "script" || element === "style";
  const matches = [...attributes.matchAll(ATTRIBUTE)];
  const qualified = qualifiedTag(element, matches.map(([, name = ""]) => name));
  for (const [all, name = "", quoted = ""] of matches) {
    if (name.includes(HOLE)) unsafe("as an attribute's name: use element()");
    if (name.toLowerCase() === "nonce") needsNonce = false;
    if (!quoted.includes(HOLE)) {
      steps.push(all);
      continue;
    }
    const attribute = checkedAttribute(qualified, name);
    const value = quoted.replace(/^(["'])([^]*)\1$|^(\uffff)\/$/, "$2$3");
    steps.push(
      value === HOLE
        ? (w, next) => w.putAttribute(attribute, next() as TextValue)
        : mixedValue(attribute, value),
      quoted === HOLE + "/" ? " /" : "",
    );
  }
  if (needsNonce) steps.push((w) => w.nonce());
  steps.push(">");
  return steps;
}

/** Works out, once for a call site, where each hole is and how to guard it. */
function compile(source: string): Step[] {
  const parts: (string | Step)[] = [];
  let from = 0;
  let element = "";
  // The comment is found only if the template leaves nothing open, which would
  // put whatever is printed after it in a place that is not text.
  for (const tag of tagsOf(source + "<!---->")) {
    parts.push(...textSteps(source.slice(from, tag.start), element));
    from = tag.start;
    if (tag.end > source.length) break;
    parts.push(...tagSteps(source.slice(from, from = tag.end), tag));
    element = tag.closes ? "" : tag.name;
  }
  if (from < source.length || RAW_TEXT.test(element) || source.endsWith("<")) {
    refuse("html`…` ends inside a tag, a comment or an element of plain text");
  }
  let text = "";
  return [...parts, () => {}].flatMap((part) => {
    if (typeof part === "string") {
      text += part;
      return [];
    }
    const before = markup(text);
    text = "";
    return [(w: Writer) => w.put(before), part];
  });
}

const templates = new WeakMap<TemplateStringsArray, [ComponentInfo, Step[]]>();

/**
 * HTML with values in it, guarded as in a template. A value may be text, an
 * attribute's value or part of one, or the whole body of a `<script>`. Anywhere
 * else it throws.
 *
 * @example
 * ```ts
 * import { html } from "@ruitl/runtime";
 *
 * const tea = { id: 7, name: "Milk & honey" };
 * html`<a href="/teas/${tea.id}">${tea.name}</a>`.render();
 * // <a href="/teas/7">Milk &amp; honey</a>
 * ```
 */
export function html(
  strings: TemplateStringsArray,
  ...values: (Renderable | TextValue | ClassValue | StyleValue)[]
): Html {
  let template = templates.get(strings);
  if (!template) {
    const source = templateText(strings, (raw, index) => strings[index] ?? raw);
    template = [{ size: source.length }, compile(source)];
    templates.set(strings, template);
  }
  const [info, steps] = template;
  return new Html(info, (w) => {
    let index = 0;
    const next = () => values[index++];
    for (const step of steps) step(w, next);
  }, values);
}
