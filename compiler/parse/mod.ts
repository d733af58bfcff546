/** Text to tree. The parser reports what is wrong, and goes on. @module */
import {
  type Code,
  type Declaration,
  needsRepair,
  type Plugins,
  type Template,
} from "../syntax/mod.ts";
import { badTopLevel, fileTooLarge, strayBrace } from "../diagnostics/mod.ts";
import { MAX_SOURCE_BYTES } from "../source/mod.ts";
import { code } from "./code.ts";
import { bodyDeclaration, propsDeclaration } from "./component.ts";
import { Abandoned, Cursor } from "./cursor.ts";
import { importDeclaration } from "./import.ts";
import { markupValue } from "./markup_value.ts";

export { KEYWORD } from "./keyword.ts";
export { rustImportDiagnostic } from "./rust_import.ts";

const TYPESCRIPT =
  /(?:export|type|interface|const|function|async|let|var|class|enum|declare|namespace)\b/y;
const MODIFIER =
  /(?:export(?: default)?|pub|(?:export )?async)(?=\s+(?:ruitl|component)\b)/y;
const DECLARATION_LINE = new RegExp(
  String
    .raw`^(?:[ \t]*(?:private )?(?:ruitl|component) \w+ ?[({<]|import\b|${TYPESCRIPT.source})`,
  "gm",
);

/**
 * Parses the text of a `.ruitl` file, which has `\n` line ends. It never
 * throws: errors are in the result, beside what could be made of the rest.
 * `parseAsync` also loads the plugins that the text needs.
 *
 * @example
 * ```ts
 * import { parse } from "@ruitl/compiler";
 * import { assertEquals } from "@std/assert";
 *
 * const template = parse("ruitl Hello() { <b>Hello }");
 * assertEquals(template.diagnostics[0].code, "unclosed-element");
 * ```
 */
export function parse(text: string, plugins: Plugins = {}): Template {
  const p = new Cursor(text, plugins, markupValue);
  const declarations: Declaration[] = [];
  try {
    if (text.length > MAX_SOURCE_BYTES) {
      throw new Abandoned(fileTooLarge(p.here));
    }
    for (p.skipTrivia(); !p.done; p.skipTrivia()) {
      const start = p.pos;
      const errorsBefore = p.diagnostics.length;
      const found = declaration(p);
      if (found) declarations.push(found);
      if (p.diagnostics.length > errorsBefore) {
        skipToDeclaration(p, Math.max(p.pos, start + 1));
      }
    }
  } catch (error) {
    if (!(error instanceof Abandoned)) throw error;
    p.diagnostics.push(error.diagnostic);
  }
  const diagnostics = p.diagnostics.sort((a, b) => a.span.start - b.span.start);
  // Any syntax error may be Rust, for which the translator has a better message.
  if (diagnostics.length > 0) p.need("rust");
  if (needsRepair(p)) p.need("repair");
  return {
    text,
    declarations,
    comments: p.comments,
    diagnostics,
    plugins,
    missingPlugins: [...p.missingPlugins],
  };
}

function declaration(p: Cursor): Declaration | undefined {
  const start = p.pos;
  const isPrivate = p.at(/private\s+(?:ruitl|component)\b/y) &&
    p.keyword("private");
  if (p.keyword("component")) return propsDeclaration(p, start, isPrivate);
  if (p.keyword("ruitl")) return bodyDeclaration(p, start, isPrivate);
  if (p.at(/import\b/y)) return importDeclaration(p);
  const modifier = p.name(MODIFIER);
  if (modifier) {
    const help = modifier.text.endsWith("async")
      ? "remove it: any component can wait, with `await value = promise { … }`"
      : "remove it: a component is exported unless it is `private`";
    p.skipSpace();
    const edits = [{ span: p.from(start), text: "" }];
    p.report({
      ...badTopLevel(modifier, `\`${modifier.text}\` before a component`, help),
      fixes: [{ title: `Remove \`${modifier.text}\``, edits, certain: true }],
    });
    return declaration(p);
  }
  if (p.at(TYPESCRIPT)) return statement(p);
  if (p.eat(";")) return;
  p.report(
    p.at("}") ? strayBrace(p.here) : badTopLevel(
      { start, end: p.lineEnd() },
      "this",
      "markup goes inside `ruitl Name() { … }`",
    ),
  );
}

function statement(p: Cursor): Declaration {
  const found = code(p, { goal: "declaration", stops: ";" });
  if (!isAllowed(found)) {
    p.report(badTopLevel(
      { start: found.start, end: p.lineEnd(found.start) },
      "this statement",
      "use `type`, `interface`, `const` or `function`, or import it from a " +
        "`.ts` file",
    ));
  }
  return { kind: "statement", start: found.start, end: found.end, code: found };
}

function isAllowed({ ast }: Code): boolean {
  if (!ast) return true;
  const inner = ast.type === "ExportNamedDeclaration" ? ast.declaration : ast;
  return inner?.type === "VariableDeclaration"
    ? inner.kind === "const"
    : /^(?:Function|TSInterface|TSTypeAlias)Declaration$|^TSDeclareFunction$/
      .test(inner?.type ?? "");
}

/** Recovers from an error by skipping to the next line that starts a declaration. */
function skipToDeclaration(p: Cursor, from: number): void {
  p.pos = from;
  p.skipTrivia();
  DECLARATION_LINE.lastIndex = p.firstOnLine() ? p.beforeBlanks() : p.pos;
  const next = DECLARATION_LINE.exec(p.text)?.index ?? p.text.length;
  p.pos = Math.max(p.pos, next);
}
