/** The names that a file declares at its top level. @module */
import type { Identifier } from "acorn";
import type {
  Import,
  ImportBinding,
  Statement,
  Template,
} from "../syntax/mod.ts";
import { type Diagnostic, duplicateName } from "../diagnostics/mod.ts";
import type { Span } from "../source/mod.ts";
import {
  type Binding,
  bindingsDeclaredBy,
  boundBy,
  type TsNode,
} from "../typescript/mod.ts";

/** Where a top-level name comes from. */
export interface Declared extends Span {
  exported: boolean;
  /** For an import, the declaration and the part of it that binds the name. */
  import?: { from: Import; binding: ImportBinding };
  /** Otherwise, the statement that declares it, without any `export`. */
  statement?: TsNode;
}

/**
 * TypeScript keeps values and types apart, so one name can be one of each.
 *
 * @internal
 */
export interface TopLevel {
  values: Map<string, Declared>;
  types: Map<string, Declared>;
}

/** The names of a file's imports and TypeScript declarations. */
export function topLevelOf(
  template: Template,
  diagnostics: Diagnostic[],
): TopLevel {
  const top: TopLevel = { values: new Map(), types: new Map() };
  const declare = (
    spaces: (keyof TopLevel)[],
    name: string,
    declared: Declared,
  ) => {
    const first = spaces.map((space) => top[space].get(name)).find(Boolean);
    if (first) diagnostics.push(duplicateName(declared, "name", name, first));
    for (const space of spaces) top[space].set(name, first ?? declared);
  };
  for (const declaration of template.declarations) {
    if (declaration.kind === "import") {
      for (const binding of declaration.bindings) {
        const { text, start, end } = binding.local;
        declare(binding.typeOnly ? ["types"] : ["values", "types"], text, {
          start,
          end,
          exported: false,
          import: { from: declaration, binding },
        });
      }
    } else if (declaration.kind === "statement") {
      const { space, names, exported, merges } = declaredBy(declaration);
      const statement = withoutExport(declaration);
      for (const { name, start, end } of names) {
        if (merges && top[space].has(name)) continue;
        declare([space], name, { start, end, exported, statement });
      }
    }
  }
  return top;
}

/** The variables of a file's imports and TypeScript declarations. */
export function topLevelBindings({ values }: TopLevel): Binding[] {
  const statements = new Set(values.values().map((one) => one.statement));
  return [
    ...values.entries().map(([name, declaration]) => ({ name, declaration })),
    ...statements.values().flatMap((one) => one ? bindingsDeclaredBy(one) : []),
  ];
}

function withoutExport({ code: { ast } }: Statement): TsNode | undefined {
  return ast?.type === "ExportNamedDeclaration"
    ? ast.declaration ?? undefined
    : ast;
}

/** The names that a top-level TypeScript statement declares. */
export function declaredBy(statement: Statement): {
  space: keyof TopLevel;
  names: Identifier[];
  exported: boolean;
  merges: boolean;
} {
  const exported = statement.code.ast?.type === "ExportNamedDeclaration";
  const node = withoutExport(statement);
  const merges = node?.type === "TSInterfaceDeclaration";
  if (merges || node?.type === "TSTypeAliasDeclaration") {
    return { space: "types", names: [node.id], exported, merges };
  }
  const names = node?.type === "VariableDeclaration"
    ? node.declarations.flatMap(({ id }) => boundBy(id))
    : node?.type === "FunctionDeclaration"
    ? boundBy(node.id)
    : [];
  return { space: "values", names, exported, merges };
}
