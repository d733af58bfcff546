/** Prints a template as TypeScript: its declarations, and the IR of its markup. @module */
import type { Analysis } from "../analyze/mod.ts";
import { componentFunction } from "./component.ts";
import { doc } from "./doc.ts";
import { Generator } from "./generator.ts";
import { impliedImports, writtenImport } from "./imports.ts";
import { Output } from "./output.ts";
import { propsType } from "./props_type.ts";
import { code } from "./typescript.ts";
import { componentInfos } from "./component_info.ts";

export { hash } from "./hash.ts";
export { headerOf } from "./header.ts";
export type { Role } from "../ir/mod.ts";
export { type Mapping, shifted } from "./output.ts";

/** Generates a template's module, all but its header. */
export function generate(analysis: Analysis): Output {
  const g = new Generator(analysis);
  declarations(g);

  const module = new Output(analysis.text);
  impliedImports(g, module);
  for (const declaration of analysis.template.declarations) {
    if (declaration.kind === "import") writtenImport(g, module, declaration);
  }
  // These come first, so that a top-level constant can call a component.
  module.append(componentInfos(g));
  module.append(g.constants.out);
  module.append(g.out);
  if (!module.code) module.line("export {};");
  return module;
}

function declarations(g: Generator): void {
  const { out, analysis: { template, outline } } = g;
  const components = new Map(outline.components.map((one) => [one.name, one]));
  for (const declaration of template.declarations) {
    if (declaration.kind === "import") continue;
    out.paragraph();
    g.component = undefined;
    if (declaration.kind === "statement") {
      doc(g, out, declaration);
      code(g, declaration.code);
      out.line();
      continue;
    }
    const component = components.get(declaration.name.text);
    if (!component) continue;
    g.component = component;
    if (declaration === (component.declaration ?? component.definition)) {
      propsType(g, component);
    }
    if (declaration === component.definition) {
      out.paragraph();
      componentFunction(g, component, declaration);
    }
  }
}
