/**
 * Imports and props, and the scope that props give a component's body.
 *
 * @module
 */
import type { Import, Prop, Template } from "../syntax/mod.ts";
import {
  atom,
  extend,
  isReserved,
  optionOf,
  resolveType,
  type Scope,
  spellType,
  STRING,
  type Ts,
  type Type,
  typeOf,
  typesIn,
  UNKNOWN,
} from "./rust/mod.ts";
import { rustImportDiagnostic } from "../parse/mod.ts";
import { textOf } from "../source/mod.ts";
import type { Migrator } from "./migrator.ts";
import { isOwnType, isStandard, propsOf, typeSyntaxOf } from "./language.ts";

const CONTEXT = new Map([
  ["context.path", atom("context.path", optionOf(STRING))],
  ["context.query", atom("context.query", typeOf("map", STRING, STRING))],
  ["context.headers", atom("context.headers", typeOf("map", STRING, STRING))],
]);

/** Rewrites a file's imports, and the types, defaults and checks of its props. */
export function migrateDeclarations(
  template: Template,
  migrator: Migrator,
): void {
  const listed = new Set(migrator.file.bound);
  for (const declaration of template.declarations) {
    if (declaration.kind === "import") {
      migrateImport(declaration, template, migrator);
    }
    const props = propsOf(declaration);
    const scope = scopeOf(props, migrator);
    for (const prop of props) {
      migrateType(prop, listed, migrator);
      migrator.expression(prop.default, scope);
      migrator.expression(prop.where, scope);
    }
  }
}

/** The scope in which these props have their declared types. */
export function scopeOf(props: Prop[], migrator: Migrator): Scope {
  const names = new Map<string, Ts>(CONTEXT);
  for (const prop of props) {
    const name = prop.name.text;
    const type = declaredType(prop, migrator);
    names.set(`props.${name}`, atom(`props.${name}`, type));
    names.set(name, atom(isReserved(name) ? `props.${name}` : name, type));
  }
  return extend(migrator.fileScope, names);
}

function declaredType(prop: Prop, { text, file }: Migrator): Type {
  const syntax = prop.type && typeSyntaxOf(text, prop.type);
  const type = syntax ? resolveType(syntax, file.bound) : UNKNOWN;
  return prop.question ? optionOf(type) : type;
}

function migrateType(
  prop: Prop,
  listed: Set<string>,
  migrator: Migrator,
): void {
  const { text, file } = migrator;
  const syntax = prop.type && typeSyntaxOf(text, prop.type);
  if (!syntax) return;
  const isRust = (name: string) => !file.bound.has(name);
  migrator.replace(syntax, spellType(text, syntax, isRust));
  for (const type of typesIn(syntax)) {
    const { name } = type;
    if (listed.has(name)) continue;
    listed.add(name);
    if (name.startsWith("BTree")) {
      migrator.review(type, `a \`${name}\` was sorted: now sort it first`);
    } else if (file.language === "rust" && isOwnType(name)) {
      const note = `declare the type \`${name}\` in TypeScript, and import it`;
      migrator.review(type, note);
    }
  }
}

function migrateImport(
  node: Import,
  { comments }: Template,
  migrator: Migrator,
): void {
  const { text, file } = migrator;
  const { path } = node;
  if (isStandard(node)) {
    const kept = comments
      .filter(({ start, end }) => start > node.start && end <= node.end)
      .map((comment) => `${textOf(text, comment)}\n`);
    migrator.replace({ ...node, end: endOfRemoval(text, node) }, kept.join(""));
  } else if (
    file.language === "rust" && /^\w+$/.test(path.text) &&
    !rustImportDiagnostic(path)
  ) {
    const note = "if this is a crate, import from a TypeScript module instead";
    migrator.review(path, note);
  }
}

/** Past the import's line, and any blank lines that it would leave doubled. */
function endOfRemoval(text: string, { start, end }: Import): number {
  const isAfterGap = start === 0 || text.startsWith("\n\n", start - 2);
  const rest = isAfterGap ? /(?:[ \t]*\n)+|[ \t]*/y : /[ \t]*\n?/y;
  rest.lastIndex = end;
  const ownsLine = start === 0 || text[start - 1] === "\n";
  return ownsLine && rest.test(text) ? rest.lastIndex : end;
}
