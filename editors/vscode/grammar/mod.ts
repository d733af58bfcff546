// The top level of a file, and the grammar as a whole.
import { body, markupValue } from "./blocks.ts";
import { markup } from "./markup.ts";
import {
  captures,
  EMBEDDED,
  include,
  OPEN_BRACE,
  re,
  type Rule,
  UNTIL_CLOSE_BRACE,
} from "./rule.ts";
import { NAME, PROP_NAME, STRING, WORD_END, WORD_START } from "./regexes.ts";

const PATH_FIRST_IMPORT = re`(import)\s*(${STRING})\s*(\{)`;

const pathFirstImport: Rule = {
  begin: WORD_START + PATH_FIRST_IMPORT,
  beginCaptures: captures(
    "keyword.control.import.ruitl",
    "string.quoted.ruitl",
    OPEN_BRACE,
  ),
  ...UNTIL_CLOSE_BRACE,
  patterns: include("source.ts#import-export-clause"),
};

/** TypeScript's rule ends an alias with no `;` only at a keyword that it knows. */
const typeAlias: Rule = {
  begin: re`^(?=\s*(?:export\s+)?type\s)`,
  while:
    re`^(?!\s*(?:(?:private|ruitl|component|import|export|const|function)\s+[\w"'{*]))`,
  patterns: include("source.ts"),
};

const NEXT_PROP = re`^(?=\s*(?:${PROP_NAME}\s*\??:|\.\.\.))`;

/** A prop or a parameter. Its parts may be on several lines, so only its separator ends it. */
const prop: Rule = {
  begin: re`(\.\.\.)?(${PROP_NAME})\s*(\?)?\s*(?:(:)|(?=[=,;)}]|$))`,
  beginCaptures: captures(
    "keyword.operator.rest.ruitl",
    "variable.parameter.ruitl",
    "keyword.operator.optional.ruitl",
    "keyword.operator.type.annotation.ruitl",
  ),
  end: re`(?=[,;)}])|${NEXT_PROP}`,
  patterns: [
    {
      begin: re`(=)(?!>)|${WORD_START}(where)${WORD_END}`,
      beginCaptures: captures(
        "keyword.operator.assignment.ruitl",
        "keyword.control.where.ruitl",
      ),
      end: re`(?=[,;)}]|${WORD_START}(?<!\.)where${WORD_END})|${NEXT_PROP}`,
      patterns: include("#expression"),
    },
    { match: re`\?`, name: "keyword.operator.optional.ruitl" },
    { match: "=>", name: "storage.type.function.arrow.ruitl" },
    ...include(
      "source.ts#comment",
      "source.ts#type-paren-or-function-parameters",
      "#type",
    ),
  ],
};

// Without TypeScript's rule for a function's return type, which would run on over `where`.
const type = include(
  "source.ts#type-string",
  "source.ts#numeric-literal",
  "source.ts#type-primitive",
  "source.ts#type-builtin-literals",
  "source.ts#type-parameters",
  "source.ts#type-tuple",
  "source.ts#type-object",
).concat(
  {
    match: re`[|&]|${WORD_START}(?:keyof|typeof|readonly)${WORD_END}`,
    name: "keyword.operator.type.ruitl",
  },
  include("source.ts#type-name"),
);

const props: Rule[] = [
  prop,
  { match: "[,;]", name: "punctuation.separator.ruitl" },
  ...include("source.ts#comment"),
];

function declaration(keyword: string, patterns: Rule[]): Rule {
  return {
    begin: re`${WORD_START}(?:(private)\s+)?(${keyword})\s+(${NAME})`,
    beginCaptures: captures(
      "storage.modifier.ruitl",
      "storage.type.ruitl",
      "entity.name.type.component.ruitl",
    ),
    end: re`(?<=\})`,
    patterns: [
      ...include("source.ts#comment", "source.ts#type-parameters"),
      ...patterns,
    ],
  };
}

function outermost(content: string): Rule {
  return { ...body(content), ...UNTIL_CLOSE_BRACE };
}

const parameters: Rule = {
  begin: re`(\()`,
  beginCaptures: captures("punctuation.definition.parameters.begin.ruitl"),
  end: re`(\))`,
  endCaptures: captures("punctuation.definition.parameters.end.ruitl"),
  contentName: EMBEDDED,
  patterns: props,
};

const propsBlock: Rule = {
  begin: re`(props)\s*(\{)`,
  beginCaptures: captures("storage.type.ruitl", OPEN_BRACE),
  ...UNTIL_CLOSE_BRACE,
  contentName: EMBEDDED,
  patterns: props,
};

/** Where an expression may stand: in markup, and in top-level constants and functions. */
const CODE_SCOPES = [
  EMBEDDED,
  "meta.var.expr.ts",
  "meta.function.ts",
  "meta.export.default.ts",
];

/** The TextMate grammar of `.ruitl` files, as it is written to JSON. */
export const grammar = {
  name: "RUITL",
  scopeName: "source.ruitl",
  patterns: [
    pathFirstImport,
    declaration("component", [outermost("#component")]),
    declaration("ruitl", [parameters, outermost("#markup")]),
    typeAlias,
    ...include("source.ts"),
  ],
  // An injection is the only way to add a rule inside TypeScript's own nested ones.
  injections: {
    [
      `L:(${
        CODE_SCOPES.join(" | ")
      }) - (comment | string | source.js | source.css)`
    ]: {
      patterns: [markupValue],
    },
  },
  repository: {
    ...markup,
    type: { patterns: type },
    component: { patterns: [propsBlock, ...include("source.ts#comment")] },
  } satisfies Record<string, Rule>,
};
