/** Snippets for blocks and declarations. @module */
import type { Span } from "@ruitl/compiler";
import { CompletionItemKind } from "vscode-languageserver/node";
import { literal, type Suggestion } from "./suggestion.ts";

const BODY = "{\n\t$0\n}";

const BLOCKS = {
  "if": `if \${1:condition} ${BODY}`,
  "if else": `if \${1:condition} {\n\t$2\n} else ${BODY}`,
  "if let": `if let Some(\${2:value}) = \${1:maybe} ${BODY}`,
  "for": `for \${2:item} in \${1:items} ${BODY}`,
  "for await": `for await \${2:item} in \${1:items} ${BODY}`,
  "match": "match ${1:value} {\n\t${2:pattern} => { $3 }\n\t_ => { $0 }\n}",
  "await": `await \${2:value} = \${1:promise} ${BODY}`,
  "const": "const ${1:name} = $0;",
  "fragment": `fragment "\${1:name}" ${BODY}`,
};

const CLAUSES = {
  "else": `else ${BODY}`,
  "else if": `else if \${1:condition} ${BODY}`,
  "pending": `pending ${BODY}`,
  "catch": `catch \${1:error} ${BODY}`,
};

const DECLARATIONS = {
  "ruitl": `ruitl \${1:Name}($2) ${BODY}`,
  "private ruitl": `private ruitl \${1:Name}($2) ${BODY}`,
  "component": "component ${1:Name} {\n\tprops {\n\t\t$2\n\t}\n}\n\n" +
    `ruitl \${1:Name}() ${BODY}`,
  "import": 'import "${1:./module.ts}" { $0 }',
};

/** The blocks that can start in markup, or the clauses that can follow a `}`. */
export function blockSnippets(span: Span, afterBrace: boolean): Suggestion[] {
  return snippets(afterBrace ? CLAUSES : BLOCKS, span);
}

export function declarationSnippets(span: Span): Suggestion[] {
  return snippets(DECLARATIONS, span);
}

/** `slot name { … }`, with the parameters of a prop that is a function. */
export function slotSnippet(
  name: string,
  parameters: readonly string[] | undefined,
  span: Span,
): Suggestion[] {
  const snippet = `slot ${literal(name)}${
    parameterSnippet(parameters)
  } ${BODY}`;
  return snippets({ [`slot ${name}`]: snippet }, span);
}

/** A slot's parameters, each a tab stop. */
export function parameterSnippet(names: readonly string[] | undefined): string {
  const stops = names?.map((name, i) => `\${${i + 1}:${literal(name)}}`);
  return stops ? `(${stops.join(", ")})` : "";
}

/** `ruitl { … }`, for an expression. */
export function markupSnippet(span: Span): Suggestion[] {
  return snippets({ "ruitl": "ruitl { $0 }" }, span);
}

function snippets(table: Record<string, string>, span: Span): Suggestion[] {
  return Object.entries(table).map(([label, snippet]) => ({
    label,
    kind: CompletionItemKind.Snippet,
    span,
    snippet,
  }));
}
