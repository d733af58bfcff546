/** Finds animations that share a name, which scoped CSS does not keep apart. @module */
import { outlineOf, withoutSilenced } from "../../analyze/mod.ts";
import { keyframesClash } from "../../diagnostics/html.ts";
import type { Diagnostic } from "../../diagnostics/mod.ts";
import type { Template } from "../../syntax/mod.ts";

/** The `@keyframes` in a project's scoped styles. */
export class ProjectKeyframes {
  /** The first component to use each name, and its rules of that name. */
  readonly #byName = new Map<string, { owner: string; css: string }>();

  /** Adds those of a template, and warns of each that differs from an earlier one. */
  add(path: string, template: Template): Diagnostic[] {
    const { text, plugins } = template;
    const found: Diagnostic[] = [];
    for (const component of outlineOf(template).components) {
      const owner = `\`${component.name}\` in ${path}`;
      const all = component.scopedStyles.flatMap(({ nodes: [body] }) =>
        body && plugins.css?.scope(text, body, "scope").keyframes || []
      );
      // One component may repeat a name, as under `prefers-reduced-motion`.
      for (const [name, rules] of Map.groupBy(all, ({ name }) => name)) {
        const css = rules.map(({ css }) => css).join("");
        const first = this.#byName.get(name);
        if (!first) this.#byName.set(name, { owner, css });
        else if (first.css !== css) {
          found.push(keyframesClash(rules[0].span, name, first.owner));
        }
      }
    }
    return withoutSilenced(template, found);
  }
}
