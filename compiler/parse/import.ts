/** Reads an import declaration. @module */
import type { Identifier, ImportDeclaration } from "acorn";
import type { Import, ImportBinding, Name } from "../syntax/mod.ts";
import { rustImportDiagnostic } from "./rust_import.ts";
import { spanOf } from "../source/mod.ts";
import { code } from "./code.ts";
import type { Cursor } from "./cursor.ts";
import { stringLiteral } from "./string.ts";

const FORM = 'write `import "./path.ts" { A, b as c, type D }`';

/** Reads an import in either spelling. The cursor is at its keyword. */
export function importDeclaration(p: Cursor): Import | undefined {
  const start = p.pos;
  const path = p.attempt(() => {
    p.keyword("import");
    const path = stringLiteral(p);
    p.skipTrivia();
    return p.at("{") ? path : undefined;
  });
  const node = path ? pathFirst(p, start, path) : standard(p);
  const rust = node && rustImportDiagnostic(node.path);
  if (rust) p.report(rust);
  return node;
}

function pathFirst(p: Cursor, start: number, path: Name): Import | undefined {
  const open = p.pos;
  const bindings: ImportBinding[] = [];
  p.token("{");
  do {
    const found = importBinding(p);
    if (found) bindings.push(found);
  } while (p.token(","));
  p.skipTrivia();
  if (!p.eat("}")) return p.expected("a name, `,` or `}`", FORM);
  const list = p.from(open);
  p.eat(/[ \t]*;/y);
  return { kind: "import", ...p.from(start), path, list, bindings };
}

function importBinding(p: Cursor): ImportBinding | undefined {
  const start = p.pos;
  const typeOnly = p.at(/type\s+(?!as\b)[^\s,}]/y) && p.keyword("type");
  const imported = p.name();
  const local = imported && p.keyword("as") ? p.name() : imported;
  if (!imported) return;
  if (!local) return p.expected("a name after `as`", FORM);
  return { ...p.from(start), imported: imported.text, local, typeOnly };
}

/** The plugin marks type-only imports, which acorn's types do not know. */
type Kinded = { importKind?: "type" | "value" };

function standard(p: Cursor): Import | undefined {
  const { ast, start, end } = code(p, { goal: "declaration", stops: ";" });
  if (!ast) return;
  if (ast.type !== "ImportDeclaration") {
    p.pos = start;
    return p.expected("an import declaration", FORM);
  }
  const path = { ...spanOf(ast.source), text: String(ast.source.value) };
  const bindings = ast.specifiers.map((specifier) => ({
    ...spanOf(specifier),
    imported: importedName(specifier),
    local: { ...spanOf(specifier.local), text: specifier.local.name },
    typeOnly: [ast, specifier].some((node) =>
      (node as Kinded).importKind === "type"
    ),
  }));
  return { kind: "import", start, end, path, list: undefined, bindings };
}

function importedName(specifier: ImportDeclaration["specifiers"][0]): string {
  if (specifier.type === "ImportDefaultSpecifier") return "default";
  if (specifier.type === "ImportNamespaceSpecifier") return "*";
  return (specifier.imported as Identifier).name;
}
