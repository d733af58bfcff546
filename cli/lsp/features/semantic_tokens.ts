/** Colours the names in a template by what TypeScript knows them to be. @module */
import {
  type SemanticTokens,
  SemanticTokensBuilder,
  type SemanticTokensLegend,
  SemanticTokensRequest,
} from "vscode-languageserver/node";
import {
  askAboutCode,
  generatedCodeOf,
  inSources,
  type Query,
} from "../query/mod.ts";

/** TypeScript's own legend, which Deno uses too. */
export const LEGEND: SemanticTokensLegend = {
  tokenTypes: ("class enum interface namespace typeParameter type parameter " +
    "variable enumMember property function method").split(" "),
  tokenModifiers: "declaration static async readonly defaultLibrary local"
    .split(" "),
};

export async function semanticTokens(
  query: Query,
): Promise<SemanticTokens | undefined> {
  const answer = await askAboutCode(query, SemanticTokensRequest.type);
  if (!answer) return;
  const code = generatedCodeOf(query);
  const tokens = inSources([...decode(answer)], query.snapshot, code) ?? [];
  const { file } = query;
  // A prop's name is copied to several places, and the last is its variable.
  const byOffset = new Map(
    tokens.map((one) => [file.offset(one.range.start), one]),
  );
  const builder = new SemanticTokensBuilder();
  for (const [, token] of [...byOffset].sort(([a], [b]) => a - b)) {
    const { range: { start, end }, type, modifiers } = token;
    const length = end.character - start.character;
    builder.push(start.line, start.character, length, type, modifiers);
  }
  return { data: builder.build().data };
}

/** Each token is five numbers, and its place is relative to the one before. */
function* decode({ data }: SemanticTokens) {
  let [line, character] = [0, 0];
  for (let i = 0; i < data.length; i += 5) {
    const [lines, columns, length, type, modifiers] = data.slice(i, i + 5);
    line += lines;
    character = lines > 0 ? columns : character + columns;
    const end = { line, character: character + length };
    yield { range: { start: { line, character }, end }, type, modifiers };
  }
}
