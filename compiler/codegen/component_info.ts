/** The constants that tell the runtime about a file's components. @module */
import { type Component, reachOf } from "../analyze/mod.ts";
import type { Parent } from "../syntax/mod.ts";
import type { Generator } from "./generator.ts";
import { Output, quote } from "./output.ts";

/** The format of generated code. The runtime's `FORMAT` is the newest that it can run. */
const FORMAT = 2;

/** Writes a constant for each component, after a check that the runtime is new enough. */
export function componentInfos(g: Generator): Output {
  const { $, analysis: { text, template, outline, lookups, options } } = g;
  const out = new Output(text);
  const list = (names: readonly string[]) => `[${names.map(quote).join(", ")}]`;
  const importsLazily = /\bimport\s*\(/.test(text);
  const describe = (component: Component | undefined, roots: Parent[]) => {
    if (!out.code) {
      out.line(
        `if (!(${$}.FORMAT >= ${FORMAT})) throw new globalThis.Error(` +
          `"This template needs @ruitl/runtime 0.2 or later. Upgrade it.");`,
      );
    }
    const { fragments } = reachOf(roots, outline);
    const facts = [
      importsLazily
        ? "fragments: null"
        : fragments.length > 0 && `fragments: ${list(fragments)}`,
      options.libraries?.length && `libraries: ${list(options.libraries)}`,
    ].filter(Boolean).join(", ");
    const names = [component?.name ?? "ruitl { … }", lookups.path].map(quote)
      .join(", ");
    out.line(
      `const ${g.infoOf(component)} = ${$}.component(${names}${
        facts && `, { ${facts} }`
      });`,
    );
  };
  if (g.hasTopLevelMarkup) {
    describe(
      undefined,
      template.declarations.filter(({ kind }) => kind === "statement"),
    );
  }
  for (const component of outline.components) {
    const { declaration, definition } = component;
    if (definition) {
      describe(
        component,
        declaration ? [declaration, definition] : [definition],
      );
    }
  }
  return out;
}
