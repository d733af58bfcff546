/** One rule of a TextMate grammar. Its expressions are Oniguruma's, and see one line at a time. */
export interface Rule {
  name?: string;
  contentName?: string;
  match?: string;
  begin?: string;
  end?: string;
  while?: string;
  captures?: Record<number, Rule>;
  beginCaptures?: Record<number, Rule>;
  endCaptures?: Record<number, Rule>;
  patterns?: Rule[];
  include?: string;
}

/** A regular expression's source, with its backslashes left alone. */
export const re = String.raw;

/** Numbers the captures from 1. A string stands for a scope name. */
export function captures(...groups: (string | Rule)[]): Record<number, Rule> {
  return Object.fromEntries(
    groups.map((
      group,
      i,
    ) => [i + 1, typeof group === "string" ? { name: group } : group]),
  );
}

/** References to rules of this grammar (`#name`) or of another (`source.ts#type`). */
export function include(...names: string[]): Rule[] {
  return names.map((name) => ({ include: name }));
}

/** The scope that makes VS Code treat a stretch as TypeScript: comments, brackets, snippets. */
export const EMBEDDED = "meta.embedded.expression.ruitl";
/** The scope of markup inside code or a tag, which makes VS Code treat it as RUITL again. */
export const EMBEDDED_MARKUP = "meta.embedded.markup.ruitl";
export const KEYWORD = "keyword.control.ruitl";
export const OPEN_BRACE = "punctuation.section.block.begin.ruitl";
export const CLOSE_BRACE = "punctuation.section.block.end.ruitl";

export const COMMENT = "comment.line.ruitl";

/** Comments that follow one another, and end, on one line. */
export const COMMENTS = re`(?://.*|/\*.*?\*/\s*)+`;

/** What a rule needs in order to end at a `}`. */
export const UNTIL_CLOSE_BRACE: Rule = {
  end: re`(\})`,
  endCaptures: captures(CLOSE_BRACE),
};

/** The same for a block in markup, whose `}` a comment may follow. */
export const UNTIL_BLOCK_END: Rule = {
  end: re`(\})(?:\s*(${COMMENTS}))?`,
  endCaptures: captures(CLOSE_BRACE, COMMENT),
};
