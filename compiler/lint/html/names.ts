/** The standard tags and attributes, and the nearest one to a misspelt name. @module */
import distance from "leven";
import { mathmlTagNames } from "mathml-tag-names";
import { html as parser } from "parse5";
import { html, svg } from "property-information";
import { svgTagNames } from "svg-tag-names";
import { didYouMean } from "../../diagnostics/mod.ts";
import { attributesOf, ELEMENT_ATTRIBUTES } from "./attributes.ts";

/** The language that a tag belongs to. */
export type Vocabulary = "html" | "svg" | "math";

const lowered = (names: readonly string[]) =>
  new Set(names.map((name) => name.toLowerCase()));

const HTML_ATTRIBUTES = attributesOf(undefined);
const HTML_TAGS = [...ELEMENT_ATTRIBUTES.keys()];
const SVG_TAGS = lowered(svgTagNames);
const MATH_TAGS = lowered(mathmlTagNames);
/** Among these are the obsolete ones, such as `center`, which browsers keep. */
const PARSED_TAGS = lowered(Object.values(parser.TAG_NAMES));

/** Where a lower-case tag is from. One that HTML shares counts as HTML's. */
export function vocabularyOf(tag: string): Vocabulary | undefined {
  if (ELEMENT_ATTRIBUTES.has(tag) || tag === "font") return "html";
  if (SVG_TAGS.has(tag)) return "svg";
  if (MATH_TAGS.has(tag)) return "math";
  return PARSED_TAGS.has(tag) ? "html" : undefined;
}

/** The standard tag that an unknown one is a slip for, among those of `around`. */
export function suggestTag(
  tag: string,
  around: Vocabulary,
): string | undefined {
  return nearest(
    tag,
    { html: HTML_TAGS, svg: svgTagNames, math: mathmlTagNames }[around],
  );
}

/**
 * The attribute that a lower-case name is a slip for. A name that any element
 * has is left alone, since the data on which has which lags behind browsers.
 */
export function suggestAttribute(
  tag: string,
  name: string,
  vocabulary: Vocabulary,
): string | undefined {
  const { normal, property } = vocabulary === "svg" ? svg : html;
  if (Object.hasOwn(normal, name)) {
    // The schema also knows each by its name in the DOM, such as `className`.
    const { attribute } = property[normal[name]];
    return attribute.toLowerCase() === name ? undefined : attribute;
  }
  if (vocabulary !== "html" || name.length < 3 || HTML_ATTRIBUTES.has(name)) {
    return;
  }
  return nearest(name, [...attributesOf(tag).keys()]);
}

/**
 * The candidate that a name is a slip for, unless it is itself one of them.
 * Stricter than `didYouMean`, which is used once a name is known to be wrong.
 * Here it may be right: `onfocusin` is not a misspelling of `onfocus`.
 */
export function nearest(
  name: string,
  candidates: readonly string[],
): string | undefined {
  if (candidates.some((one) => one === name || one.toLowerCase() === name)) {
    return;
  }
  const letters = (word: string) => [...word].sort().join("");
  const near = candidates.filter((one) =>
    Math.abs(one.length - name.length) <= 2 &&
    distance(name, one.toLowerCase()) <= 2
  );
  const shuffled = near.filter((one) =>
    letters(one.toLowerCase()) === letters(name)
  );
  const limit = name.length < 10 ? 1 : 2;
  return didYouMean(name, shuffled) ??
    didYouMean(
      name,
      near.filter((one) => distance(name, one.toLowerCase()) <= limit),
    );
}
