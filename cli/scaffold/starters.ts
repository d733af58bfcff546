/** The starting text of a template that `ruitl template` creates. @module */
import type { ComponentIndex } from "@ruitl/compiler";
import { DESCRIPTION, documentOf } from "./document.ts";

/** What `ruitl template` can start. */
export const STARTER_TYPES = ["component", "page", "layout"] as const;

/** One of {@linkcode STARTER_TYPES}. */
export type StarterType = typeof STARTER_TYPES[number];

/** The words of a name, in any of the usual spellings. */
export function wordsOf(name: string): string[] {
  return name.match(/\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[^\p{Lu}\p{P}\p{S}\s]+/gu) ??
    [];
}

/** A new template. `index` has the components that it may call. */
export function starterOf(
  name: string,
  type: StarterType,
  index?: ComponentIndex,
): string {
  const words = wordsOf(name);
  if (type === "component") {
    return `ruitl ${name}(title: string) {
  <section class="${words.join("-").toLowerCase()}">
    <h2>{title}</h2>
    {children}
  </section>
}
`;
  }
  if (type === "layout") {
    const body = "<main>{children}</main>";
    return `ruitl ${name}(title: string, description: string?) {
${documentOf({ title: "{title}", head: DESCRIPTION, body })}
}
`;
  }
  const body = "<h1>{title}</h1>";
  const page = index && hasUsualLayout(index) && name !== "Layout"
    ? `  @Layout(title) {\n    ${body}\n  }`
    : documentOf({ title: "{title}", body });
  return `ruitl ${name}(title: string = "${words.join(" ")}") {\n${page}\n}\n`;
}

/** Whether one `Layout` takes a title and a body, and needs nothing else. */
function hasUsualLayout(index: ComponentIndex): boolean {
  const all = index.named("Layout").filter((it) => it.signature.hasBody);
  const props = all.length === 1 && all[0].signature.props || [];
  const given = ["title", "children"];
  return given.every((name) => props.some((prop) => prop.name === name)) &&
    props.every(({ name, required }) => !required || given.includes(name));
}
