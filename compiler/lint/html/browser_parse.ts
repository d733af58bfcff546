/** Asks a real HTML parser what becomes of one thing inside others. @module */
import { type DefaultTreeAdapterTypes as Dom, parse } from "parse5";
import type { Repair } from "../../diagnostics/html.ts";
import { vocabularyOf } from "./names.ts";

/** A start tag, with only the attributes that change how it is parsed. */
export interface Tag {
  name: string;
  attributes: string;
}

/** What a browser does, and the index of the ancestor that is to blame. */
export interface Outcome {
  repair: Repair;
  culprit: number;
}

/** What must be around the outermost tag, which another component supplies. */
const SETTINGS: [RegExp, string][] = [
  [/^t[dh]$/, "<table><tr>"],
  [/^(?:tr|tbody|thead|tfoot|caption|colgroup)$/, "<table>"],
];

const MARK = "data-depth";

/**
 * Gives nothing if `inner` stays inside all of its ancestors. That a browser
 * adds a `tbody` or a `body` between them does not count.
 */
export function repairOf(
  ancestors: readonly Tag[],
  inner: Tag | "text",
): Outcome | undefined {
  const tags = inner === "text" ? ancestors : [...ancestors, inner];
  const markup = tags.map(({ name, attributes }, i) =>
    `<${
      name === "select" ? standInFor(tags.slice(i)) : name
    } ${MARK}=${i} ${attributes}>`
  );
  const text = inner === "text" ? "text" : "<!---->";
  const page = parse(
    `<!doctype html>${settingOf(tags[0].name)}${markup.join("")}${text}`,
  );
  const node = find(
    page,
    (node) =>
      inner === "text"
        ? node.nodeName === "#text"
        : depthOf(node) === ancestors.length,
  );
  const parent = ancestors.length - 1;
  // A second `html` or `body` only adds its attributes to the first.
  if (!node || isRoot(node)) return dropped(ancestors, inner);

  const kept = new Set<number | undefined>();
  for (let up = node.parentNode; up && "tagName" in up; up = up.parentNode) {
    kept.add(depthOf(up));
  }
  const lost = ancestors.findIndex((_, i) => !kept.has(i));
  if (lost < 0) {
    const emptied = node.nodeName === "form" && "tagName" in node &&
      node.childNodes.length === 0;
    return emptied ? { repair: "empties", culprit: parent } : undefined;
  }
  if (node.nodeName === "body" && ancestors[parent].name !== "head") {
    return dropped(ancestors, inner);
  }
  const siblings = node.parentNode?.childNodes ?? [];
  return siblings[siblings.indexOf(node) + 1]?.nodeName === "table"
    ? { repair: "moves", culprit: parent }
    : { repair: "closes", culprit: lost };
}

/**
 * A `select` may now hold nearly anything, but parse5 follows the older rules.
 * An `object` is parsed as a `select` is today, but for the fields that end it.
 */
function standInFor([, child]: readonly Tag[]): string {
  return !child || /^(?:select|input)$/.test(child.name) ? "select" : "object";
}

/** In SVG and MathML, `<html>` is an element like any other. */
function isRoot(node: Dom.ChildNode): boolean {
  return node.nodeName === "html" && node.parentNode?.nodeName === "#document";
}

function dropped(ancestors: readonly Tag[], inner: Tag | "text"): Outcome {
  const twin = ancestors.findLastIndex(({ name }) =>
    inner !== "text" && name === inner.name
  );
  return { repair: "drops", culprit: twin < 0 ? ancestors.length - 1 : twin };
}

function settingOf(tag: string): string {
  const vocabulary = vocabularyOf(tag) ?? "html";
  if (vocabulary !== "html") return `<${vocabulary}>`;
  return SETTINGS.find(([tags]) => tags.test(tag))?.[1] ?? "";
}

function depthOf(node: Dom.Node): number | undefined {
  const mark = "attrs" in node && node.attrs.find(({ name }) => name === MARK);
  return mark ? Number(mark.value) : undefined;
}

function find(
  parent: Dom.ParentNode,
  test: (node: Dom.ChildNode) => boolean,
): Dom.ChildNode | undefined {
  for (const node of parent.childNodes) {
    const found = test(node) ? node : "childNodes" in node && find(node, test);
    if (found) return found;
  }
}
