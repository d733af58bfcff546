/**
 * Works out how to write a start tag's attributes, once the names in its spreads
 * are known. An attribute keeps the place where it first appears, and takes its
 * last value. Class names add up.
 *
 * @module
 */
import {
  type ComponentContext,
  describe,
  escapeHtml,
  isXmlName,
  libraryOf,
  type Markup,
  markup,
  qualifiedTag,
  refuse,
  unescapeHtml,
} from "../core/mod.ts";
import {
  type Attribute,
  classNames,
  describeAttribute,
  namedAttribute,
  trusted,
} from "../guards/mod.ts";
import { isLiteral } from "./literals.ts";
import type { Snapshot } from "./snapshot.ts";

/** One thing in a start tag. Each but `static` takes one of the tag's values. */
export type TagItem =
  /** `name="html"`, or the bare name. A conditional one is there if its value is truthy. */
  | { kind: "static" | "conditional"; name: string; html?: string | undefined }
  | { kind: "dynamic"; name: string }
  /** Its value is a snapshot. */
  | { kind: "spread" }
  /** Its value is the function that `ruitl:class` names. */
  | { kind: "merge-classes" };

/** What a plan needs of the writer. */
export interface TagWriter {
  /** The context, for its nonce. */
  readonly context: ComponentContext;
  /** Whether XML's rules hold. */
  readonly xml?: boolean;
  /** Writes static HTML. */
  put(markup: Markup): void;
  /** Writes a later item of a class list. */
  putClasses(before: Markup, value: unknown): void;
  /** Writes an attribute, with its guard. */
  putAttribute(attribute: Attribute, value: unknown): void;
  /** Writes HTML as it is. */
  raw(html: string): void;
}

/** Writes a part of a start tag. */
export type Step = (w: TagWriter, values: readonly unknown[]) => void;

type Read<T = unknown> = (values: readonly unknown[]) => T;

/** One value that is given for an attribute. */
type Source =
  | { kind: "static"; name: string; html?: string | undefined }
  | { kind: "conditional"; name: string; html?: string | undefined; read: Read }
  | { kind: "dynamic"; name: string; read: Read };

