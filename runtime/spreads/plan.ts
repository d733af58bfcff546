/**
 * Works out how to write a start tag's attributes, once the names in its spreads
 * and its conditions are known. An attribute keeps the place where it first
 * appears, and takes its last value. Class names add up.
 *
 * @module
 */
import {
  describe,
  escapeHtml,
  isXmlName,
  markup,
  qualifiedTag,
  refuse,
  unescapeHtml,
} from "../core/mod.ts";
import { type Attribute, classNames, namedAttribute } from "../guards/mod.ts";
import type { Snapshot } from "./snapshot.ts";
import { type Place, type Plan, Step, valueAt } from "./steps.ts";

/** One thing in a start tag. Each but `static` takes one of the tag's values. */
export type TagItem =
  /** `name="html"`, or the bare name. A conditional one is there if its value is true. */
  | { kind: "static" | "conditional"; name: string; html?: string | undefined }
  | { kind: "dynamic"; name: string }
  /** Its value is a snapshot. */
  | { kind: "spread" }
  /** Its value is the function that `ruitl:class` names. */
  | { kind: "merge-classes" };

/** A start tag, and the static HTML on each side of its attributes. */
export interface TagDescription {
  before: string;
  tag: string;
  items: readonly TagItem[];
  after: string;
}

/** One value that is given for an attribute: it has a place, or else is static. */
interface Source {
  name: string;
  place?: Place;
  html?: string | undefined;
  /** A condition is false, which takes the attribute away. */
  isOff?: boolean;
}

/** Describes an attribute whose name may come from a user. */
export function checkedAttribute(
  tag: string,
  name: string,
  before = "",
): Attribute {
  if (!/^[^\s"'<>/=\p{Cc}\p{Cs}\p{NChar}]+$/u.test(name)) {
    refuse(`${describe(name)} is not a valid attribute name`);
  }
  return namedAttribute(tag, name, before);
}

/** The plan for a start tag whose spreads and conditions are like those in `values`. */
export function plan(
  { before, tag, items, after }: TagDescription,
  values: readonly unknown[],
): Plan {
  const { byName, merge } = sourcesOf(items, values);
  const qualified = qualifiedTag(tag, [...byName.keys()]);
  const takesNonce = /^(script|style)$/i.test(tag);
  if (takesNonce && !byName.has("nonce")) byName.set("nonce", []);

  const steps: Step[] = [];
  // Static HTML gathers here, until a step takes it to write before its value.
  let html = before;
  const take = () => {
    const taken = html;
    html = "";
    return taken;
  };
  for (const [key, sources] of byName) {
    const name = sources[0]?.name ?? key;
    const last = sources.at(-1);
    if (last?.place && !isXmlName(name)) steps.push(refusalInXml(name));
    if (key === "class" && (merge || sources.length > 1)) {
      const [first, ...others] = sources.filter((one) => one.place || one.html);
      if (merge || !first?.html) {
        steps.push(joinedClasses(take(), name, sources, merge));
        continue;
      }
      // The list cannot be empty, so each part is written as it comes.
      html += ` ${name}="${first.html}`;
      for (const other of others) {
        if (other.place) steps.push(Step.classes(other.place, markup(take())));
        else html += ` ${other.html}`;
      }
      html += '"';
    } else if (takesNonce && key === "nonce" && !last?.html) {
      steps.push(nonce(checkedAttribute(tag, name, take()), last?.place));
    } else if (last?.place) {
      steps.push(
        Step.attribute(last.place, checkedAttribute(qualified, name, take())),
      );
    } else if (last && !last.isOff) {
      html += ` ${last.name}${
        last.html === undefined ? "" : `="${last.html}"`
      }`;
    }
  }
  return { steps, end: markup(html + after) };
}

/** The values for each attribute, by its name in lower case. */
function sourcesOf(items: readonly TagItem[], values: readonly unknown[]) {
  const byName = new Map<string, Source[]>();
  const listFor = (name: string) => {
    const key = name.toLowerCase();
    return byName.get(key) ?? byName.set(key, []).get(key)!;
  };
  const add = (source: Source) => listFor(source.name).push(source);
  let merge: Place | undefined;
  let count = 0;
  for (const item of items) {
    const at = item.kind === "static" ? -1 : count++;
    const place = { at, field: -1 };
    if (item.kind === "merge-classes") {
      merge = place;
      listFor("class");
    } else if (item.kind === "spread") {
      const { names } = (values[at] as Snapshot).shape;
      names.forEach((name, field) => add({ name, place: { at, field } }));
    } else if (item.kind === "dynamic") add({ name: item.name, place });
    else add(at < 0 || values[at] ? item : { name: item.name, isOff: true });
  }
  return { byName, merge };
}

function refusalInXml(name: string): Step {
  return Step.custom((w) => {
    if (w.xml) refuse(`${describe(name)} is not a valid attribute name in XML`);
  });
}

/** A `script` or `style` with no nonce of its own gets the context's. */
function nonce(attribute: Attribute, own: Place | undefined): Step {
  return Step.custom((w, values) => {
    const given = own && valueAt(own, values);
    w.putAttribute(attribute, given || (!w.xml && w.context.nonce) || null);
  });
}

/** Joins the classes before it writes them. It joins them as HTML, since static ones are that. */
function joinedClasses(
  before: string,
  name: string,
  sources: Source[],
  merge: Place | undefined,
): Step {
  const start = markup(before);
  return Step.custom((w, values) => {
    let html = sources.map(({ place, html }) =>
      place ? escapeHtml(classNames(valueAt(place, values))) : html
    ).filter(Boolean).join(" ");
    const merged = merge &&
      valueAt(merge, values) as (names: string) => unknown;
    if (merged) html = escapeHtml(classNames(merged(unescapeHtml(html))));
    w.put(start);
    if (html) w.raw(` ${name}="${html}"`);
  });
}
