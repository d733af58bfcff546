/** Which parts of an element with `ruitl:asset` name files, and how each is built. @module */
import { folderOf } from "../source/mod.ts";
import { type Attribute, directiveOf, type Element } from "../syntax/mod.ts";
import { type Asset, type AssetKind, SCOPED_STYLESHEET } from "./resources.ts";

/** Where a template is: its package's name, and its path in the template folder. */
export interface TemplatePlace {
  packageName: string | undefined;
  path: string;
}

const HOLDS_FILE = /^(?:src|href|poster|data|(?:image)?srcset)$/i;

/** A value that a browser can load as it stands, unlike a path or `npm:…`. */
const ADDRESS = /^(?:$|[/#?{]|(?!npm:|jsr:|ruitl:)[a-z][\w+.-]*:)/i;

/** The attribute's text if it is literal and may name a file. */
function literalOf({ name, value }: Attribute): string | undefined {
  return HOLDS_FILE.test(name.text) && value?.kind === "static"
    ? value.text
    : undefined;
}

/**
 * The value of an attribute, cut into assets and the text between them. It is
 * undefined if the element has no `ruitl:asset`, or the attribute names no file.
 */
export function assetParts(
  element: Element,
  attribute: Attribute,
  place: TemplatePlace,
): (Asset | string)[] | undefined {
  const text = literalOf(attribute);
  if (!text || !directiveOf(element, "ruitl:asset")) return;
  // Each pattern captures the paths, so `split` gives them the odd indexes.
  const path = /srcset$/i.test(attribute.name.text)
    ? /(?<=^\s*|,\s+|\d[wx],)([^\s,#?]+)/
    : /^([^#?]+)/;
  const parts = text.split(path).map((part, index) =>
    index % 2 === 0 || ADDRESS.test(part) ? part : assetOf(element, part, place)
  );
  return parts.some((it) => typeof it !== "string")
    ? parts.filter(Boolean)
    : undefined;
}

function assetOf(
  element: Element,
  specifier: string,
  place: TemplatePlace,
): Asset {
  const kind = kindOf(element, specifier);
  const name = /^\w+:/.test(specifier)
    ? specifier
    : `${place.packageName ?? ""}:${
      normalize(folderOf(place.path) + specifier)
    }`;
  // One file may be built in several ways. The commonest way for it has no suffix.
  const hasDefaultKind = kind ===
    (/\.css$/.test(name) ? "style" : /\.[jt]s$/.test(name) ? "module" : "file");
  return { id: hasDefaultKind ? name : `${name}#${kind}`, specifier, kind };
}

function kindOf(element: Element, specifier: string): AssetKind {
  const has = (name: string, word: string) =>
    element.attributes.some((item) =>
      item.kind === "attribute" && item.name.text.toLowerCase() === name &&
      item.value?.kind === "static" &&
      item.value.text.toLowerCase().split(/\s+/).includes(word)
    );
  if (has("type", "module") || has("rel", "modulepreload")) return "module";
  if (element.name.text.toLowerCase() === "script" || has("as", "script")) {
    return "script";
  }
  const isStyle = has("rel", "stylesheet") || has("as", "style") ||
    specifier === SCOPED_STYLESHEET;
  return isStyle ? "style" : "file";
}

/** Removes each `.`, and each `..` that has a folder to leave. */
function normalize(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && (parts.at(-1) ?? "..") !== "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}