/** Describes an attribute whose name may come from a user. */
export function checkedAttribute(tag: string, name: string): Attribute {
  if (!/^[^\s"'<>/=\p{Cc}\p{Cs}\p{NChar}]+$/u.test(name)) {
    refuse(`${describe(name)} is not a valid attribute name`);
  }
  return namedAttribute(tag, name);
}

/** Gathers steps, and joins static HTML to the step that follows it. */
class Plan {
  readonly steps: Step[] = [];

  constructor(public pending: string) {}

  /** Removes and returns the static HTML that no step writes yet. */
  take(): string {
    const html = this.pending;
    this.pending = "";
    return html;
  }

  flush(): void {
    if (!this.pending) return;
    const html = markup(this.take());
    this.steps.push((w) => w.put(html));
  }

  /** Adds a step that writes the attribute, with all its guards. */
  attribute(
    { name, kind }: Attribute,
    read: (values: readonly unknown[], w: TagWriter) => unknown,
  ): void {
    const own = describeAttribute(name, kind, libraryOf(name), this.take());
    this.steps.push((w, values) => w.putAttribute(own, read(values, w)));
  }

  /** Adds a step that writes `html` if the value is truthy. */
  conditional(html: string, read: Read): void {
    const before = this.take();
    const [off, on] = [markup(before), markup(before + html)];
    this.steps.push((w, values) => w.put(read(values) ? on : off));
  }
}

/** The steps that write `before`, and then the attributes of the element `tag`. */
export function plan(
  before: string,
  tag: string,
  items: readonly TagItem[],
  values: readonly unknown[],
): Step[] {
  const { byName, mergeClasses } = sourcesOf(tag, items, values);
  const qualified = qualifiedTag(tag, [...byName.keys()]);
  const needsNonce = /^(script|style)$/i.test(tag);
  if (needsNonce && !byName.has("nonce")) byName.set("nonce", []);

  const plan = new Plan(before);
  for (const [key, sources] of byName) {
    const attribute = checkedAttribute(qualified, sources[0]?.name ?? key);
    if (!isXmlName(attribute.name)) {
      plan.steps.push(refusalInXml(attribute.name));
    }
    const last = sources.at(-1);
    if (key === "class" && (sources.length > 1 || mergeClasses)) {
      addClasses(plan, attribute.name, sources, mergeClasses);
    } else if (!last || (needsNonce && key === "nonce" && !htmlOf(last))) {
      const read = last?.kind === "dynamic" ? last.read : () => undefined;
      plan.attribute(
        attribute,
        (values, w) => read(values) || (w.xml ? null : w.context.nonce || null),
      );
    } else if (last.kind === "dynamic") plan.attribute(attribute, last.read);
    else {
      const html = ` ${last.name}${
        last.html === undefined ? "" : `="${last.html}"`
      }`;
      if (last.kind === "static") plan.pending += html;
      else plan.conditional(html, last.read);
    }
  }
  plan.flush();
  return plan.steps;
}

/** A step that refuses a name which only HTML allows, such as `@click`, in XML. */
function refusalInXml(name: string): Step {
  return (w) => {
    if (w.xml) refuse(`${describe(name)} is not a valid attribute name in XML`);
  };
}

function htmlOf(source: Source): string {
  return source.kind === "dynamic" ? "" : source.html ?? "";
}

/** The values for each attribute, by its name in lower case. */
function sourcesOf(
  tag: string,
  items: readonly TagItem[],
  values: readonly unknown[],
) {
  const byName = new Map<string, Source[]>();
  const listFor = (name: string) => {
    const key = name.toLowerCase();
    return byName.get(key) ?? byName.set(key, []).get(key)!;
  };
  let mergeClasses: Read | undefined;
  let count = 0;
  for (const item of items) {
    const at = item.kind === "static" ? -1 : count++;
    const read: Read = (values) => values[at];
    if (item.kind === "merge-classes") {
      mergeClasses = read;
      listFor("class");
    } else if (item.kind !== "spread") {
      listFor(item.name).push({ ...item, read });
    } else {
      (values[at] as Snapshot).shape.names.forEach((name, field) => {
        const read = fieldReader(namedAttribute(tag, name), at, field);
        listFor(name).push({ kind: "dynamic", name, read });
      });
    }
  }
  return { byName, mergeClasses };
}

function fieldReader(
  { name, plain }: Attribute,
  at: number,
  field: number,
): Read {
  if (plain) return (values) => (values[at] as Snapshot).values[field];
  return (values) => {
    const { source, values: { [field]: value } } = values[at] as Snapshot;
    return isLiteral(source, name, value) ? trusted(value as string) : value;
  };
}

function addClasses(
  plan: Plan,
  name: string,
  sources: Source[],
  merge: Read | undefined,
): void {
  const [first, ...others] = sources;
  if (merge || first?.kind !== "static" || !first.html) {
    plan.flush();
    return void plan.steps.push(joinedClasses(name, sources, merge));
  }
  // The list cannot be empty, so each part is written as it comes.
  plan.pending += ` ${name}="${first.html}`;
  for (const source of others) {
    const html = htmlOf(source) && ` ${htmlOf(source)}`;
    if (source.kind === "static") plan.pending += html;
    else if (source.kind === "conditional") plan.conditional(html, source.read);
    else {
      const before = markup(plan.take());
      const { read } = source;
      plan.steps.push((w, values) => w.putClasses(before, read(values)));
    }
  }
  plan.pending += '"';
}

/** A step that joins the classes first. It joins them as HTML, as static ones are written. */
function joinedClasses(
  name: string,
  sources: Source[],
  merge: Read | undefined,
): Step {
  return (w, values) => {
    let html = sources.map((source) =>
      source.kind === "dynamic"
        ? escapeHtml(classNames(source.read(values)))
        : source.kind === "static" || source.read(values)
        ? source.html
        : ""
    ).filter(Boolean).join(" ");
    const mergeClasses = merge?.(values) as (names: string) => unknown;
    if (mergeClasses) {
      html = escapeHtml(classNames(mergeClasses(unescapeHtml(html))));
    }
    if (html) w.raw(` ${name}="${html}"`);
  };
}
