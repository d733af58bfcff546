/**
 * Decides which language a template is written in. Much code is valid in both,
 * so the answer comes from the whole file.
 *
 * @module
 */
import {
  type Code,
  type Declaration,
  forEachPart,
  type Import,
  type Node,
  ownCodeOf,
  type Prop,
  type Template,
  walk,
} from "../syntax/mod.ts";
import {
  hasRustSyntax,
  hasTypeScriptSyntax,
  namedType,
  parseType,
  parseWhole,
  typesIn,
  type TypeSyntax,
} from "./rust/mod.ts";
import { rustImportDiagnostic } from "../parse/mod.ts";
import { declaredBy } from "../analyze/mod.ts";

/** What is known of a file as a whole. */
export interface FileInfo {
  /** `mixed` has signs of both languages. */
  language: "rust" | "mixed" | "typescript";
  /** The names that its imports and declarations bind. */
  bound: ReadonlySet<string>;
}

/** Marks a migrated file that would otherwise still be taken for Rust. */
export const MIGRATED_COMMENT =
  "// ruitl-migrated: the expressions in this file are TypeScript.";

/** `imports` is a weak sign of TypeScript: people often fix those first. */
type Sign = "rust-expression" | "rust" | "imports" | "typescript";

const SCRIPT_TYPE =
  /^(?:string|number|boolean|bigint|unknown|any|object|null|undefined|\||Readonly\w*|Record|Partial|Required|Pick|Omit|Array|Map|Set|Promise|(?:Async)?Iterable)$|\./;
/** These exist in TypeScript, and Rust programs often have their own. */
const SHARED_TYPE =
  /^(?:Html|Result|Date|URL|URLSearchParams|Request|Response|Headers|FormData|File|Blob|Error|RegExp|\w+Array|\w+Props|\[\]|\(\))$/;

/** Whether a type's name needs an import, unless the file binds it. */
export function isOwnType(name: string): boolean {
  return !SCRIPT_TYPE.test(name) && !SHARED_TYPE.test(name) &&
    namedType(name).kind === "unknown" && !/^(?:Box|Rc|Arc|Cow)$/.test(name);
}

/** The type that a prop is declared with, if it is simple enough to read. */
export function typeSyntaxOf(text: string, type: Code): TypeSyntax | undefined {
  const syntax = parseType(text, type);
  return syntax?.end === type.end ? syntax : undefined;
}

/** The props or parameters of a declaration. */
export function propsOf(declaration: Declaration): Prop[] {
  if (declaration.kind === "ruitl") return declaration.parameters.items;
  return declaration.kind === "component" && declaration.props?.items || [];
}

/** Looks through a template for signs of each language. */
export function inspectFile(
  { text, declarations, comments }: Template,
): FileInfo {
  const bound = new Set(declarations.flatMap(ownNamesOf));
  if (
    comments.some(({ start }) => text.startsWith("// ruitl-migrated", start))
  ) {
    return { language: "typescript", bound };
  }
  const signs = new Set<Sign>();
  for (const declaration of declarations) {
    const sign = signOfDeclaration(declaration);
    if (sign) signs.add(sign);
    const names = new Set(propsOf(declaration).map(({ name }) => name.text));
    for (const prop of propsOf(declaration)) {
      for (const sign of signsOfProp(text, prop, bound)) signs.add(sign);
    }
    const codes = propsOf(declaration)
      .flatMap((prop) => [prop.default ?? [], prop.where ?? []].flat());
    walk([declaration], (node) => {
      if (isNewerThanRust(node)) signs.add("typescript");
      for (const code of expressionsOf(node)) codes.push(code);
    });
    const isBound = (name: string) => bound.has(name) || names.has(name);
    for (const code of codes) {
      const expr = parseWhole(text, code)?.expr;
      if (expr ? hasTypeScriptSyntax(expr) : code.ast) signs.add("typescript");
      if (expr && hasRustSyntax(expr, isBound)) signs.add("rust-expression");
    }
  }
  return { language: languageOf(signs), bound };
}

function languageOf(signs: ReadonlySet<Sign>): FileInfo["language"] {
  const isSure = signs.has("rust-expression");
  if (!isSure && !signs.has("rust")) return "typescript";
  const isMixed = signs.has("typescript") || (signs.has("imports") && !isSure);
  return isMixed ? "mixed" : "rust";
}

/** The names that a declaration binds, less those that come from Rust's own modules. */
function ownNamesOf(declaration: Declaration): string[] {
  if (declaration.kind === "import") {
    const isRust = rustImportDiagnostic(declaration.path) !== undefined;
    return declaration.bindings.map(({ local }) => local.text)
      .filter((name) => !isRust || isOwnType(name) && !isStandard(declaration));
  }
  if (declaration.kind !== "statement") {
    return declaration.typeParameters.map(({ name }) => name.text);
  }
  return declaredBy(declaration).names.map(({ name }) => name);
}

/** Whether an import is of Rust's own library or of RUITL's, and can go. */
export function isStandard({ path, list }: Import): boolean {
  return list !== undefined &&
    /^(?:std|core|alloc|ruitl)(?:::\w+)*$/.test(path.text);
}

function signOfDeclaration(declaration: Declaration): Sign | undefined {
  if (declaration.kind === "statement") return "typescript";
  if (declaration.kind !== "import") return undefined;
  if (rustImportDiagnostic(declaration.path)) return "rust";
  if (!declaration.list) return "typescript";
  return /^\w+$/.test(declaration.path.text) ? undefined : "imports";
}

function signsOfProp(
  text: string,
  { type, question }: Prop,
  bound: ReadonlySet<string>,
): Sign[] {
  if (!type) return [];
  const syntax = typeSyntaxOf(text, type);
  if (question === "name" || (!syntax && type.ast)) return ["typescript"];
  return (syntax ? typesIn(syntax) : []).flatMap(({ name, end, foreign }) => {
    if (foreign) return "rust";
    if (SCRIPT_TYPE.test(name) || text.startsWith("[]", end - 2)) {
      return "typescript";
    }
    return bound.has(name) || SHARED_TYPE.test(name) ? [] : "rust";
  });
}

function isNewerThanRust(node: Node): boolean {
  switch (node.kind) {
    case "const":
    case "slot":
    case "fragment":
    case "await":
      return true;
    case "for":
      return node.awaits || node.keyword === "of" || node.index !== undefined ||
        node.otherwise !== undefined;
    case "text":
    case "space":
    case "comment":
    case "verbatim":
    case "element":
    case "value":
    case "nothing":
    case "call":
    case "if":
    case "match":
    case "broken-block":
      return false;
  }
}

/** A node's expressions. Its patterns say nothing about the language. */
function expressionsOf(node: Node): Code[] {
  const patterns = new Set<Code>();
  forEachPart(node, {
    content: (_, bindings) => bindings.forEach((one) => patterns.add(one)),
  });
  return ownCodeOf(node).filter((code) => !patterns.has(code));
}
