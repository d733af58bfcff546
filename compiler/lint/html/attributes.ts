/**
 * Which attributes each HTML element has, and which values they take. The
 * source is VS Code's HTML data, corrected where it lags behind the standard.
 *
 * @module
 */
import data from "@vscode/web-custom-data/data/browsers.html-data.json" with {
  type: "json",
};
import { htmlElementAttributes } from "html-element-attributes";
import { html } from "property-information";

/** What is known of one attribute. */
export interface NativeAttribute {
  /** The name, as HTML spells it. */
  readonly name: string;
  /**
   * `boolean` is on or off, `enumerated` takes one of `values` and no other,
   * and `text` takes anything, of which `values` are the usual ones.
   */
  readonly type: "boolean" | "enumerated" | "text";
  /** Its keywords. The empty string is one if the name may stand alone. */
  readonly values: readonly string[];
  /** What it does, in Markdown. */
  readonly description?: string;
}

/** An attribute as VS Code's data has it. */
interface Entry {
  name: string;
  valueSet?: string;
  description?: string | { value: string };
}

const words = (list: string) => list.split(" ");

/** The attributes that the data lacks, by element. `*` stands for all. */
const MISSING: Record<string, string> = {
  "*": "writingsuggestions onbeforeinput oncommand onfocusin onfocusout " +
    "onanimationstart onanimationiteration onanimationend ontransitionrun " +
    "ontransitionstart ontransitionend ontransitioncancel ontouchstart " +
    "ontouchmove ontouchend ontouchcancel onselectionchange onselectstart",
  area: "referrerpolicy",
  audio: "controlslist disableremoteplayback",
  body: "marginheight marginwidth",
  button: "command commandfor",
  dialog: "closedby",
  form: "rel",
  iframe: "loading",
  input: "alpha capture colorspace switch webkitdirectory",
  link: "blocking color disabled fetchpriority imagesizes imagesrcset",
  meta: "media property",
  script: "blocking fetchpriority",
  source: "height width",
  style: "blocking",
  table: "background bordercolor height",
  td: "background",
  template: "shadowrootmode shadowrootclonable shadowrootdelegatesfocus " +
    "shadowrootserializable",
  th: "background",
  tr: "height",
  video: "controlslist disablepictureinpicture disableremoteplayback " +
    "playsinline",
};

/** The boolean attributes that the data does not mark everywhere. */
const BOOLEAN = new Set(words(
  "alpha autofocus disabled disablepictureinpicture disableremoteplayback " +
    "inert nomodule open playsinline shadowrootclonable switch " +
    "shadowrootdelegatesfocus shadowrootserializable webkitdirectory",
));

/** The keywords that the data lacks or has wrong, by attribute. */
const KEYWORDS: Record<string, string[]> = {
  autocapitalize: words("off none on sentences words characters"),
  autocorrect: ["", "on", "off"],
  closedby: words("any closerequest none"),
  contenteditable: ["", "true", "false", "plaintext-only"],
  crossorigin: ["", "anonymous", "use-credentials"],
  fetchpriority: words("high low auto"),
  formmethod: words("get post dialog GET POST"),
  hidden: ["", "hidden", "until-found"],
  inputmode: words("none text decimal numeric tel search email url"),
  loading: words("eager lazy"),
  method: words("get post dialog GET POST"),
  popover: ["", "auto", "hint", "manual"],
  popovertargetaction: words("toggle show hide"),
  preload: ["", "none", "metadata", "auto"],
  shadowrootmode: words("open closed"),
  spellcheck: ["", "true", "false"],
  translate: ["", "yes", "no"],
  virtualkeyboardpolicy: words("auto manual"),
  wrap: words("soft hard off"),
  writingsuggestions: ["", "true", "false"],
};

/** The attributes that take a list of their keywords, or other text as well. */
const OPEN_ENDED = new Set(
  words("aria-dropeffect aria-relevant autocomplete role sandbox target"),
);

const VALUE_SETS = new Map(
  data.valueSets.map((set) => [set.name, set.values.map(({ name }) => name)]),
);

function corrected({ name, valueSet, description }: Entry): NativeAttribute {
  const values = KEYWORDS[name] ?? VALUE_SETS.get(valueSet ?? "") ?? [];
  const isBoolean = !values.length && (valueSet === "v" || BOOLEAN.has(name));
  const isClosed = values.length && !OPEN_ENDED.has(name);
  return {
    name,
    type: isBoolean ? "boolean" : isClosed ? "enumerated" : "text",
    values,
    description: typeof description === "object"
      ? description.value
      : description,
  };
}

/** Of two entries with one name, the first is kept. */
function byName(tag: string, entries: readonly Entry[]) {
  const missing = MISSING[tag]?.split(" ").map((name) => ({ name })) ?? [];
  const attributes = new Map<string, NativeAttribute>();
  for (const entry of [...entries, ...missing]) {
    if (!attributes.has(entry.name)) {
      attributes.set(entry.name, corrected(entry));
    }
  }
  return attributes;
}

/** The attributes that every HTML element has, by name. */
export const GLOBAL_ATTRIBUTES: ReadonlyMap<string, NativeAttribute> = byName(
  "*",
  [
    ...data.globalAttributes,
    ...Object.values(html.property)
      .map(({ attribute }) => ({ name: attribute }))
      .filter(({ name }) => name.startsWith("on")),
  ],
);

/** For each HTML element, the attributes that it has besides the global ones. */
export const ELEMENT_ATTRIBUTES: ReadonlyMap<
  string,
  ReadonlyMap<string, NativeAttribute>
> = new Map(data.tags.map(({ name, attributes }) => {
  // This list has the obsolete attributes too, which e-mail still needs.
  const listed = htmlElementAttributes[name] ?? [];
  const entries: Entry[] = [...attributes, ...listed.map((name) => ({ name }))];
  const own = entries.filter(({ name }) => !GLOBAL_ATTRIBUTES.has(name));
  return [name, byName(name, own)];
}));

/** Every attribute of an element, its own first. With no tag, of any element. */
export function attributesOf(
  tag: string | undefined,
): Map<string, NativeAttribute> {
  const own = tag === undefined
    ? [...ELEMENT_ATTRIBUTES.values()]
    : [ELEMENT_ATTRIBUTES.get(tag) ?? []];
  return new Map([...own, GLOBAL_ATTRIBUTES].flatMap((list) => [...list]));
}
