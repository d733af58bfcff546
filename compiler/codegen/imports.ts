/** The imports of a generated module: the runtime, other templates, the user's. @module */
import { PRELUDE, PRELUDE_TYPES } from "../analyze/mod.ts";
import type { Import } from "../syntax/mod.ts";
import { outputPathOf, specifierOf } from "../source/mod.ts";
import { doc } from "./doc.ts";
import type { Generator } from "./generator.ts";
import { type Output, quote } from "./output.ts";
import { isTaken } from "./typescript.ts";

/** Writes the imports that the template did not have to. */
export function impliedImports(g: Generator, out: Output): void {
  const { outline: { freeValues, freeTypes, top }, imports, lookups } =
    g.analysis;
  const prelude = [...new Set([...PRELUDE, ...PRELUDE_TYPES])].flatMap(
    (name) => {
      if (isTaken(name, g) || top.types.has(name)) return [];
      if (freeValues.has(name) && PRELUDE.has(name)) return name;
      return freeTypes.has(name) && /^[A-Z]/.test(name) ? `type ${name}` : [];
    },
  );
  if (prelude.length > 0) {
    out.line(`import { ${prelude.join(", ")} } from "@ruitl/runtime";`);
  }
  if (g.out.code.includes(`${g.$}.`)) {
    out.line(`import * as ${g.$} from "@ruitl/runtime/generated";`);
  }
  const byPath = Map.groupBy(
    [...imports].sort(([a], [b]) => a < b ? -1 : 1),
    ([, { path }]) => path,
  );
  for (const path of [...byPath.keys()].sort()) {
    const names = (byPath.get(path) ?? []).map(([name, { typeOnly }]) => {
      const local = g.importedName(name);
      return typeOnly
        ? `type ${name}`
        : local === name
        ? name
        : `${name} as ${local}`;
    });
    const from = quote(specifierOf(lookups.path, outputPathOf(path)));
    out.line(`import { ${names.join(", ")} } from ${from};`);
  }
}

/** Writes one of the template's own imports, as an ES import. */
export function writtenImport(g: Generator, out: Output, node: Import): void {
  const { path, list, bindings } = node;
  doc(g, out, node);
  out.map("statement", node, () => {
    if (!list) out.copy({ start: node.start, end: path.start });
    else {out.write("import { ").list(bindings, (binding) => out.copy(binding))
        .write(" } from ");}
    if (path.text.endsWith(".ruitl")) {
      out.map("name", path, quote(outputPathOf(path.text)));
    } else out.copy(path);
    if (list || path.end === node.end) out.write(";");
    else out.copy({ start: path.end, end: node.end });
  }).line();
}
